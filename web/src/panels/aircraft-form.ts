import type { App } from "../app";
import { type Aircraft, aircraftWithout, type UnitName } from "../model/scenario";
import { h } from "../ui/dom";
import { degrees, type Unit } from "../ui/format";
import { NumberField, type NumberRules } from "../ui/number-field";

const minutes: Unit = { symbol: "min", size: 60 };

/** The speed that goes with each unit of length. */
const speeds: Record<UnitName, Unit> = {
  km: { symbol: "km/h", size: 1000 / 3600 },
  nm: { symbol: "kt", size: 1852 / 3600 },
  mi: { symbol: "mph", size: 1609.344 / 3600 },
  m: { symbol: "m/s", size: 1 },
  ft: { symbol: "ft/s", size: 0.3048 },
};

/** The budget as speed, endurance and reserve, and the turn radius as speed and bank angle. */
export function aircraftForm({ store, worker, messages }: App): HTMLElement {
  const complain = (cause: unknown) => {
    messages.error(cause, { topic: "input" });
    render();
  };
  const change = async (key: keyof Aircraft, value: number | undefined) => {
    const aircraft = aircraftWithout({ ...store.doc.scenario.aircraft, [key]: value });
    const derive = (call: string, from: keyof Aircraft) =>
      aircraft?.speed && aircraft[from] ? worker.call<number>(call, aircraft) : undefined;
    const [budget, turnRadius] = await Promise.all([
      derive("search.budget", "endurance"),
      derive("search.turnRadius", "bankAngle"),
    ]);
    const { scenario } = store.doc;
    messages.clear("input");
    store.edit("Change the aircraft", {
      ...scenario,
      aircraft,
      budget: budget ?? scenario.budget,
      turnRadius: turnRadius ?? scenario.turnRadius,
    });
  };
  // Each change builds on the one before, which may still be waiting for the worker.
  let changes = Promise.resolve();
  let waiting = 0;
  const number = (key: keyof Aircraft, rules: NumberRules) =>
    new NumberField({
      ...rules,
      empty: "",
      testID: `aircraft-${key}`,
      onError: complain,
      onChange(value) {
        waiting++;
        changes = changes.then(() => change(key, value).finally(() => waiting--)).then(render, complain);
      },
    });
  const speed = number("speed", { label: "Speed" });
  const bank = number("bankAngle", { label: "Bank angle", max: 89 });
  const endurance = number("endurance", { label: "Endurance" });
  const reserve = number("reserve", { label: "Reserve" });

  function render(): void {
    if (waiting > 0) return;
    const { aircraft, unit } = store.doc.scenario;
    speed.show(aircraft?.speed, speeds[unit ?? "km"]);
    bank.show(aircraft?.bankAngle, degrees);
    endurance.show(aircraft?.endurance, minutes);
    reserve.show(aircraft?.reserve, minutes);
  }
  store.changed.listen((doc, _, previous) => doc.scenario !== previous.scenario && render());
  render();
  return h(
    "div",
    { class: "stack" },
    h("div", {}, h("h3", {}, "Aircraft"), h("p", { class: "hint" }, "Optional: sets the budget and the turn radius.")),
    h("div", { class: "columns" }, speed.element, bank.element),
    h("div", { class: "columns" }, endurance.element, reserve.element),
  );
}
