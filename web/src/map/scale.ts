import { spellLength, spellPosition } from "./facts";
import { glyph, part } from "./parts";
import type { ViewReport } from "./reports";
import type { LengthUnit, Position } from "./view";

const longestBar = 110;

/** The corner with the pointer's position, the north arrow, the scale bar and the coasts' credit. */
export class Scale {
  private readonly position = part("span", "position");
  private readonly bar = part("span", "bar");
  private readonly needle = glyph({ needle: "M10 1l5 17-5-4z", ink: "M10 1L5 18l5-4 5 4z" });
  private readonly north = part("span", "north", "N", this.needle);
  private readonly credit = part("span", "credit", "Made with Natural Earth");
  /** All but the position, which comes and goes with the pointer. */
  readonly steady = part("div", "steady", part("span", "gauges", this.north, this.bar), this.credit);
  readonly element = part("div", "scale", this.position, this.steady);

  constructor() {
    this.north.hidden = this.credit.hidden = true;
    this.north.setAttribute("role", "img");
  }

  show(view: ViewReport, unit: LengthUnit, geographic: boolean): void {
    const most = longestBar / view.camera.scale / unit.size;
    const power = 10 ** Math.floor(Math.log10(most));
    const length = ([5, 2].find((factor) => factor * power <= most) ?? 1) * power * unit.size;
    this.bar.textContent = spellLength(length, unit);
    this.bar.style.width = `${length * view.camera.scale}px`;
    this.north.hidden = !geographic;
    this.north.setAttribute("aria-label", `North is ${Math.round(view.north + 360) % 360}° clockwise from the top`);
    this.needle.style.rotate = `${view.north}deg`;
    this.credit.hidden = !view.coasts;
  }

  showPosition(position: Position | undefined): void {
    this.position.textContent = position ? spellPosition(position) : "";
  }
}
