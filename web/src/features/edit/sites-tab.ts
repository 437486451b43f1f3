import { button } from "../../ui/controls";
import { h, setText } from "../../ui/dom";
import { formatNumber, plural } from "../../ui/format";
import { icons } from "../../ui/icons";
import type { Inspector } from "./cards";
import type { Editor } from "./editor";
import { openGenerator } from "./generator";
import { SiteTable } from "./site-table";
import { orderIcon } from "./toolbar";

/** The tab under the map from which every edit can be made by keyboard. */
export function mountSitesTab(editor: Editor, inspector: Inspector): void {
  const { layout, map, messages } = editor.app;
  const table = new SiteTable(editor);
  const find = h("input", { type: "search", placeholder: "Find", "aria-label": "Find a site", oninput: render });
  const count = h("span", { class: "hint", role: "status" });
  const tab = layout.dock.add({ title: "Sites", view: "plan", tall: true, onShow: render });

  function render(): void {
    if (!tab.visible) return;
    table.update(find.value);
    const [listed, all] = [table.listed.length, editor.scenario.sites.length];
    setText(count, (listed < all ? `${formatNumber(listed)} of ` : "") + plural(all, "site"));
  }
  const add = async () => {
    const at = await map.center();
    find.value = "";
    editor.addSite(at);
    table.focus(table.listed.length - 1, 0);
  };
  const openEnds = () => {
    editor.setTool("move");
    editor.select("ends");
    inspector.element.focus();
  };
  const openOrder = () => {
    editor.setTool("order");
    inspector.element.focus();
  };

  // In a narrow tab only the icons show.
  const action = (title: string, icon: string, act: () => void, testID?: string) =>
    button(title, act, { icon, title, testID, kind: "quiet" });
  const bar = h(
    "div",
    { class: "sites-bar" },
    find,
    count,
    action("Add site", icons.plus, () => messages.attempt(add)),
    action("Start and finish", icons.play, openEnds),
    action("Fixed order", orderIcon, openOrder),
    action("Generate…", icons.dice, () => openGenerator(editor.app), "generate"),
  );
  tab.panel.append(h("div", { class: "sites" }, bar, table.element));
  editor.changed.listen(render);
}
