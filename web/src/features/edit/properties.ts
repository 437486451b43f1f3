import { isGeographic, type Point, type Scenario, type Site } from "../../model/scenario";
import { h } from "../../ui/dom";
import { degrees, lengthUnit, noUnit, type Unit } from "../../ui/format";
import { type NumberRules, parseNumber } from "../../ui/number-field";
import type { Editor } from "./editor";

/** Something about a site or an end of the flight that can be typed. */
export interface Property<Owner> {
  label: string;
  numeric: boolean;
  placeholder?: string;
  text(owner: Owner): string;
  /** Throws a sentence that says what is wrong. */
  parse(text: string): Partial<Owner>;
}

function numeric<Owner>(key: keyof Owner, rules: NumberRules, unit: Unit = noUnit, usual?: number): Property<Owner> {
  return {
    label: unit.symbol ? `${rules.label} (${unit.symbol})` : rules.label,
    numeric: true,
    placeholder: rules.empty,
    text(owner) {
      const value = (owner[key] as number | undefined) ?? usual;
      if (value === undefined) return "";
      return String(Number((value / unit.size).toPrecision(unit.size === 1 ? 14 : 7)));
    },
    parse: (text) => ({ [key]: parseNumber(text, rules, unit) }) as Partial<Owner>,
  };
}

export function coordinates<Owner extends Point>(scenario: Scenario): Property<Owner>[] {
  if (!isGeographic(scenario)) return (["x", "y"] as const).map((key) => numeric(key, { label: key, min: -1e15 }));
  return [
    numeric("lat", { label: "Latitude", min: -90, max: 90 }, degrees),
    numeric("lon", { label: "Longitude", min: -180, max: 360 }, degrees),
  ];
}

export const name: Property<Site> = {
  label: "Name",
  numeric: false,
  text: (site) => site.name ?? "",
  parse: (text) => ({ name: text.trim() || undefined }),
};

export const weight = numeric<Site>("weight", { label: "Weight" }, noUnit, 1);

export const turnRadius = (scenario: Scenario): Property<Site> =>
  numeric("turnRadius", { label: "Own radius", empty: "Default" }, lengthUnit(scenario));

export const heading = numeric<Scenario["start"]>("heading", { label: "Heading", empty: "Any", max: 360 }, degrees);

/** Changes whenever the properties' labels or units do. */
export const formOf = (scenario: Scenario): string => lengthUnit(scenario).symbol;

/** A text field for a property. Enter or leaving it makes the edit; Escape or a bad value puts the old one back. */
export class PropertyInput<Owner> {
  readonly element: HTMLInputElement;
  private shown = "";

  constructor(
    editor: Editor,
    readonly property: Property<Owner>,
    apply: (change: Partial<Owner>) => void,
  ) {
    const commit = () => {
      const typed = this.element.value;
      if (typed === this.shown) return;
      this.element.value = this.shown;
      try {
        apply(property.parse(typed));
      } catch (cause) {
        editor.refuse(cause);
      }
    };
    this.element = h("input", {
      class: property.numeric && "numeric",
      autocomplete: "off",
      placeholder: property.placeholder,
      onchange: commit,
      onblur: commit,
      onkeydown: (event) => {
        if (event.key !== "Escape" || this.element.value === this.shown) return;
        this.element.value = this.shown;
        event.stopPropagation();
      },
    });
  }

  /** Leaves alone what is being typed, unless the value itself has changed. */
  show(owner: Owner): void {
    const text = this.property.text(owner);
    if (text !== this.shown) this.element.value = this.shown = text;
  }
}
