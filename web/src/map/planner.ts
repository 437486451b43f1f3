// The planner's values as JSON. Each mirrors the Go type of the same name.

/** Sites by their index in the scenario, in flying order. */
export interface Route {
  visits: number[] | null;
  headings?: number[];
}

export interface RunSettings {
  engine?: string;
  seed: number;
  evaluations?: number;
  population?: number;
  workers?: number;
  knobs?: object;
}

export interface Member {
  id: number;
  island: number;
  parents: [number, number];
  operator: string;
  route: Route;
  score: number;
  length: number;
  fitness: number;
  feasible: boolean;
}

export interface Snapshot {
  evaluations: number;
  generation: number;
  stop?: "limit" | "stalled" | "impossible";
  best: Member;
  population: number;
  meanScore: number;
  members?: Member[];
}

/** A route as the map measures it. Lengths are in the scenario's own unit. */
export interface RouteDescription {
  score: number;
  length: number;
  straightLength: number;
  /** How many sites are overflown, and how many score in all. */
  visited: number;
  covered: number;
  /** Why the route is no plan: it is over the budget. */
  overBudget?: string;
  legs: LegDescription[];
}

export interface LegDescription {
  /** The index of the site that the leg ends at, or -1 for the finish. */
  site: number;
  length: number;
  /** The length and score of the flight up to the leg's end. */
  total: number;
  score: number;
  /** The way that the aircraft first turns on this leg. */
  turn: "left" | "right" | "";
  /** The sites that first score on this leg. */
  gained: number[];
}
