import type { App } from "../app";
import { setText } from "../ui/dom";
import { formatLength, formatNumber, plural } from "../ui/format";

/** Keeps the status line true. It is also what a screen reader hears of a run. */
export function mountStatus(app: App): void {
  const line = document.querySelector("[data-testid=status]") as HTMLElement;
  const [visible, spoken] = line.children as unknown as [HTMLElement, HTMLElement];
  const render = () => {
    const state = app.run.shownState;
    const { result } = app.store;
    line.dataset.state = state;
    line.classList.toggle("over", state === "done" && result?.feasible === false);
    setText(visible, statusText(app));
    const settled = result?.feasible && (state === "done" || state === "paused");
    const summary =
      settled && ` Score ${formatNumber(result.score)}, length ${formatLength(result.scenario, result.length)}.`;
    setText(spoken, summary || "");
  };
  app.run.changed.listen(render);
  render();
}

function statusText({ run, store }: App): string {
  const { result } = store;
  switch (run.shownState) {
    case "loading":
      return "Loading…";
    case "error":
      return "The planner cannot run here";
    case "ready":
      return result ? "Ready to run with the new settings" : "Ready to plan";
    case "paused":
      return "Paused";
    case "running":
      if (run.mode === "full") return `Full speed on ${plural(run.settings.workers ?? 1, "worker")}…`;
      if (run.mode === "replay") return "Replaying the run that found this route…";
      return run.mode === "replan" ? "Planning again after the change…" : "Searching…";
    case "done":
      if (!result?.feasible) return "Done: no route fits the budget";
      if (result.stop === "stalled") return "Done: the route stopped improving";
      // The range chart gives each budget a limit of its own.
      return result.evaluations === result.settings.evaluations
        ? "Done: reached the evaluation limit"
        : "Done: a quick plan for this budget";
  }
}
