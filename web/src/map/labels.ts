import { type Facts, spellPlaces } from "./facts";
import { part } from "./parts";
import { type Box, Placement } from "./placement";
import type { Point, ViewReport } from "./reports";

export interface LabelSource {
  view: ViewReport;
  facts: Facts;
  /** The overlays' captions, by site. */
  captions: Map<number, string>;
  editing: boolean;
  /** The controls that lie over the map. */
  obstacles: Box[];
}

interface Label {
  text: string;
  style: keyof typeof fonts;
  box: Box;
}

const lineHeight = 15;
const endRadius = 12;
const longestName = 28;
/** Each label needs about this many square pixels of the map, or the text would bury the route. */
const areaPerLabel = 9000;

const fonts = { end: "650 12px", site: "450 11.5px", grid: "400 10.5px", badge: "700 11px" };

/**
 * Puts the text on the map, such that none of it collides. Each label is a small
 * layer of its own: one canvas for all would be blended over the map in every frame.
 */
export class Labels {
  readonly element = part("div", "labels");
  private readonly ruler = document.createElement("canvas").getContext("2d");
  private readonly widths = new Map<string, number>();
  private shown = new Map<string, HTMLElement>();
  private family = "sans-serif";

  /** Call it when the fonts have changed. */
  remeasure(): void {
    this.widths.clear();
    this.family = getComputedStyle(this.element).fontFamily || this.family;
  }

  draw(source: LabelSource): void {
    const shown = new Map<string, HTMLElement>();
    const snap = (value: number) => Math.round(value * devicePixelRatio) / devicePixelRatio;
    for (const { text, style, box } of this.place(source)) {
      let key = style + text;
      while (shown.has(key)) key += "\n";
      const label = this.shown.get(key) ?? this.element.appendChild(part("span", "label"));
      if (!this.shown.delete(key)) {
        Object.assign(label.dataset, { text, style });
        label.style.font = `${fonts[style]}/${lineHeight}px ${this.family}`;
      }
      label.style.translate = `${snap(box.x)}px ${snap(box.y)}px`;
      shown.set(key, label);
    }
    for (const label of this.shown.values()) label.remove();
    this.shown = shown;
  }

  private measure(text: string, style: Label["style"]): number {
    const key = style + text;
    let width = this.widths.get(key);
    if (width === undefined && this.ruler) {
      if (this.widths.size > 5000) this.widths.clear();
      this.ruler.font = `${fonts[style]} ${this.family}`;
      width = this.ruler.measureText(text).width + (style === "badge" ? 8 : 4);
      this.widths.set(key, width);
    }
    return width ?? 0;
  }

  private place({ view, facts, captions, editing, obstacles }: LabelSource): Label[] {
    const labels: Label[] = [];
    const room = new Placement(view.camera.size);
    const put = (text: string, style: Label["style"], { at, radius }: Disc) => {
      const box = room.beside(at, radius, this.measure(text, style), lineHeight);
      if (box) labels.push({ text, style, box });
    };
    const sites = discsOf(view, facts);
    const start = { at: view.start, radius: endRadius };
    const finish = { at: view.finish, radius: endRadius };
    for (const box of [...obstacles, ...[start, finish, ...(view.crowded ? [] : sites)].map(boxOf)]) room.reserve(box);

    if (editing || facts.start.heading !== undefined) {
      const stalk = { x: (view.start.x + view.heading.x) / 2, y: (view.start.y + view.heading.y) / 2 };
      for (const at of [stalk, view.heading]) room.reserve(boxOf({ at, radius: endRadius }));
    }

    const roundTrip = start.at.x === finish.at.x && start.at.y === finish.at.y;
    put(roundTrip ? "Start and finish" : "Start", "end", start);
    if (!roundTrip) put("Finish", "end", finish);
    const placesOf = (site: number) => facts.places.get(facts.sites[site]?.id ?? "");
    const most = (view.camera.size.x * view.camera.size.y) / areaPerLabel;
    const withBadges = sites.filter(({ site }) => placesOf(site)).length <= 2 * most;
    for (const disc of sites) {
      const places = withBadges && placesOf(disc.site);
      const caption = captions.get(disc.site);
      if (caption) put(caption, "end", { ...disc, radius: disc.radius + 5 });
      if (places) put(spellPlaces(places), "badge", disc);
    }
    for (const { text, meridian, at } of view.grid) {
      const width = this.measure(text, "grid");
      const inside = (value: number, extent: number, limit: number) => Math.max(3, Math.min(limit - extent - 3, value));
      const x = inside(at.x - width / 2, width, view.camera.size.x);
      const y = inside(at.y - (meridian ? 0 : lineHeight / 2), lineHeight, view.camera.size.y);
      const box = { x, y, width, height: lineHeight };
      if (room.take(box)) labels.push({ text, style: "grid", box });
    }
    // On a plane, bare ids are clutter until one looks closer or edits.
    const withIds = facts.geographic || editing || view.zoom > 1.4;
    const limit = labels.length + most;
    for (const disc of view.crowded ? [] : sites) {
      const site = facts.sites[disc.site];
      const text = site?.name || (withIds ? site?.id : "");
      if (text && labels.length < limit) put(shorten(text), "site", disc);
    }
    return labels;
  }
}

interface Disc {
  at: Point;
  radius: number;
}

function discsOf({ sites }: ViewReport, facts: Facts): (Disc & { site: number })[] {
  return Array.from({ length: sites.length / 4 }, (_, index) => {
    const [site = 0, x = 0, y = 0, radius = 0] = sites.slice(4 * index, 4 * index + 4);
    return { site, at: { x, y }, radius: facts.sites[site]?.required ? (radius + 3) * 1.3 : radius };
  });
}

function boxOf({ at, radius }: Disc): Box {
  return { x: at.x - radius, y: at.y - radius, width: 2 * radius, height: 2 * radius };
}

function shorten(text: string): string {
  const letters = Array.from(text.slice(0, 4 * longestName));
  return letters.length > longestName ? `${letters.slice(0, longestName - 1).join("")}…` : text;
}
