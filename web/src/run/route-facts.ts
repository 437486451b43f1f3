import type { App } from "../app";
import { type Result, type RouteDescription, sameRoute } from "../model/search";
import { Signal } from "../model/signal";

/** While a run is going, describing each new route would cost more than anyone can read. */
const restMilliseconds = 250;

/** The document's best route, leg by leg. */
export class RouteFacts {
  readonly changed = new Signal();
  /** Both are missing while there is no route. They may lag behind a run by a moment. */
  result?: Result;
  description?: RouteDescription;
  private resting?: ReturnType<typeof setTimeout>;
  private busy = false;

  constructor(private readonly app: App) {
    app.run.changed.listen(() => this.refresh());
  }

  private async refresh(): Promise<void> {
    const { store, run, map } = this.app;
    const { result } = store;
    if (this.busy || run.state === "loading" || (this.resting && run.state === "running")) return;
    if (
      result?.scenario === this.result?.scenario &&
      (!result || !this.result || sameRoute(result.route, this.result.route))
    )
      return;

    this.busy = true;
    this.description = result && (await map.describe(result.route).catch(() => undefined));
    [this.result, this.busy] = [result, false];
    this.changed.emit();
    clearTimeout(this.resting);
    this.resting = setTimeout(() => {
      this.resting = undefined;
      this.refresh();
    }, restMilliseconds);
    this.refresh();
  }
}
