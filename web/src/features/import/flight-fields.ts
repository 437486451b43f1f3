import { isGeographic, type Scenario, type Site, type UnitName } from "../../model/scenario";
import { field, select } from "../../ui/controls";
import { fill, h, setText, uniqueID } from "../../ui/dom";
import { noUnit, type Unit, units } from "../../ui/format";
import { parseNumber } from "../../ui/number-field";
import type { Flight, Reading } from "./reading";

const suggestions = 12;

/** Asks for what a list of sites lacks. A field follows the file's suggestion until it is typed in. */
export class FlightFields {
  readonly element: HTMLElement;
  private readonly start = this.placeInput("import-start");
  private readonly finish = this.placeInput("import-finish");
  private readonly budget = h("input", { inputmode: "decimal", autocomplete: "off", "data-testid": "import-budget" });
  private readonly radius = h("input", {
    inputmode: "decimal",
    autocomplete: "off",
    placeholder: "None",
    "data-testid": "import-turn-radius",
  });
  private readonly budgetUnit = this.unitSelect("Budget's unit", "km");
  private readonly radiusUnit = this.unitSelect("Turn radius's unit", "m");
  private readonly matches = h("datalist", { id: uniqueID() });
  private readonly hint = h("p", { class: "hint" });
  private readonly typedIn = new Set<EventTarget | null>();
  private reading?: Reading;

  constructor(submit: () => void) {
    for (const input of [this.start, this.finish]) input.setAttribute("list", this.matches.id);
    this.element = h(
      "section",
      {
        class: "import-flight stack",
        oninput: ({ target }) => {
          this.typedIn.add(target);
          if (target instanceof Element) target.ariaInvalid = null;
        },
        onkeydown: (event) => {
          if (event.key === "Enter" && (event.target === this.budget || event.target === this.radius)) submit();
        },
      },
      h("h3", {}, "The flight"),
      h(
        "div",
        { class: "import-fields" },
        field("Start", this.start),
        field("Finish", this.finish),
        h("div", { class: "import-length" }, field("Budget", this.budget), this.budgetUnit),
        h("div", { class: "import-length" }, field("Turn radius", this.radius), this.radiusUnit),
      ),
      this.hint,
      this.matches,
    );
  }

  show(reading: Reading): void {
    this.reading = reading;
    const { scenario, suggested } = reading;
    this.element.hidden = !scenario;
    if (!scenario || !suggested) return;
    const geographic = isGeographic(scenario);
    this.budgetUnit.hidden = this.radiusUnit.hidden = !geographic;
    this.start.placeholder = suggested.start ? "" : "The file's own start";
    this.finish.placeholder = scenario.finish ? "The file's own finish" : "Back at the start";
    if (!this.typedIn.has(this.start)) this.start.value = suggested.start;
    if (!this.typedIn.has(this.budget)) {
      const budget = suggested.budget / unitOf(scenario, this.budgetUnit).size;
      this.budget.value = String(Number(budget.toPrecision(2)));
    }
    const place = geographic ? "a position such as 46.26, -119.12 (latitude first)" : "a point as x, y";
    setText(this.hint, `Type a site's name or id, or ${place}. The budget is the longest distance to fly.`);
  }

  /** Throws a sentence that starts with the faulty field's label. */
  read(sites: Scenario): Flight {
    const start = this.start.value.trim();
    if (start === "" && this.reading?.suggested?.start) throw new Error("Start: a site or a position is needed.");
    const budget = parseNumber(this.budget.value, { label: "Budget" }, unitOf(sites, this.budgetUnit));
    const radius = parseNumber(this.radius.value, { label: "Turn radius", empty: "" }, unitOf(sites, this.radiusUnit));
    const unit =
      isGeographic(sites) && this.budgetUnit.value !== "km" ? (this.budgetUnit.value as UnitName) : undefined;
    return {
      scenario: { ...sites, budget: budget ?? 0, turnRadius: radius, unit },
      start,
      finish: this.finish.value.trim(),
    };
  }

  /** Marks the field whose label a message starts with. */
  pointAt(message: string): void {
    const named = (input: HTMLInputElement) => message.toLowerCase().startsWith(`${labelOf(input).toLowerCase()}:`);
    const input = [this.start, this.finish, this.budget, this.radius].find(named);
    input?.setAttribute("aria-invalid", "true");
    input?.focus();
  }

  private placeInput(testID: string): HTMLInputElement {
    const offer = (text: string) => {
      const found = search(this.reading?.scenario?.sites ?? [], text);
      fill(this.matches, ...found.map(({ id, name }) => h("option", { value: id }, name !== id && name)));
    };
    const input: HTMLInputElement = h("input", {
      autocomplete: "off",
      spellcheck: "false",
      "data-testid": testID,
      onfocus: () => {
        input.select();
        offer("");
      },
      oninput: () => offer(input.value),
    });
    return input;
  }

  private unitSelect(label: string, initial: UnitName): HTMLSelectElement {
    const entries = Object.entries(units).map(([name, { symbol }]): [string, string] => [name, symbol]);
    const control = select(entries, () => this.reading && this.show(this.reading), { "aria-label": label });
    control.value = initial;
    return control;
  }
}

const labelOf = (input: HTMLInputElement): string => input.labels?.[0]?.textContent ?? "";

const unitOf = (scenario: Scenario, control: HTMLSelectElement): Unit =>
  isGeographic(scenario) ? units[control.value as UnitName] : noUnit;

/** The first few sites whose id or name holds the text; a list of all 20,000 would stall the browser. */
function search(sites: Site[], text: string): Site[] {
  const wanted = text.trim().toLowerCase();
  const found: Site[] = [];
  for (const site of sites) {
    if (`${site.id}\n${site.name ?? ""}`.toLowerCase().includes(wanted) && found.push(site) === suggestions) break;
  }
  return found;
}
