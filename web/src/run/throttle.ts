/** Runs a task at once, but after that only the latest of those that come during its rest. */
export class Throttle {
  private timer?: ReturnType<typeof setTimeout>;
  private waiting?: () => void;

  /** A rest of 0 also cuts short the one in progress. */
  run(task: () => void, restMilliseconds: number): void {
    if (this.timer !== undefined && restMilliseconds > 0) {
      this.waiting = () => this.run(task, restMilliseconds);
      return;
    }
    this.cancel();
    task();
    if (restMilliseconds === 0) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.waiting?.();
    }, restMilliseconds);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = this.waiting = undefined;
  }
}
