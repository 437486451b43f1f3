import type { App } from "../app";
import { Throttle } from "../run/throttle";
import { Chart } from "../ui/chart";
import { h, setText } from "../ui/dom";

/** Often enough to look live, and seldom enough to leave the frames to the map. */
const redrawMilliseconds = 200;

export function mountProgressChart({ layout, run }: App): void {
  const chart = new Chart({
    description: "The best and the mean score against evaluations",
    x: "Evaluations",
    series: [
      { label: "Best score", color: "--series-2" },
      { label: "Mean score", color: "--series-1", dash: [5, 4], width: 1.5 },
    ],
  });
  const empty = h("p", { class: "empty" });
  layout.dock.add({ title: "Progress" }).panel.append(chart.element, empty);

  const throttle = new Throttle();
  const draw = () => {
    const { samples } = run.trace;
    chart.element.hidden = samples.length < 2;
    empty.hidden = !chart.element.hidden;
    setText(
      empty,
      run.state === "done" && samples.length === 1
        ? "The run ended within one frame. Run it at a lower speed to see its progress."
        : "The best and the mean score appear here as the search runs.",
    );
    chart.setData([samples.map((at) => at.evaluations), samples.map((at) => at.best), samples.map((at) => at.mean)]);
  };
  run.changed.listen(() => throttle.run(draw, redrawMilliseconds));
  draw();
}
