/** What a page tells its host besides actions: it is ready for a first state, or for another. */
export type Readiness = "loaded" | "drawn";

export const isReadiness = (message: unknown): message is Readiness =>
  message === "loaded" || message === "drawn";

/** Changes that come closer together than this, in milliseconds, are drawn as one. */
const FRAME = 16;

/** Only one state is on its way to a page at a time, so a slow page skips states and none pile up. */
export class Redrawer {
  private isStale = true;
  private isBusy = true;

  constructor(private readonly sendState: () => void) {}

  redraw(): void {
    this.isStale = true;
    if (this.isBusy) return;
    this.isBusy = true;
    setTimeout(() => {
      this.isStale = false;
      this.sendState();
    }, FRAME);
  }

  hear(readiness: Readiness): void {
    this.isBusy = false;
    if (readiness === "loaded" || this.isStale) this.redraw();
  }
}
