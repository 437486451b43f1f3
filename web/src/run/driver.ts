import type { Scenario } from "../model/scenario";
import type { Settings, Snapshot } from "../model/search";

/** Why a run is going: `replan` follows an edit, and `replay` finds a given result again. */
export type Mode = "animated" | "full" | "replan" | "replay";

/** Moves one run along. It reports to the `Listener` that it was made with. */
export interface Driver {
  play(): void;
  /** Resolves when the last snapshot has been reported. */
  pause(): Promise<void>;
  step(evaluations: number): Promise<void>;
  /** Ends the run; nothing is reported afterwards. */
  close(): void;
}

export interface Listener {
  report(snapshot: Snapshot): void;
  fail(cause: unknown): void;
}

/** A run that lives outside the map, as in a worker. */
export interface Search {
  /** Makes this many more evaluations, perhaps none. The snapshot has the members to draw. */
  advance(evaluations: number): Promise<Snapshot>;
  close(): void;
}

export type OpenSearch = (scenario: Scenario, settings: Settings) => Search | Promise<Search>;
