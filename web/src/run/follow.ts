import type { App } from "../app";
import type { Change, Doc } from "../model/store";
import { lengthUnit } from "../ui/format";
import { warmUp } from "./islands";
import { fitsTheMapLoop } from "./pace";

/** Keeps the map and the run in step with the document. Resolves when the map has the first scenario. */
export function followDocument({ store, map, run, messages }: App): Promise<void> {
  const show = (doc: Doc, fit: boolean) => {
    map.setUnit(lengthUnit(doc.scenario));
    return map.setScenario(doc.scenario, { fit });
  };
  const measureEffort = (doc: Doc) =>
    map.effort(doc.settings).then(
      (effort) => run.setEffort(effort),
      () => {}, // Starting the run reports what is wrong.
    );

  store.changed.listen((doc: Doc, change: Change, previous: Doc) => {
    if (change === "result") return;
    const opened = doc.id !== previous.id || change === "open";
    if (opened) for (const topic of ["", "run"]) messages.clear(topic);
    if (opened || doc.scenario !== previous.scenario) {
      show(doc, opened).catch((cause) => {
        if (store.doc.scenario !== doc.scenario) return;
        store.revert();
        messages.error(cause);
      });
    }
    if (opened) run.setPace();
    if (opened && !fitsTheMapLoop(doc.scenario)) warmUp(doc.scenario);
    measureEffort(doc);
    const wasPlanning = run.state === "running" && change === "edit";
    if ((doc.result || wasPlanning) && !store.result) return run.replan();
    run.settle();
    // Only a name or a unit has changed.
    if (wasPlanning) run.start();
  });
  const shown = show(store.doc, true);
  return shown.then(() => measureEffort(store.doc));
}
