import { button } from "./controls";
import { type Child, h, uniqueID } from "./dom";
import { icons } from "./icons";

export interface DialogOptions {
  title: string;
  body: Child[];
  /** Buttons for the foot, the main one last. */
  actions?: Child[];
  wide?: boolean;
  onClose?: () => void;
}

/** Shows a modal dialog. `close()`, Escape and its cross all remove it and give the focus back. */
export function openDialog({ title, body, actions, wide, onClose }: DialogOptions): HTMLDialogElement {
  const heading = h("h2", { id: uniqueID() }, title);
  const cross = button("Close", () => dialog.close(), { icon: icons.close, iconOnly: true, kind: "quiet" });
  const dialog: HTMLDialogElement = h(
    "dialog",
    { class: wide ? "dialog wide" : "dialog", "aria-labelledby": heading.id },
    h("div", { class: "dialog-head" }, heading, cross),
    h("div", { class: "dialog-body stack" }, ...body),
    actions && h("div", { class: "dialog-foot" }, ...actions),
  );
  dialog.addEventListener("close", () => {
    dialog.remove();
    onClose?.();
  });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
