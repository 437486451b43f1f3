import { h, uniqueID } from "../../ui/dom";

/** Panels of which one shows at a time. */
export class Tabs<Name extends string> {
  readonly list = h("div", { class: "tabs", role: "tablist", "aria-label": "What to look at" });
  readonly panels: HTMLElement[] = [];
  private readonly names: Name[];

  constructor(
    contents: Record<Name, HTMLElement>,
    private readonly onShow: (name: Name) => void,
  ) {
    this.names = Object.keys(contents) as Name[];
    for (const name of this.names) {
      const [id, panelID] = [uniqueID(), uniqueID()];
      const attributes = { type: "button", role: "tab", id, "aria-controls": panelID, onclick: () => this.show(name) };
      this.list.append(h("button", attributes, name));
      this.panels.push(
        h("div", { role: "tabpanel", id: panelID, "aria-labelledby": id, hidden: true }, contents[name]),
      );
    }
    this.list.addEventListener("keydown", (event) => {
      const at = this.panels.findIndex((panel) => !panel.hidden);
      const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % this.names.length, Home: 0, End: -1 }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      this.show(this.names.at(to) as Name);
      this.list.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
    });
  }

  show(name: Name): void {
    this.panels.forEach((panel, index) => {
      const handle = this.list.children[index] as HTMLElement;
      panel.hidden = this.names[index] !== name;
      handle.ariaSelected = String(!panel.hidden);
      handle.tabIndex = panel.hidden ? -1 : 0;
    });
    this.onShow(name);
  }
}
