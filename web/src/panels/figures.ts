import type { App } from "../app";
import type { Scenario } from "../model/scenario";
import type { RouteFacts } from "../run/route-facts";
import { h, setText } from "../ui/dom";
import { formatLength, formatNumber, lengthUnit } from "../ui/format";

/** One number, what it is out of, and perhaps a bar that shows the share. */
class Figure {
  readonly element: HTMLElement;
  private readonly number: HTMLElement;
  private readonly outOf = h("span", { class: "figure-of" });
  private readonly bar = h("progress", { value: 0, "aria-hidden": "true" });

  constructor(label: string, testID: string, size: "large" | "small") {
    this.number = h("span", { class: "figure-number", "data-testid": testID });
    const value = h("dd", {}, this.number, " ", this.outOf, size === "small" && this.bar);
    this.element = h("div", { class: `figure ${size}` }, h("dt", {}, label), value);
  }

  show(value: number | undefined, outOf: string, share = 0, unitSize = 1): void {
    this.number.dataset.value = String(value ?? 0);
    setText(this.number, formatNumber((value ?? 0) / unitSize));
    setText(this.outOf, outOf);
    this.bar.value = Number.isFinite(share) ? share : 0;
  }
}

/** The score, sites, length and progress of the best route. */
export function figures({ store, run }: App, facts: RouteFacts): HTMLElement {
  const score = new Figure("Score", "score", "large");
  const sites = new Figure("Sites visited", "sites-visited", "large");
  const length = new Figure("Flown length", "length", "small");
  const evaluations = new Figure("Evaluations", "evaluations", "small");
  const note = h("p", { class: "hint figures-note", "data-testid": "route-note" });
  const list = h("dl", {}, score.element, sites.element, length.element, evaluations.element);
  const element = h("div", { class: "figures" }, list, note);
  let weighed: Scenario["sites"] | undefined;
  let totalWeight = 0;

  const render = () => {
    const { scenario, result } = store.doc;
    const outOfDate = result !== undefined && !store.result;
    if (weighed !== scenario.sites) {
      weighed = scenario.sites;
      totalWeight = weighed.reduce((sum, site) => sum + (site.weight ?? 1), 0);
    }
    const described = result && facts.description;
    const made = run.mode ? (run.snapshot?.evaluations ?? 0) : (result?.evaluations ?? 0);
    const limit = run.settings.evaluations;
    const progress = run.state === "done" ? 1 : limit ? made / limit : made / (made + run.effort / 2);

    score.show(result?.score, `of ${formatNumber(totalWeight)}`);
    sites.show(described?.visited ?? result?.route.visits?.length, `of ${formatNumber(scenario.sites.length)}`);
    const budget = `of ${formatLength(scenario, scenario.budget)}`;
    length.show(result?.length, budget, (result?.length ?? 0) / scenario.budget, lengthUnit(scenario).size);
    length.element.classList.toggle("over", result?.feasible === false);
    evaluations.show(made, limit && run.state !== "done" ? `of ${formatNumber(limit)}` : "", progress);

    const seen = described ? described.covered - described.visited : 0;
    const straight = described && `${formatLength(scenario, described.straightLength)} in straight lines`;
    const remarks = [straight, seen > 0 && `${formatNumber(seen)} more seen by the sensor`].filter(Boolean);
    element.classList.toggle("unsettled", !store.result);
    setText(note, outOfDate ? "This route is out of date." : result ? remarks.join(" · ") : "No route yet.");
  };
  run.changed.listen(render);
  facts.changed.listen(render);
  render();
  return element;
}
