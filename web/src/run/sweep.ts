import type { Scenario } from "../model/scenario";
import { type Result, resultOf, type Settings } from "../model/search";
import { Islands } from "./islands";
import { SearchDriver } from "./search-driver";

/** On a large problem each budget gets about this long, which shows the shape of the curve. */
const maxMilliseconds = 4000;

/** Plans each of several scenarios at full speed, a few at a time. */
export class Sweep {
  private readonly drivers = new Set<SearchDriver>();
  private cancelled = false;

  /** Each run ends after `evaluations` at the latest. */
  constructor(
    private readonly settings: Settings,
    private readonly evaluations: number,
    private readonly onResult: (result: Result) => void,
  ) {}

  /** Never settles if it is cancelled. */
  async plan(scenarios: Scenario[], workers: number): Promise<void> {
    const waiting = [...scenarios];
    const work = async () => {
      for (let next = waiting.shift(); next && !this.cancelled; next = waiting.shift())
        this.onResult(await this.planOne(next));
    };
    await Promise.all(Array.from({ length: workers }, work));
  }

  cancel(): void {
    this.cancelled = true;
    for (const driver of this.drivers) driver.close();
  }

  private planOne(scenario: Scenario): Promise<Result> {
    const islands = new Islands(scenario, { ...this.settings, evaluations: this.evaluations }, () => 0);
    let began: number | undefined;
    return new Promise((resolve, fail) => {
      const driver = new SearchDriver(
        Promise.resolve(islands),
        { perFrame: () => Infinity, sliceMilliseconds: () => 250, catchUpTo: 0 },
        {
          fail,
          report: (snapshot) => {
            began ??= performance.now();
            if (!snapshot.stop && performance.now() - began < maxMilliseconds) return;
            driver.close();
            this.drivers.delete(driver);
            resolve(resultOf(scenario, this.settings, { ...snapshot, stop: snapshot.stop ?? "limit" }));
          },
        },
      );
      this.drivers.add(driver);
      driver.play();
    });
  }
}
