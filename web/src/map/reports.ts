// What game/internal/board tells the page so that it can draw the text. Points are in CSS pixels.

import type { Handle, Position } from "./view";

export interface Point {
  x: number;
  y: number;
}

export interface ViewReport {
  camera: { scale: number; size: Point };
  fitted: boolean;
  zoom: number;
  north: number;
  coasts: boolean;
  start: Point;
  finish: Point;
  heading: Point;
  /** The index, x, y and radius of each site in view, the most important first. */
  sites: number[];
  crowded: boolean;
  grid: { text: string; meridian: boolean; at: Point }[];
}

export interface HoverReport {
  position?: Position;
  target?: Handle;
  at: Point;
  fate?: "missed" | "seen" | "overflown";
  detour?: number;
}

export interface LegendReport {
  route: boolean;
  outOfDate: boolean;
  overBudget: boolean;
  members: number;
}
