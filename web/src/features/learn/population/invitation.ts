import type { App } from "../../../app";
import { button } from "../../../ui/controls";
import { h, setText } from "../../../ui/dom";
import { icons } from "../../../ui/icons";

/** Stands in for the population until there is a run to look into, and offers one. */
export function invitation({ store, run }: App): HTMLElement {
  const islands = () => store.result?.settings.workers ?? 1;
  const runClassic = () => {
    if (store.doc.settings.engine !== "classic") store.setSettings("Change the engine", { engine: "classic" });
    run.startAgain();
  };
  const lookInside = () => {
    if (islands() > 1) run.startAgain();
    else if (run.state === "paused") run.step(0);
    else run.replay();
  };
  const classic = button("Run the classic GA", runClassic, {
    icon: icons.play,
    kind: "primary",
    testID: "run-classic",
  });
  const inside = button("Look inside", lookInside, { testID: "look-inside" });
  const remark = h("p", { class: "hint", "data-testid": "invitation" });
  const render = () => {
    remark.hidden = inside.hidden = !store.result?.evaluations;
    const several = islands() > 1;
    setText(
      remark,
      several
        ? `The route on the map was found by ${islands()} workers together, and Learn can follow only one population. Undo brings it back after another run.`
        : "Or go back over the run that found the route on the map.",
    );
    setText(inside.lastElementChild as Element, several ? "Run it again on one" : "Look inside that run");
  };
  run.changed.listen(render);
  render();
  return h(
    "div",
    { class: "learn-empty" },
    h("h2", {}, "Look inside a genetic algorithm"),
    h(
      "p",
      {},
      "Each member of the population will be a row here, and each of its bits a column. Pick one to see its route and its family.",
    ),
    classic,
    remark,
    inside,
  );
}
