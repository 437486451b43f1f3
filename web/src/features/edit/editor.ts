import type { App } from "../../app";
import { type Point, type Scenario, type Site, siteLabel } from "../../model/scenario";
import { Signal } from "../../model/signal";
import { withNewSite, withoutSite, withSite } from "./changes";

/** What a click on the map does. */
export type Tool = "move" | "add" | "delete" | "order" | "start" | "finish";

/** The state of editing that the toolbar, the cards and the table share, and the edits that several offer. */
export class Editor {
  /** Fires when the tool, the selection or the scenario changes. */
  readonly changed = new Signal();
  /** None while the map is only looked at. */
  tool?: Tool;
  /** A site is known by its id, as undoing may change its index. */
  selection?: { id: string; inTable: boolean } | "ends";

  constructor(readonly app: App) {
    app.store.changed.listen((doc, _, previous) => {
      if (doc.id !== previous.id) this.selection = undefined;
      if (doc.scenario !== previous.scenario) this.changed.emit();
    });
    app.layout.viewChanged.listen(() => {
      this.selection = undefined;
      this.setTool(undefined);
    });
  }

  get scenario(): Scenario {
    return this.app.store.doc.scenario;
  }

  /** The index of the selected site, or -1. */
  get selected(): number {
    const { selection } = this;
    return typeof selection === "object" ? this.scenario.sites.findIndex(({ id }) => id === selection.id) : -1;
  }

  setTool(tool: Tool | undefined): void {
    if (Boolean(tool) !== Boolean(this.tool)) this.app.map.setEditing(Boolean(tool));
    this.tool = tool;
    this.select(undefined);
  }

  select(what: number | "ends" | undefined, inTable = false): void {
    const site = typeof what === "number" ? this.scenario.sites[what] : undefined;
    this.selection = what === "ends" ? what : site && { id: site.id, inTable };
    this.changed.emit();
  }

  edit(label: string, scenario: Scenario, gesture?: unknown): void {
    this.app.messages.clear("edit");
    this.app.store.edit(label, scenario, gesture);
  }

  refuse(cause: unknown): void {
    this.app.messages.error(cause, { topic: "edit" });
  }

  nameOf(index: number): string {
    const site = this.scenario.sites[index];
    return site?.name ? siteLabel(site) : `site ${site?.id}`;
  }

  changeSite(index: number, change: Partial<Site>): void {
    this.edit(`Change ${this.nameOf(index)}`, withSite(this.scenario, index, change));
  }

  addSite(at: Point): void {
    this.edit("Add a site", withNewSite(this.scenario, at));
  }

  deleteSite(index: number): void {
    this.edit(`Delete ${this.nameOf(index)}`, withoutSite(this.scenario, index));
  }

  setOrder(label: string, fixedOrder: string[]): void {
    this.edit(label, { ...this.scenario, fixedOrder });
  }

  addToOrder(index: number): void {
    const { sites, fixedOrder = [] } = this.scenario;
    const site = sites[index];
    if (site) this.setOrder(`Add ${this.nameOf(index)} to the fixed order`, [...fixedOrder, site.id]);
  }
}
