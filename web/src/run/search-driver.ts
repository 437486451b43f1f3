import type { Snapshot } from "../model/search";
import type { Driver, Listener, Search } from "./driver";

export interface Pacing {
  /** Evaluations a frame, or Infinity for full speed. */
  perFrame(): number;
  /** How long one advance should take at full speed: the wait for a pause, and between pictures. */
  sliceMilliseconds(): number;
  /** Up to this many evaluations were made before, and are made again at full speed. */
  catchUpTo: number;
}

/** Advances a `Search`, once a frame or as fast as it goes. */
export class SearchDriver implements Driver {
  private queue: Promise<void> = Promise.resolve();
  private playing?: object;
  private closed = false;
  private evaluations = 0;
  private slice = 16;

  constructor(
    private readonly search: Promise<Search>,
    private readonly pacing: Pacing,
    private readonly listener: Listener,
  ) {}

  play(): void {
    if (this.playing) return;
    const turn = {};
    this.playing = turn;
    this.enqueue(async () => {
      while (this.playing === turn) {
        const behind = this.pacing.catchUpTo - this.evaluations;
        const perFrame = behind > 0 ? Infinity : this.pacing.perFrame();
        // Full speed waits for no frame and no timer, both of which a hidden tab holds back.
        const frame = perFrame < Infinity && new Promise(requestAnimationFrame);
        await this.advance(Math.min(perFrame, behind > 0 ? behind : Infinity));
        await frame;
      }
    });
  }

  pause(): Promise<void> {
    this.playing = undefined;
    return this.queue;
  }

  step(evaluations: number): Promise<void> {
    this.playing = undefined;
    return this.enqueue(async () => {
      const target = Math.max(this.evaluations, this.pacing.catchUpTo) + evaluations;
      let snapshot: Snapshot | undefined;
      do snapshot = await this.advance(target - this.evaluations);
      while (snapshot && !snapshot.stop && this.evaluations < target);
    });
  }

  /** Notes that the search has been moved to another point of its run. */
  moved(evaluations: number): void {
    this.evaluations = evaluations;
    this.pacing.catchUpTo = 0;
  }

  close(): void {
    [this.closed, this.playing] = [true, undefined];
    this.search.then(
      (search) => search.close(),
      () => {},
    );
  }

  private enqueue(task: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(task).catch((cause) => {
      this.playing = undefined;
      if (!this.closed) this.listener.fail(cause);
    });
    return this.queue;
  }

  /** Makes as many of these evaluations as fit a slice of time. How a run is cut does not change it. */
  private async advance(wanted: number): Promise<Snapshot | undefined> {
    const search = await this.search;
    if (this.closed) return undefined;
    const [count, began] = [Math.min(wanted, this.slice), performance.now()];
    const snapshot = await search.advance(count);
    if (this.closed) return undefined;
    const growth = Math.min(4, Math.max(0.5, this.pacing.sliceMilliseconds() / (performance.now() - began)));
    if (count === this.slice) this.slice = Math.max(16, Math.round(count * growth));
    this.evaluations = snapshot.evaluations;
    if (snapshot.stop) this.playing = undefined;
    this.listener.report(snapshot);
    return snapshot;
  }
}
