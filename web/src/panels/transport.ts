import type { App } from "../app";
import { button } from "../ui/controls";
import { h, setText, uniqueID } from "../ui/dom";
import { formatNumber, plural } from "../ui/format";
import { icons } from "../ui/icons";

/** The buttons stay enabled, so that none loses the focus when a run ends; those with nothing to do fade. */
export function transport({ run }: App): HTMLElement {
  const start = button("Run", () => run.start(), { icon: icons.play, kind: "primary", testID: "run" });
  const pause = button("Pause", () => run.pause(), { icon: icons.pause, kind: "quiet", testID: "pause" });
  const step = button("Step", () => run.step(), {
    icon: icons.step,
    kind: "quiet",
    title: "Make one frame's evaluations",
    testID: "step",
  });
  const reset = button("Reset", () => run.reset(), {
    icon: icons.reset,
    kind: "quiet",
    title: "Clear the route and keep the seed",
    testID: "reset",
  });
  const full = button("Full speed", () => run.fullSpeed(), {
    icon: icons.bolt,
    title: "Search as fast as this computer can, also while the tab is hidden",
    testID: "full-speed",
  });
  const render = () => {
    const running = run.state === "running";
    setText(start.lastElementChild as Element, run.state === "paused" ? "Resume" : "Run");
    start.classList.toggle("idle", running);
    pause.classList.toggle("idle", !running);
    for (const control of [start, pause, step, reset, full])
      control.disabled = ["loading", "error"].includes(run.shownState);
  };
  run.changed.listen(render);
  render();
  return h("div", { class: "transport" }, start, full, pause, step, reset);
}

/** Stops at 1, 2, 5, 10 and so on, with the scenario's own pace among them. */
function paces(current: number, effort: number): number[] {
  const most = Math.max(1000, effort / 10);
  const stops = new Set([current]);
  for (let power = 1; power <= most; power *= 10) {
    for (const factor of [1, 2, 5]) if (factor * power <= most) stops.add(factor * power);
  }
  return [...stops].sort((a, b) => a - b);
}

export function paceSlider({ run }: App): HTMLElement {
  let stops: number[] = [];
  let effort = 0;
  const slider = h("input", { type: "range", id: uniqueID(), min: 0, "data-testid": "pace" });
  const reading = h("span", { class: "hint", title: "Evaluations a frame" });
  slider.addEventListener("input", () => run.setPace(stops[slider.valueAsNumber]));
  const place = () => {
    if (effort === run.effort && stops[slider.valueAsNumber] === run.pace) return;
    [stops, effort] = [paces(run.pace, run.effort), run.effort];
    slider.max = String(stops.length - 1);
    slider.valueAsNumber = stops.indexOf(run.pace);
  };
  const render = () => {
    place();
    slider.ariaValueText = `${plural(run.pace, "evaluation")} a frame`;
    setText(reading, `${formatNumber(run.pace)} a frame`);
  };
  run.changed.listen(render);
  render();
  return h("div", { class: "pace" }, h("label", { class: "hint", for: slider.id }, "Speed"), slider, reading);
}
