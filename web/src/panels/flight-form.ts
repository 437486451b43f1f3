import type { App } from "../app";
import {
  aircraftWithout,
  isGeographic,
  type Scenario,
  type TurnModel,
  type UnitName,
  withBudget,
} from "../model/scenario";
import { disclosure, field, select } from "../ui/controls";
import { h } from "../ui/dom";
import { degrees, lengthUnit } from "../ui/format";
import { section } from "../ui/layout";
import { NumberField, type NumberRules } from "../ui/number-field";
import { aircraftForm } from "./aircraft-form";

const turnModels: [TurnModel, string][] = [
  ["waypoint", "Waypoint: level over sites"],
  ["dubins", "Dubins: may turn over sites"],
];

const unitNames: [UnitName, string][] = [
  ["km", "Kilometres"],
  ["nm", "Nautical miles"],
  ["mi", "Miles"],
  ["m", "Metres"],
  ["ft", "Feet"],
];

/** What the aircraft can do: its range, its turns and its sensor. */
export function flightForm(app: App): HTMLElement {
  const { store, messages } = app;
  const edit = (what: string, changes: Partial<Scenario>) => {
    messages.clear("input");
    store.edit(`Change the ${what}`, { ...store.doc.scenario, ...changes });
  };
  const number = (rules: NumberRules, testID: string, changes: (value: number | undefined) => Partial<Scenario>) =>
    new NumberField({
      ...rules,
      testID,
      onChange: (value) => edit(rules.label.toLowerCase(), changes(value)),
      onError: (cause) => messages.error(cause, { topic: "input" }),
    });

  const budget = number({ label: "Budget" }, "budget", (value) => withBudget(store.doc.scenario, value ?? 0));
  const radius = number({ label: "Turn radius", empty: "0" }, "turn-radius", (value) => ({
    turnRadius: value ?? 0,
    aircraft: aircraftWithout(store.doc.scenario.aircraft, "bankAngle"),
  }));
  const sensor = number({ label: "Sensor range", empty: "None" }, "sensor-range", (value) => ({
    sensorRange: value ?? 0,
  }));
  const heading = number({ label: "Start heading", empty: "Any", min: -360, max: 360 }, "start-heading", (value) => ({
    start: { ...store.doc.scenario.start, heading: value },
  }));
  budget.input.title = "The longest flight allowed";
  sensor.input.title = "A site scores when the flight passes this near";
  heading.input.title = "Degrees clockwise from north";
  const model = select(turnModels, (turnModel) => edit("turn model", { turnModel }), { "data-testid": "turn-model" });
  const unit = select(unitNames, (name) => store.relabel("Change the unit", { unit: name }), { "data-testid": "unit" });
  const geographic = h("div", { class: "stack" }, field("Lengths in", unit), aircraftForm(app));

  const render = () => {
    const { scenario } = store.doc;
    const length = lengthUnit(scenario);
    budget.show(scenario.budget, length);
    radius.show(scenario.turnRadius ?? 0, length);
    sensor.show(scenario.sensorRange || undefined, length);
    heading.show(scenario.start.heading, degrees);
    model.value = scenario.turnModel ?? "waypoint";
    unit.value = scenario.unit ?? "km";
    geographic.hidden = !isGeographic(scenario);
  };
  store.changed.listen((doc, _, previous) => doc.scenario !== previous.scenario && render());
  render();
  return section(
    "Flight",
    h("div", { class: "columns" }, budget.element, radius.element),
    disclosure(
      "Turns, sensor and more",
      field("Turn model", model, "Level over each site, or more sites for the same range."),
      h("div", { class: "columns" }, sensor.element, heading.element),
      geographic,
    ),
  );
}
