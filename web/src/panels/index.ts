import type { App } from "../app";
import type { Example } from "../model/examples";
import { RouteFacts } from "../run/route-facts";
import type { Autosave } from "../storage/autosave";
import { mountAppearance } from "./appearance";
import { figures } from "./figures";
import { flightForm } from "./flight-form";
import { mountHistory, mountOpen, mountSave } from "./header";
import { mountLibrary } from "./library";
import { mountProgressChart } from "./progress-chart";
import { RangeSweep } from "./range-sweep";
import { mountRouteTable } from "./route-table";
import { warnAboutRoutes } from "./route-warnings";
import { searchForm } from "./search-form";
import { paceSlider, transport } from "./transport";

/** Fills the layout with the shell's own parts. */
export function mountPanels(app: App, examples: Example[], autosave: Autosave): void {
  const facts = new RouteFacts(app);
  mountLibrary(app, examples, autosave);
  mountHistory(app);
  mountOpen(app);
  mountSave(app);
  mountAppearance(app);
  app.layout.slot("run").append(transport(app), figures(app, facts), paceSlider(app));
  app.layout.slot("side").append(flightForm(app), searchForm(app));
  mountProgressChart(app);
  mountRouteTable(app, facts);
  new RangeSweep(app);
  warnAboutRoutes(app);
}
