/** A measure is rounded to one of these, so that a computer keeps to one pace. */
const usualRates = [15, 20, 30, 60, 120];
const measureMilliseconds = 1000;
/** A longer wait is a hidden tab or a start-up, and says nothing of the display. */
const longestGap = 500;

/** How many frames a second an animated run gets here, judged from its first second. */
export class FrameRate {
  perSecond = 60;
  private stretch?: { began: number; last: number; firstFrame: number };
  private measured = false;

  /** Measures once more. The last rate holds meanwhile. */
  restart(): void {
    [this.stretch, this.measured] = [undefined, false];
  }

  /** Drops the frames counted so far, as when the run was moved by hand. */
  interrupt(): void {
    this.stretch = undefined;
  }

  /** Takes the number of frames so far, and the time in milliseconds. */
  note(frame: number, now: number): void {
    if (this.measured) return;
    if (!this.stretch || now - this.stretch.last > longestGap)
      this.stretch = { began: now, last: now, firstFrame: frame };
    const { began, firstFrame } = this.stretch;
    this.stretch.last = now;
    if (now - began < measureMilliseconds) return;
    const rate = (1000 * (frame - firstFrame)) / (now - began);
    this.perSecond = usualRates.reduce((a, b) => (Math.abs(b - rate) < Math.abs(a - rate) ? b : a));
    this.measured = true;
  }
}
