import { placesInOrder } from "../../map/facts";
import type { Scenario } from "../../model/scenario";
import { fill, h } from "../../ui/dom";
import type { Editor } from "./editor";
import { formOf } from "./properties";
import { headRow, SiteRow } from "./site-row";

const rowHeight = 34;
const spareRows = 4;

/**
 * The sites as a grid that holds only the rows in sight, and the current one.
 * Tab moves along the current row; the up and down keys change rows.
 */
export class SiteTable {
  readonly element = h("div", {
    class: "site-table",
    role: "grid",
    "aria-label": "Sites",
    "data-testid": "site-table",
  });
  /** The indices of the sites that match the filter. */
  listed: number[] = [];
  private readonly head = h("div", { role: "rowgroup", class: "site-heads" });
  private readonly body = h("div", { role: "rowgroup", class: "site-body" });
  private readonly rows = new Map<string, SiteRow>();
  private places = new Map<string, number[]>();
  private source: { scenario?: Scenario; filter?: string; form?: string } = {};
  /** The place in `listed` of the row that Tab stops in. */
  private current = 0;
  private drawing = false;

  constructor(private readonly editor: Editor) {
    this.element.style.setProperty("--row", `${rowHeight}px`);
    this.element.append(this.head, this.body);
    this.element.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(this.element);
    this.body.addEventListener("keydown", (event) => this.moveByKey(event));
    this.body.addEventListener("focusin", () => {
      const { index } = this.focused()?.row ?? {};
      if (index === undefined || index === editor.selected) return;
      editor.select(index, true);
      editor.app.map.reveal(index);
    });
  }

  update(filter: string): void {
    const { scenario, selected } = this.editor;
    const focused = this.focused();
    if (formOf(scenario) !== this.source.form) {
      fill(this.head, headRow(scenario));
      this.rows.clear();
      fill(this.body);
    }
    if (scenario !== this.source.scenario || filter !== this.source.filter) {
      const wanted = filter.trim().toLowerCase();
      const has = (text = "") => text.toLowerCase().includes(wanted);
      this.listed = scenario.sites.flatMap(({ id, name }, index) => (!wanted || has(id) || has(name) ? [index] : []));
      this.places = placesInOrder(scenario.fixedOrder);
      this.body.style.height = `${this.listed.length * rowHeight}px`;
      this.element.ariaRowCount = String(this.listed.length + 1);
    }
    this.source = { scenario, filter, form: formOf(scenario) };
    const place = this.listed.indexOf(selected);
    if (place >= 0 && place !== this.current) this.scrollTo(place);
    this.current = Math.max(0, place >= 0 ? place : Math.min(this.current, this.listed.length - 1));
    this.draw();
    // The row was deleted: its neighbour takes the focus.
    if (focused && !focused.row.element.isConnected) this.focus(this.current, focused.column);
  }

  /** Puts the focus in a row, given by its place in the list. */
  focus(place: number, column: number): void {
    const site = this.editor.scenario.sites[this.listed[place] ?? -1];
    if (!site) {
      this.element.closest<HTMLElement>("[tabindex]")?.focus();
      return;
    }
    this.current = place;
    this.scrollTo(place);
    this.draw();
    const control = this.rows.get(site.id)?.controls[column];
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }

  private focused(): { row: SiteRow; column: number } | undefined {
    for (const row of this.rows.values()) {
      const column = row.controls.indexOf(document.activeElement as HTMLElement);
      if (column >= 0) return { row, column };
    }
    return undefined;
  }

  private scrollTo(place: number): void {
    const { element } = this;
    const lowest = (place + 2) * rowHeight - element.clientHeight;
    element.scrollTop = Math.min(place * rowHeight, Math.max(lowest, element.scrollTop));
  }

  private draw(): void {
    // Removing a row can commit its field, which changes the scenario under this loop.
    if (this.drawing) {
      queueMicrotask(() => this.draw());
      return;
    }
    this.drawing = true;
    const wanted = this.placesInSight();
    const sites = this.source.scenario?.sites ?? [];
    const ids = new Set(wanted.map((place) => sites[this.listed[place] ?? -1]?.id));
    for (const [id, row] of this.rows) if (!ids.has(id) && this.rows.delete(id)) row.element.remove();
    let previous: Element | undefined;
    for (const place of wanted) previous = this.drawRow(place, previous);
    this.drawing = false;
  }

  private placesInSight(): number[] {
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / rowHeight) - spareRows);
    const count = Math.ceil(clientHeight / rowHeight) + 2 * spareRows;
    const places = new Set([this.current, ...Array.from({ length: count }, (_, offset) => first + offset)]);
    return [...places].filter((place) => place < this.listed.length).sort((a, b) => a - b);
  }

  private drawRow(place: number, previous: Element | undefined): Element | undefined {
    const index = this.listed[place] ?? -1;
    const site = this.source.scenario?.sites[index];
    if (!site) return previous;
    const row = this.rows.get(site.id) ?? new SiteRow(this.editor, site.id);
    const { element } = row;
    const { selection } = this.editor;
    this.rows.set(site.id, row);
    row.index = index;
    row.show(site, this.places.get(site.id));
    element.style.top = `${place * rowHeight}px`;
    element.ariaRowIndex = String(place + 2);
    element.ariaSelected = String(typeof selection === "object" && selection.id === site.id);
    for (const control of row.controls) control.tabIndex = place === this.current ? 0 : -1;
    // Rows stay in reading order, and none moves needlessly, which would drop its focus.
    const expected = previous ? previous.nextElementSibling : this.body.firstElementChild;
    if (expected !== element) this.body.insertBefore(element, expected);
    return element;
  }

  private moveByKey(event: KeyboardEvent): void {
    const page = Math.max(1, Math.floor(this.element.clientHeight / rowHeight) - 2);
    const toEnd = event.ctrlKey || event.metaKey ? { Home: -Infinity, End: Infinity } : {};
    const steps: Record<string, number | undefined> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      ...toEnd,
    };
    const [step, focused] = [steps[event.key], this.focused()];
    if (step === undefined || !focused) return;
    event.preventDefault();
    const place = Math.max(0, Math.min(this.listed.length - 1, this.current + step));
    // Blurring first commits the field while its row is still there.
    focused.row.controls[focused.column]?.blur();
    this.focus(Math.min(place, this.listed.length - 1), focused.column);
  }
}
