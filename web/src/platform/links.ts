/** Opens what a fragment (without its "#") stands for. Resolves to false if it is not of this kind. */
export type LinkHandler = (fragment: string) => Promise<boolean>;

/** Hands the address's fragment to the features: at start-up, on a pasted link and on Back. */
export class Links {
  private readonly handlers: LinkHandler[] = [];

  /** Call this in `mount`, so as to be asked at start-up. */
  handle(handler: LinkHandler): void {
    this.handlers.push(handler);
  }

  /** Asks every handler, since a fragment may have a part for each. Resolves to whether any took it. */
  async follow(fragment: string): Promise<boolean> {
    let taken = false;
    for (const handler of this.handlers) taken = (await handler(fragment)) || taken;
    return taken;
  }
}
