// One of the pages of `web/src`, in a frame of its own, since each takes a whole document.

import type { Presenter } from "../../src/host";

/** Changes that come closer together than this, in milliseconds, are drawn as one. */
const FRAME = 16;

export class Frame<State, Action> {
  readonly element = document.createElement("iframe");
  private isStale = true;
  /** Only one state is on its way at a time, so a slow page skips states and none pile up. */
  private isBusy = true;

  constructor(
    page: string,
    title: string,
    private readonly presenter: () => Presenter<State, Action>,
  ) {
    Object.assign(this.element, { src: page, title });
    addEventListener("message", (event: MessageEvent<Action | "loaded" | "drawn">) => {
      const { data, source, origin } = event;
      if (source !== this.element.contentWindow || origin !== location.origin) return;
      if (data !== "loaded" && data !== "drawn") return void presenter().act(data);
      this.isBusy = false;
      if (data === "loaded" || this.isStale) this.redraw();
    });
  }

  redraw(): void {
    this.isStale = true;
    if (this.isBusy) return;
    this.isBusy = true;
    setTimeout(() => {
      this.isStale = false;
      this.element.contentWindow?.postMessage(this.presenter().state(), location.origin);
    }, FRAME);
  }
}
