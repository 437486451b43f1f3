import type { App } from "../app";
import { type Result, type RouteDescription, sameRoute } from "../model/search";
import { Signal } from "../model/signal";
import { isLong } from "./pace";
import { Throttle } from "./throttle";

/** While a run is going, describing each new route would cost more than anyone can read. */
const restMilliseconds = 250;

/** The document's best route, leg by leg. */
export class RouteFacts {
  readonly changed = new Signal();
  /** Both are missing with no route, and for a long one until the run rests. They may lag behind by a moment. */
  result?: Result;
  description?: RouteDescription;
  private asked?: Result;

  constructor(private readonly app: App) {
    const { store, run } = app;
    const throttle = new Throttle();
    const refresh = () => {
      const { result } = store;
      this.describe(result && run.state === "running" && isLong(result.route) ? undefined : result);
    };
    run.changed.listen(
      () => run.state !== "loading" && throttle.run(refresh, run.state === "running" ? restMilliseconds : 0),
    );
  }

  private async describe(result: Result | undefined): Promise<void> {
    const before = this.asked;
    const same =
      result && before
        ? result.scenario === before.scenario && sameRoute(result.route, before.route)
        : result === before;
    if (same) return;
    this.asked = result;
    const description = result && (await this.app.map.describe(result.route).catch(() => undefined));
    if (this.asked !== result) return;
    [this.result, this.description] = [result, description];
    this.changed.emit();
  }
}
