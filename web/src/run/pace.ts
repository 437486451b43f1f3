import type { Scenario } from "../model/scenario";
import type { Route } from "../model/search";

/** Ten seconds' worth at 60 frames a second, less the frames that a busy search misses. */
const framesToConverge = 400;
/** Hurrying toward a far limit must not make the frames long. */
const maxHurriedPace = 1000;

/** Past this, a frame's evaluations would hold up the page, so a worker makes them. */
export const fitsTheMapLoop = (scenario: Scenario): boolean => scenario.sites.length <= 500;

/** Up to this, planning again in the map's loop keeps up with a drag. */
export const replansLive = (scenario: Scenario): boolean => scenario.sites.length <= 200;

/** Evaluations a frame that make a run last about ten seconds, unless its limit is too far off for that. */
export function defaultPace(effort: number, limit: number | undefined, framesPerSecond: number): number {
  const converging = Math.min(limit || effort, effort) / ((framesToConverge * framesPerSecond) / 60);
  const hurried = limit && limit > effort ? Math.min(limit, 10 * effort) / framesToConverge : 0;
  return Math.max(1, Math.round(Math.max(converging, Math.min(hurried, maxHurriedPace))));
}

export const replanPace = (effort: number): number => Math.max(1, Math.round(effort / 30));

/** How many members are worth drawing: the map is as full with a few long routes as with many short ones. */
export const membersToDraw = (scenario: Scenario): number =>
  Math.min(200, Math.ceil(12_000 / (scenario.sites.length + 1)));

export const maxWorkers = 64;

export const defaultWorkers = (): number => Math.min(maxWorkers, navigator.hardwareConcurrency || 1);

/** Drawing or describing such a route for every snapshot would leave no time for panning. */
export const isLong = (route: Route): boolean => (route.visits?.length ?? 0) > 1000;
