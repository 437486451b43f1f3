import type { MapView } from "../map/view";
import type { Settings } from "../model/search";
import type { Driver, Listener } from "./driver";

/** Has the map's own loop do the run, a fixed number of evaluations a frame. */
export class MapDriver implements Driver {
  private readonly stopListening: () => void;
  private readonly started: Promise<void>;
  private closed = false;
  private live = false;

  constructor(
    private readonly map: MapView,
    settings: Settings,
    private readonly listener: Listener,
  ) {
    // Until the start has been answered, any progress is that of the run before.
    this.stopListening = map.on("progress", (snapshot) => this.live && listener.report(snapshot));
    this.started = map.start(settings).then(
      (snapshot) => {
        this.live = !this.closed;
        if (this.live && snapshot.stop) listener.report(snapshot);
      },
      (cause) => this.fail(cause),
    );
  }

  play(): void {
    this.map.play();
  }

  async pause(): Promise<void> {
    this.map.pause();
    await this.started;
  }

  async step(evaluations: number): Promise<void> {
    await this.started;
    if (this.live) await this.map.step(evaluations).catch((cause) => this.fail(cause));
  }

  close(): void {
    [this.closed, this.live] = [true, false];
    this.stopListening();
    this.map.pause();
  }

  private fail(cause: unknown): void {
    if (!this.closed) this.listener.fail(cause);
  }
}
