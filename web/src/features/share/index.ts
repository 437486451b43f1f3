import "./share.css";
import type { App } from "../../app";
import { button } from "../../ui/controls";
import { isTyping } from "../../ui/dom";
import { icons } from "../../ui/icons";
import { isLink } from "./address";
import { ShareCard } from "./card";
import { LinkOpener } from "./opener";

export function mount(app: App): void {
  const opener = new LinkOpener(app);
  const card = new ShareCard(app, (text) => opener.paste(text));
  const title = "Make a link that holds this scenario and its route";
  const share = button("Share", () => card.open(share), { icon: icons.link, testID: "share", title });
  app.layout.slot("actions").append(share, card.element);
  app.links.handle((fragment) => opener.follow(fragment));

  // It captures, so that a link is not also taken for a pasted table.
  const paste = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (isTyping(event) || document.querySelector("dialog:modal") || !isLink(text)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    app.messages.attempt(() => opener.paste(text));
  };
  addEventListener("paste", paste, { capture: true });
}
