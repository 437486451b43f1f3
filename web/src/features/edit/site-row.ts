import type { Scenario, Site } from "../../model/scenario";
import { button } from "../../ui/controls";
import { type Child, h, setText } from "../../ui/dom";
import { icons } from "../../ui/icons";
import type { Editor } from "./editor";
import { coordinates, name, type Property, PropertyInput, turnRadius, weight } from "./properties";

const typedColumns = (scenario: Scenario): Property<Site>[] => [
  name,
  ...coordinates<Site>(scenario),
  weight,
  turnRadius(scenario),
];

export function headRow(scenario: Scenario): HTMLElement {
  const head = (text: Child, numeric = false) => h("div", { role: "columnheader", class: numeric && "numeric" }, text);
  return h(
    "div",
    { role: "row", class: "site-row site-head", "aria-rowindex": 1 },
    head("Id"),
    ...typedColumns(scenario).map(({ label, numeric }) => head(label, numeric)),
    head("Required"),
    head("Fixed order"),
    head(h("span", { class: "visually-hidden" }, "Delete")),
  );
}

/** One site's row in the table. It stays with its site's id for as long as it lives. */
export class SiteRow {
  readonly element: HTMLElement;
  /** What can take the focus, from left to right. */
  readonly controls: HTMLElement[];
  /** The site's index in the scenario. */
  index = -1;
  private readonly inputs: PropertyInput<Site>[];
  private readonly required: HTMLInputElement;
  private readonly places = h("span");

  constructor(editor: Editor, id: string) {
    // A row that is being removed may still commit what was typed in it.
    const change = (values: Partial<Site>) =>
      editor.scenario.sites[this.index]?.id === id && editor.changeSite(this.index, values);
    this.inputs = typedColumns(editor.scenario).map((property) => new PropertyInput(editor, property, change));
    for (const { element, property } of this.inputs) element.ariaLabel = `${property.label} of site ${id}`;
    this.required = h("input", {
      type: "checkbox",
      "aria-label": `Site ${id} is required`,
      onchange: () => change({ required: this.required.checked || undefined }),
    });
    const action = (label: string, icon: string, act: () => void) =>
      button(label, act, { icon, iconOnly: true, kind: "quiet" });
    const order = action(`Add site ${id} to the fixed order`, icons.plus, () => editor.addToOrder(this.index));
    const remove = action(`Delete site ${id}`, icons.trash, () => editor.deleteSite(this.index));
    this.controls = [...this.inputs.map((input) => input.element), this.required, order, remove];

    const cell = (...children: Child[]) => h("div", { role: "gridcell" }, ...children);
    this.element = h(
      "div",
      { role: "row", class: "site-row" },
      h("div", { role: "rowheader", title: id }, id),
      ...this.inputs.map((input) => cell(input.element)),
      cell(this.required),
      cell(order, this.places),
      cell(remove),
    );
  }

  show(site: Site, places: number[] = []): void {
    for (const input of this.inputs) input.show(site);
    this.required.checked = Boolean(site.required);
    setText(this.places, places.slice(0, 20).join(", "));
  }
}
