import type { App } from "../../../app";
import { h } from "../../../ui/dom";
import { segmented } from "../parts";
import type { Watcher } from "../watcher";
import { patternsFigure } from "./patterns";
import { peaksFigure } from "./peaks";
import { turnsFigure } from "./turns";

/** The report's small pictures, one at a time. */
export function figuresPanel(app: App, watcher: Watcher): HTMLElement {
  const figures: [HTMLElement, string][] = [
    [peaksFigure(app, watcher), "Five peaks"],
    [patternsFigure(app, watcher), "Patterns"],
    [turnsFigure(app, watcher), "Turns and loops"],
  ];
  const show = (chosen?: HTMLElement) => {
    for (const [figure] of figures) figure.hidden = figure !== chosen;
    watcher.changed.emit();
  };
  show(figures[0]?.[0]);
  return h(
    "div",
    { class: "learn-panel stack" },
    segmented("Figure", figures, show),
    ...figures.map(([figure]) => figure),
  );
}
