import type { Facts } from "./facts";
import { glyph, part } from "./parts";
import type { LegendReport } from "./reports";

const circle = (radius: number) =>
  `M${10 - radius} 10a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

type Entry = [shown: boolean, text: string, symbol: Record<string, string>];

/** Explains the symbols that are on the map now, and no others. */
export class Legend {
  private readonly list = part("ul", "legend-list");
  readonly element = part("details", "legend", part("summary", "legend-title", "Legend"), this.list);
  private spelled = "";

  show(facts: Facts, { route, outOfDate, overBudget, members }: LegendReport): void {
    const sensor = (facts.sensorRange ?? 0) > 0;
    const line = outOfDate ? "stale" : "route";
    const name = outOfDate ? "Out of date" : overBudget ? "Over budget" : "Best route";
    const entries: Entry[] = [
      [route, name, { [line]: overBudget ? "M1 10h6m6 0h6" : "M1 10h18" }],
      [members > 0, "Population", { population: "M1 6l18 3M1 15l18-4M1 10.5h18" }],
      [route && sensor, "Sensor swath", { swath: "M1 4h18v12H1z" }],
      [route, sensor ? "Overflown" : "Visited", { [`${line}-site`]: circle(5.5) }],
      [route && sensor, "Seen", { seen: circle(5), "seen-dot": circle(2.2) }],
      [true, route ? "Missed" : "Site", { site: circle(5) }],
      [facts.anyRequired, "Required", { ink: "M10 2l8 8-8 8-8-8z" }],
      [facts.places.size > 0, "Fixed order", { badge: "M3 3h14v14H3z", digit: "M8 8l2.5-2v8" }],
      [
        facts.weightsDiffer,
        "Area shows weight",
        { site: "M1 10a2 2 0 1 0 4 0a2 2 0 1 0-4 0M8 10a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0" },
      ],
    ];
    const shown = entries.filter(([isShown]) => isShown);
    const spelled = JSON.stringify(shown);
    if (spelled === this.spelled) return;
    this.spelled = spelled;
    this.list.replaceChildren(...shown.map(([, text, symbol]) => part("li", "legend-entry", glyph(symbol), text)));
  }
}
