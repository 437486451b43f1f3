import type { App } from "../../app";
import { button } from "../../ui/controls";
import { h, setText } from "../../ui/dom";
import { formatNumber } from "../../ui/format";
import { icons } from "../../ui/icons";
import type { Watcher } from "./watcher";

/** Scrubs through the run. Playing goes on from wherever it is left. */
export function timeline({ run, messages }: App, watcher: Watcher): HTMLElement {
  const play = button("Play from here", () => run.start(), {
    icon: icons.play,
    iconOnly: true,
    testID: "timeline-play",
  });
  const pause = button("Pause here", () => run.pause(), { icon: icons.pause, iconOnly: true });
  const slider = h("input", { type: "range", min: 0, max: 0, "aria-label": "Timeline", "data-testid": "timeline" });
  const reading = h("p", { class: "hint" });
  let seeks = 0;

  const seek = (evaluations: number) =>
    messages.attempt(async () => {
      seeks++;
      await watcher.seek(evaluations).finally(() => seeks--);
      render();
    });
  slider.addEventListener("input", () => seek(slider.valueAsNumber));
  const render = () => {
    const { reached = 0, snapshot } = watcher.session ?? {};
    const [shown, hidden] = run.state === "running" ? [pause, play] : [play, pause];
    const hadFocus = document.activeElement === hidden;
    [shown.hidden, hidden.hidden] = [false, true];
    if (hadFocus) shown.focus();
    slider.disabled = reached === 0;
    slider.max = String(reached);
    // While it is being dragged, the thumb is ahead of the run.
    if (seeks === 0) slider.valueAsNumber = snapshot?.evaluations ?? 0;
    const best = snapshot?.best.feasible ? ` · best ${formatNumber(snapshot.best.score)}` : "";
    const moment =
      snapshot &&
      `Evaluation ${formatNumber(snapshot.evaluations)} · generation ${formatNumber(snapshot.generation)}${best}`;
    slider.ariaValueText = moment ?? null;
    setText(reading, moment ?? "Once a run has begun, drag here to rewind it.");
  };
  run.changed.listen(render);
  watcher.changed.listen(render);
  render();
  return h("div", { class: "timeline" }, play, pause, slider, reading);
}
