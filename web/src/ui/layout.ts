import { Signal } from "../model/signal";
import { Dock } from "./dock";
import { type Child, h, uniqueID } from "./dom";

export type View = "plan" | "learn";

/** The places in index.html that take content. Any element with `data-view` shows in that view only. */
export type Slot =
  | "scenario"
  | "history"
  | "open"
  | "save"
  | "actions"
  | "preferences"
  | "run"
  | "side"
  | "learn-side"
  | "learn-main"
  | "map"
  | "map-tools"
  | "messages"
  | "dock";

export class Layout {
  readonly viewChanged = new Signal<[View]>();
  readonly dock = new Dock(this.slot("dock"), () => this.view);
  private readonly switches = document.querySelectorAll<HTMLElement>("[data-switch]");

  constructor() {
    for (const control of this.switches) control.onclick = () => this.setView(control.dataset.switch as View);
  }

  slot(name: Slot): HTMLElement {
    return document.querySelector(`[data-slot="${name}"]`) as HTMLElement;
  }

  get view(): View {
    return document.body.dataset.showing as View;
  }

  setView(view: View): void {
    if (view === this.view) return;
    document.body.dataset.showing = view;
    for (const control of this.switches) control.ariaPressed = String(control.dataset.switch === view);
    this.dock.refresh();
    this.viewChanged.emit(view);
  }
}

/** A titled block for the side bar or the Learn view. */
export function section(title: string, ...children: Child[]): HTMLElement {
  const heading = h("h2", { id: uniqueID() }, title);
  return h("section", { class: "section stack", "aria-labelledby": heading.id }, heading, ...children);
}
