import type { LengthUnit, Position } from "./view";

/** The part of a scenario that the map puts into words. */
interface Stated {
  start: Position & { heading?: number };
  sensorRange?: number;
  fixedOrder?: string[];
  sites: { id: string; name?: string; weight?: number; required?: boolean; turnRadius?: number }[];
}

export interface Facts extends Stated {
  geographic: boolean;
  anyRequired: boolean;
  weightsDiffer: boolean;
  /** Each site's places in the fixed order, from 1, by its id. */
  places: Map<string, number[]>;
}

export function placesInOrder(fixedOrder: string[] = []): Map<string, number[]> {
  const places = new Map<string, number[]>();
  fixedOrder.forEach((id, index) => {
    const earlier = places.get(id);
    if (earlier) earlier.push(index + 1);
    else places.set(id, [index + 1]);
  });
  return places;
}

/** Takes a scenario that the planner has accepted. */
export function factsOf(scenario: object): Facts {
  const stated = scenario as Stated;
  const anyRequired = stated.sites.some((site) => site.required);
  const weightsDiffer = stated.sites.some((site) => (site.weight ?? 1) !== (stated.sites[0]?.weight ?? 1));
  const geographic = "lat" in stated.start;
  return { ...stated, places: placesInOrder(stated.fixedOrder), anyRequired, weightsDiffer, geographic };
}

const digits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export function spellLength(length: number, unit: LengthUnit): string {
  return `${digits.format(length / unit.size)} ${unit.symbol}`.trim();
}

export function spellPosition(at: Position): string {
  if ("x" in at) return `x ${at.x}, y ${at.y}`;
  return `${Math.abs(at.lat)}°${at.lat < 0 ? "S" : "N"} ${Math.abs(at.lon)}°${at.lon < 0 ? "W" : "E"}`;
}

/** Lists places in the fixed order, which may be very many. */
export function spellPlaces(places: number[]): string {
  return places.slice(0, 4).join(", ") + (places.length > 4 ? "…" : "");
}
