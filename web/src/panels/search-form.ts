import type { App } from "../app";
import type { Engine, Settings } from "../model/search";
import { defaultWorkers, maxWorkers } from "../run/pace";
import { button, disclosure, field, select } from "../ui/controls";
import { h } from "../ui/dom";
import { icons } from "../ui/icons";
import { section } from "../ui/layout";
import { NumberField, type NumberRules } from "../ui/number-field";

const engines: [Engine, string][] = [
  ["memetic", "Memetic: finds the best routes"],
  ["classic", "Classic: the 1992 report's GA"],
];

/** The settings that, with the scenario, decide a run. */
export function searchForm({ store, run, messages }: App): HTMLElement {
  const onError = (cause: unknown) => messages.error(cause, { topic: "input" });
  const setting = (key: keyof Settings, rules: NumberRules, testID: string) =>
    new NumberField({
      max: Number.MAX_SAFE_INTEGER,
      ...rules,
      whole: true,
      live: key !== "population",
      testID,
      onError,
      onChange(value, typing) {
        messages.clear("input");
        store.setSettings(`Change the ${rules.label.toLowerCase()}`, { [key]: value }, typing);
      },
    });
  const engine = select(engines, (name) => store.setSettings("Change the engine", { engine: name }), {
    "data-testid": "engine",
  });
  const seed = setting("seed", { label: "Seed" }, "seed");
  const limit = setting("evaluations", { label: "Evaluation limit", empty: "Automatic" }, "max-evaluations");
  const population = setting(
    "population",
    { label: "Population", empty: "Automatic", min: 2, max: 5000 },
    "population",
  );
  const workers = new NumberField({
    label: "Workers at full speed",
    empty: `${defaultWorkers()}, one a core`,
    min: 1,
    max: maxWorkers,
    whole: true,
    testID: "workers",
    onError,
    onChange(count) {
      run.workers = count ?? defaultWorkers();
    },
  });
  seed.input.title = "The same seed gives the same run";
  limit.input.title = "Without a limit, the run ends when the route stops improving";
  const reseed = () => store.setSettings("New seed", { seed: 1 + Math.floor(Math.random() * 99_999) });
  const newSeed = button("New seed", reseed, { icon: icons.dice, iconOnly: true, testID: "new-seed" });

  const render = () => {
    const { settings } = store.doc;
    engine.value = settings.engine;
    seed.show(settings.seed);
    limit.show(settings.evaluations);
    population.show(settings.population);
  };
  store.changed.listen((doc, _, previous) => doc.settings !== previous.settings && render());
  render();
  return section(
    "Search",
    field("Engine", engine),
    h("div", { class: "columns" }, h("div", { class: "with-button" }, seed.element, newSeed), limit.element),
    disclosure("Population and workers", h("div", { class: "columns" }, population.element, workers.element)),
  );
}
