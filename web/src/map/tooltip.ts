import { type Facts, spellLength, spellPlaces } from "./facts";
import { part } from "./parts";
import type { HoverReport } from "./reports";
import type { LengthUnit } from "./view";

const gap = 24;

/** Says what the pointer is on. */
export class Tooltip {
  readonly element = part("div", "tooltip");
  private spelled = "";

  constructor() {
    this.element.setAttribute("role", "status");
  }

  show(hover: HoverReport | undefined, facts: Facts, unit: LengthUnit): void {
    const [title, ...lines] = hover ? describe(hover, facts, unit) : [];
    const spelled = JSON.stringify([title, lines]);
    if (spelled !== this.spelled) {
      this.spelled = spelled;
      const heading = title === undefined ? [] : [part("strong", "tooltip-line", title)];
      this.element.replaceChildren(...heading, ...lines.map((line) => part("span", "tooltip-line", line)));
    }
    const room = this.element.parentElement;
    if (!hover || title === undefined || !room) return;
    const { offsetWidth: width, offsetHeight: height } = this.element;
    const x = Math.max(4, Math.min(room.clientWidth - width - 4, hover.at.x - width / 2));
    const y = hover.at.y - gap - height < 4 ? hover.at.y + gap : hover.at.y - gap - height;
    this.element.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  }
}

function describe({ target, fate, detour }: HoverReport, facts: Facts, unit: LengthUnit): string[] {
  const heading = facts.start.heading === undefined ? "Leaves in any direction" : `Heading ${facts.start.heading}°`;
  if (target === "start") return ["Start", heading];
  if (target === "heading") return [heading, "Drag to set the heading at the start"];
  if (target === "finish") return ["Finish"];
  const site = target === undefined ? undefined : facts.sites[target];
  if (!site) return [];

  const lines = [site.name || `Site ${site.id}`, `Weight ${site.weight ?? 1}${site.required ? ", required" : ""}`];
  const places = facts.places.get(site.id);
  if (places) lines.push(`Number ${spellPlaces(places)} in the fixed order`);
  if (site.turnRadius !== undefined) lines.push(`Turn radius ${spellLength(site.turnRadius, unit)}`);
  if (fate === "overflown") lines.push(facts.sensorRange ? "Overflown" : "Visited");
  if (fate === "seen") lines.push("Seen by the sensor");
  if (detour !== undefined) lines.push(`Missed: a visit would add about ${spellLength(detour, unit)}`);
  return lines;
}
