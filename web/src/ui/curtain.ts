/** Covers the map while the page loads. */
export class Curtain {
  private readonly element = document.getElementById("curtain") as HTMLElement;

  progress(fraction: number): void {
    const bar = this.element.querySelector("progress");
    if (bar) bar.value = fraction;
  }

  lift(): void {
    this.element.remove();
  }

  /** Stays down, for a message that says why. */
  fail(): void {
    const status = document.querySelector("[data-testid=status]") as HTMLElement;
    status.dataset.state = "error";
    status.textContent = "The planner cannot start";
    this.element.replaceChildren();
    document.body.classList.add("failed");
  }
}
