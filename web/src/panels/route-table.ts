import type { App } from "../app";
import type { LegDescription } from "../map/planner";
import { type Scenario, siteLabel } from "../model/scenario";
import type { RouteFacts } from "../run/route-facts";
import { button } from "../ui/controls";
import { fill, h, setText } from "../ui/dom";
import { formatNumber, lengthColumn, plural } from "../ui/format";

const rowsAtATime = 200;

/** The route as text, a row for each leg. */
export function mountRouteTable({ layout, store }: App, facts: RouteFacts): void {
  let rows = rowsAtATime;
  const tab = layout.dock.add({ title: "Route", tall: true, onShow: render });
  const table = h("table", { class: "table", "data-testid": "route-table" });
  const empty = h("p", { class: "empty" });
  const showMore = () => {
    rows *= 2;
    render();
  };
  const more = button("Show more legs", showMore, { kind: "quiet" });
  tab.panel.append(table, more, empty);

  function render(): void {
    if (!tab.visible) return;
    const legs = facts.description?.legs ?? [];
    const scenario = facts.result?.scenario;
    table.hidden = legs.length === 0;
    empty.hidden = !table.hidden;
    setText(
      empty,
      store.result
        ? "A route this long is listed when the run rests."
        : "There is no route yet. Press Run to plan one.",
    );
    more.hidden = legs.length <= rows;
    if (!scenario) return;
    const heading = (text: string, numeric = true) => h("th", { scope: "col", class: numeric && "number" }, text);
    const spell = lengthColumn(scenario, legs.at(-1)?.total ?? 0);
    const sensor = Boolean(scenario.sensorRange);
    const names = [
      heading("Leg", false),
      heading("To", false),
      heading("Turn", false),
      sensor && heading("Also seen", false),
    ];
    fill(
      table,
      h("caption", { class: "visually-hidden" }, `The route, in ${plural(legs.length, "leg")} from the start`),
      h("thead", {}, h("tr", {}, ...names, heading("Length"), heading("So far"), heading("Score"))),
      h("tbody", {}, ...legs.slice(0, rows).map((leg, index) => row(scenario, leg, index, spell))),
    );
  }
  facts.changed.listen(render);
}

function row(scenario: Scenario, leg: LegDescription, index: number, spell: (length: number) => string): HTMLElement {
  const name = (site: number) => (scenario.sites[site] ? siteLabel(scenario.sites[site]) : "Finish");
  const number = (text: string) => h("td", { class: "number" }, text);
  const seen = (leg.gained ?? []).filter((site) => site !== leg.site);
  return h(
    "tr",
    {},
    h("td", {}, index + 1),
    h("th", { scope: "row" }, name(leg.site)),
    h("td", {}, { left: "Left", right: "Right", "": "–" }[leg.turn]),
    Boolean(scenario.sensorRange) &&
      h("td", {}, seen.length > 5 ? plural(seen.length, "site") : seen.map(name).join(", ")),
    number(spell(leg.length)),
    number(spell(leg.total)),
    number(formatNumber(leg.score)),
  );
}
