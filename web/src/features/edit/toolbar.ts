import { button } from "../../ui/controls";
import { h, setText } from "../../ui/dom";
import { icons } from "../../ui/icons";
import type { Editor, Tool } from "./editor";

export const orderIcon = "M3.5 5l1.5-1v4.5M3.3 12.3a1.5 1.5 0 1 1 2.7 1L3.5 16h3M9.5 6h7M9.5 14h7";
const pencil = "M4 16l.8-3.6 8.4-8.4 2.8 2.8-8.4 8.4zM11.5 5.7l2.8 2.8";

const tools: [tool: Tool, label: string, icon: string, hint: string][] = [
  ["move", "Move", "M5 3.5v12l3.5-3 2 4.5 2-1-2-4.3H15z", "Drag anything, or click it for details."],
  ["add", "Add", icons.plus, "Click the map to add a site."],
  ["delete", "Delete", icons.trash, "Click a site to delete it."],
  ["order", "Order", orderIcon, "Click sites in order; they may repeat."],
  ["start", "Start", icons.play, "Click where the flight starts."],
  ["finish", "Finish", "M5.5 5.5h9v9h-9z", "Click where the flight ends."],
];

/** The Edit button over the map, which unfolds into the tools. */
export function editToolbar(editor: Editor): HTMLElement[] {
  const toggle = button("Edit", () => editor.setTool(editor.tool ? undefined : "move"), {
    icon: pencil,
    kind: "quiet",
    testID: "edit",
  });
  const buttons = tools.map(([tool, label, icon, title]) =>
    button(label, () => editor.setTool(tool), { icon, title, kind: "quiet", testID: `tool-${tool}` }),
  );
  const group = h("div", { class: "edit-tools", role: "group", "aria-label": "What a click does" }, ...buttons);
  const hint = h("p", { class: "edit-hint hint", role: "status" });

  const render = () => {
    toggle.ariaPressed = String(Boolean(editor.tool));
    group.hidden = !editor.tool;
    buttons.forEach((control, index) => {
      control.ariaPressed = String(tools[index]?.[0] === editor.tool);
    });
    setText(hint, tools.find(([tool]) => tool === editor.tool)?.[3] ?? "");
  };
  editor.changed.listen(render);
  render();
  return [h("div", { class: "toolbar edit-toolbar", "data-view": "plan" }, toggle, group), hint];
}
