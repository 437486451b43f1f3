import "./export.css";
import type { App } from "../../app";
import { overBudget } from "../../panels/route-warnings";
import { button } from "../../ui/controls";
import { icons } from "../../ui/icons";

export function mount(app: App): void {
  const { store, run, layout, messages } = app;
  const open = async () => {
    const { openExportDialog } = await import("./dialog");
    // The file is to hold the route that the map shows.
    await run.pause();
    const { result } = store;
    if (!result) messages.info("There is no route to export yet. Press Run to plan one.", { topic: "run" });
    else if (!result.feasible) messages.error(overBudget(result), { topic: "route" });
    else if (!document.querySelector("dialog:modal")) openExportDialog(app, result);
  };
  const title = "Download the route for a GPS, an autopilot, a map or a printer";
  layout
    .slot("actions")
    .append(button("Export", () => messages.attempt(open), { icon: icons.download, testID: "export", title }));
}
