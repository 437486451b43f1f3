import { button } from "./controls";
import { h, uniqueID } from "./dom";
import { icons } from "./icons";
import type { View } from "./layout";

export interface TabOptions {
  title: string;
  /** Without it the tab shows in both views. */
  view?: View;
  /** Asks for more height, as a table does. */
  tall?: boolean;
  /** Called each time the panel comes into sight. */
  onShow?: () => void;
}

export interface Tab {
  panel: HTMLElement;
  readonly visible: boolean;
  show(): void;
}

interface Entry extends TabOptions {
  handle: HTMLButtonElement;
  panel: HTMLElement;
}

/** The tabs under the map. */
export class Dock {
  private readonly entries: Entry[] = [];
  private readonly list = h("div", { class: "tabs", role: "tablist", "aria-label": "Details" });
  private readonly fold = button("Show or hide the details", () => this.toggle(), {
    icon: icons.down,
    iconOnly: true,
    kind: "quiet",
  });
  private selected?: Entry;
  private folded = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly view: () => View,
  ) {
    root.append(h("div", { class: "dock-bar" }, this.list, this.fold));
    this.list.addEventListener("keydown", (event) => this.moveByKey(event));
  }

  add(options: TabOptions): Tab {
    const [id, panelID] = [uniqueID(), uniqueID()];
    const show = () => this.select(entry);
    const handle = h(
      "button",
      { type: "button", role: "tab", id, "aria-controls": panelID, onclick: show },
      options.title,
    );
    const panel = h("div", {
      class: "panel",
      role: "tabpanel",
      id: panelID,
      "aria-labelledby": id,
      tabindex: 0,
      hidden: true,
    });
    const entry: Entry = { ...options, handle, panel };
    this.entries.push(entry);
    this.list.append(handle);
    this.root.append(panel);
    this.refresh();
    return {
      panel,
      show,
      get visible() {
        return !panel.hidden;
      },
    };
  }

  /** Shows the tabs of the current view. */
  refresh(): void {
    const offered = this.offered();
    if (!this.selected || !offered.includes(this.selected)) this.selected = offered[0];
    this.root.classList.toggle("tall", this.selected?.tall ?? false);
    this.fold.ariaExpanded = String(!this.folded);
    for (const entry of this.entries) {
      const [selected, wasHidden] = [entry === this.selected, entry.panel.hidden];
      entry.handle.hidden = !offered.includes(entry);
      entry.handle.ariaSelected = String(selected);
      entry.handle.tabIndex = selected ? 0 : -1;
      entry.panel.hidden = !selected || this.folded;
      // Later, so that the caller of `add` has its tab by then.
      if (wasHidden && !entry.panel.hidden) queueMicrotask(() => entry.onShow?.());
    }
  }

  private offered(): Entry[] {
    return this.entries.filter((entry) => !entry.view || entry.view === this.view());
  }

  private select(entry: Entry): void {
    [this.selected, this.folded] = [entry, false];
    this.refresh();
  }

  private toggle(): void {
    this.folded = !this.folded;
    this.refresh();
  }

  private moveByKey(event: KeyboardEvent): void {
    const offered = this.offered();
    const at = offered.indexOf(this.selected as Entry);
    const target = { ArrowLeft: at - 1, ArrowRight: (at + 1) % offered.length, Home: 0, End: -1 }[event.key];
    const entry = target === undefined ? undefined : offered.at(target);
    if (!entry) return;
    event.preventDefault();
    this.select(entry);
    entry.handle.focus();
  }
}
