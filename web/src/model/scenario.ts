// The scenario and plan files, version 1. Treat every value as immutable.

/** All of a scenario's points have x and y, or all have lat and lon. */
export interface Point {
  x?: number;
  y?: number;
  lat?: number;
  lon?: number;
}

export interface Site extends Point {
  id: string;
  name?: string;
  weight?: number;
  required?: boolean;
  turnRadius?: number;
}

export type TurnModel = "waypoint" | "dubins";

export type UnitName = "km" | "nm" | "mi" | "m" | "ft";

/** What the budget and the turn radius were worked out from, in metres, seconds and degrees. */
export interface Aircraft {
  speed?: number;
  endurance?: number;
  reserve?: number;
  bankAngle?: number;
}

export interface Scenario {
  version: 1;
  name?: string;
  start: Point & { heading?: number };
  finish?: Point;
  budget: number;
  turnRadius?: number;
  turnModel?: TurnModel;
  sensorRange?: number;
  roundLegs?: boolean;
  unit?: UnitName;
  aircraft?: Aircraft;
  sites: Site[];
  fixedOrder?: string[];
}

export interface Segment {
  kind: "line" | "arc";
  from: [number, number];
  to: [number, number];
  center?: [number, number];
  sweep?: number;
}

export interface Plan {
  version: 1;
  engine: string;
  seed: number;
  evaluations: number;
  score: number;
  length: number;
  visits: string[];
  covered: string[];
  origin?: { lat: number; lon: number };
  path: Segment[];
}

export const isGeographic = (scenario: Scenario): boolean => scenario.start.lat !== undefined;

export const siteLabel = (site: Site): string => site.name || site.id;

export function aircraftWithout(aircraft: Aircraft | undefined, ...keys: (keyof Aircraft)[]): Aircraft | undefined {
  const kept = Object.entries(aircraft ?? {}).filter(([key, value]) => value && !keys.includes(key as keyof Aircraft));
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** A budget that is set directly no longer follows from the aircraft's endurance. */
export function withBudget(scenario: Scenario, budget: number): Scenario {
  return { ...scenario, budget, aircraft: aircraftWithout(scenario.aircraft, "endurance", "reserve") };
}
