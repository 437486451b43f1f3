import type { Colors } from "./colors";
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
  style: "end" | "site" | "grid" | "badge";
  box: Box;
}

const lineHeight = 15;
const endRadius = 12;
const longestName = 28;
/** Each label needs about this many square pixels of the map, or the text would bury the route. */
const areaPerLabel = 9000;

/** Draws the text on the map, such that none of it collides. */
export class Labels {
  readonly element = part("canvas", "labels");
  private readonly context = this.element.getContext("2d");
  private readonly widths = new Map<string, number>();
  private fonts = { end: "", site: "", grid: "", badge: "" };
  private inks = { halo: "", strong: "", muted: "" };

  restyle(colors: Colors): void {
    this.widths.clear();
    const family = getComputedStyle(this.element).fontFamily;
    const font = (weight: number, size: number) => `${weight} ${size}px ${family}`;
    this.fonts = { end: font(650, 12), site: font(450, 11.5), grid: font(400, 10.5), badge: font(700, 11) };
    const ink = (name: string) => colors.css(`var(--map-${name})`);
    this.inks = { halo: ink("land"), strong: ink("ink"), muted: ink("text") };
  }

  draw(source: LabelSource): void {
    const { context, element } = this;
    if (!context) return;
    const { x, y } = source.view.camera.size;
    const [width, height] = [Math.round(x * devicePixelRatio), Math.round(y * devicePixelRatio)];
    if (element.width !== width || element.height !== height) {
      Object.assign(element, { width, height });
      Object.assign(element.style, { width: `${x}px`, height: `${y}px` });
    }
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, x, y);
    Object.assign(context, { textAlign: "center", textBaseline: "middle", lineJoin: "round", lineWidth: 3 });
    for (const { text, style, box } of this.place(source, context)) {
      const at = [Math.round(box.x + box.width / 2), Math.round(box.y + box.height / 2) + 0.5] as const;
      context.font = this.fonts[style];
      context.fillStyle = style === "site" || style === "grid" ? this.inks.muted : this.inks.strong;
      if (style === "badge") {
        context.beginPath();
        context.roundRect(Math.round(box.x), Math.round(box.y), Math.round(box.width), box.height, 3);
        context.fill();
        context.fillStyle = this.inks.halo;
      } else {
        context.strokeStyle = this.inks.halo;
        context.strokeText(text, ...at);
      }
      context.fillText(text, ...at);
    }
  }

  private measure(context: CanvasRenderingContext2D, text: string, style: Label["style"]): number {
    const key = style + text;
    let width = this.widths.get(key);
    if (width === undefined) {
      if (this.widths.size > 5000) this.widths.clear();
      context.font = this.fonts[style];
      width = context.measureText(text).width + (style === "badge" ? 8 : 4);
      this.widths.set(key, width);
    }
    return width;
  }

  private place({ view, facts, captions, editing, obstacles }: LabelSource, context: CanvasRenderingContext2D) {
    const labels: Label[] = [];
    const room = new Placement(view.camera.size);
    const put = (text: string, style: Label["style"], { at, radius }: Disc) => {
      const box = room.beside(at, radius, this.measure(context, text, style), lineHeight);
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
    for (const disc of sites) {
      const places = facts.places.get(facts.sites[disc.site]?.id ?? "");
      const caption = captions.get(disc.site);
      if (caption) put(caption, "end", { ...disc, radius: disc.radius + 5 });
      if (places) put(spellPlaces(places), "badge", disc);
    }
    for (const { text, meridian, at } of view.grid) {
      const width = this.measure(context, text, "grid");
      const inside = (value: number, extent: number, limit: number) => Math.max(3, Math.min(limit - extent - 3, value));
      const x = inside(at.x - width / 2, width, view.camera.size.x);
      const y = inside(at.y - (meridian ? 0 : lineHeight / 2), lineHeight, view.camera.size.y);
      const box = { x, y, width, height: lineHeight };
      if (room.take(box)) labels.push({ text, style: "grid", box });
    }
    // On a plane, bare ids are clutter until one looks closer or edits.
    const withIds = facts.geographic || editing || view.zoom > 1.4;
    const most = labels.length + (view.camera.size.x * view.camera.size.y) / areaPerLabel;
    for (const disc of view.crowded ? [] : sites) {
      const site = facts.sites[disc.site];
      const text = site?.name || (withIds ? site?.id : "");
      if (text && labels.length < most) put(shorten(text), "site", disc);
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
