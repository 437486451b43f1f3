import type { MapEvents } from "../../map/view";
import type { Scenario } from "../../model/scenario";
import { replansLive } from "../../run/pace";
import { isTyping } from "../../ui/dom";
import { placeOf, withFinish, withSite, withStart } from "./changes";
import type { Editor } from "./editor";

/** Turns clicks, drags and keys on the map into edits. */
export function followGestures(editor: Editor): void {
  const { map, layout } = editor.app;
  map.on("tap", (tap) => applyTool(editor, tap));
  followDrags(editor);
  layout.slot("map").addEventListener("keydown", (event) => {
    const deletes = (event.key === "Delete" || event.key === "Backspace") && !isTyping(event);
    if (editor.tool && deletes && editor.selected >= 0) editor.deleteSite(editor.selected);
    if (event.key === "Escape") editor.select(undefined);
  });

  let marked = -1;
  editor.changed.listen(() => {
    const site = editor.selected;
    if (site < 0 && marked < 0) return;
    marked = site;
    // Later, so that the map has the scenario that the index belongs to.
    queueMicrotask(() =>
      map.setOverlay("selection", site < 0 ? undefined : { marks: [{ site, color: "var(--accent)" }] }),
    );
  });
}

function applyTool(editor: Editor, { at, target }: MapEvents["tap"]): void {
  const { tool, scenario } = editor;
  const site = typeof target === "number" ? target : undefined;
  if (tool === "start" || tool === "finish") {
    // A click on a site means its very place, such as an airfield's.
    const place = placeOf(scenario.sites[site ?? -1] ?? at);
    if (tool === "finish" && target === "start") editor.edit("Finish at the start", { ...scenario, finish: undefined });
    else editor.edit(`Move the ${tool}`, (tool === "start" ? withStart : withFinish)(scenario, place));
  } else if (tool === "add" && target === undefined) editor.addSite(at);
  else if (tool === "delete" && site !== undefined) editor.deleteSite(site);
  else if (tool === "order" && site !== undefined) editor.addToOrder(site);
  else if (tool === "move" || tool === "add") editor.select(typeof target === "string" ? "ends" : site);
}

function followDrags(editor: Editor): void {
  const { map, store } = editor.app;
  let gesture: { last?: string } = {};
  map.on("lost", () => {
    gesture = {};
  });
  map.on("drag", (drag) => {
    if (!editor.tool) return;
    const spelled = JSON.stringify(drag.target === "heading" ? drag.heading : drag.at);
    if (drag.phase === "cancel") store.revert(gesture);
    // In a large scenario only the handle follows the pointer, and the drop makes the edit.
    else if (spelled !== gesture.last && (drag.phase === "end" || replansLive(editor.scenario))) {
      gesture.last = spelled;
      editor.edit(...dragged(editor, drag), gesture);
    }
    if (drag.phase !== "move") gesture = {};
  });
}

function dragged(editor: Editor, { target, at, heading }: MapEvents["drag"]): [label: string, scenario: Scenario] {
  const { scenario } = editor;
  if (target === "heading") return ["Set the heading", withStart(scenario, { heading })];
  if (target === "start") return ["Move the start", withStart(scenario, at)];
  if (target === "finish") return ["Move the finish", withFinish(scenario, at)];
  return [`Move ${editor.nameOf(target)}`, withSite(scenario, target, at)];
}
