import { feature, mesh } from "topojson-client";

type Topology = Parameters<typeof mesh>[0];
type Shapes = NonNullable<Parameters<typeof mesh>[1]>;

/** Packs world-atlas's coasts and borders as game/internal/earth reads them. */
export function packWorld(atlas: unknown): Uint8Array {
  const topology = atlas as Topology;
  const { land, countries } = topology.objects as Record<"land" | "countries", Shapes>;
  const values: number[] = [];
  const add = (line: number[][], sign: number) => {
    values.push(sign * line.length);
    for (const [lon = 0, lat = 0] of line) values.push(lon, lat);
  };

  const shapes = feature(topology, land);
  for (const { geometry } of "features" in shapes ? shapes.features : [shapes]) {
    if (geometry.type !== "MultiPolygon") continue;
    // The atlas closes Antarctica with a ring round the pole, which is no coast.
    const isCoast = (ring: number[][]) => ring.some(([, lat = 0]) => lat > -89);
    for (const ring of geometry.coordinates.flat().filter(isCoast)) add(ring, 1);
  }
  for (const border of mesh(topology, countries, (one, other) => one !== other).coordinates) add(border, -1);
  return new Uint8Array(Float32Array.from(values).buffer);
}
