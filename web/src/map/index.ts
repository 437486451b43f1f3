import { MapClient } from "./client";
import type { MapAssets, MapView } from "./view";
import "./glyphs.css";
import "./map.css";
import "./palette.css";

export type * from "./planner";
export type * from "./view";

/** Fills the host with the map, and starts loading it. */
export function mountMap(host: HTMLElement, assets: MapAssets): MapView {
  return new MapClient(host, assets);
}
