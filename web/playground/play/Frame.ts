// One of the pages of `web/src`, in a frame of its own, since each takes a whole document.

import type { Presenter } from "../../src/host";
import { isReadiness, Redrawer, type Readiness } from "../../src/Redrawer";

export class Frame<State, Action> {
  readonly element = document.createElement("iframe");
  private readonly redrawer: Redrawer;

  constructor(page: string, title: string, presenter: () => Presenter<State, Action>) {
    Object.assign(this.element, { src: page, title });
    this.redrawer = new Redrawer(() =>
      this.element.contentWindow?.postMessage(presenter().state(), location.origin),
    );
    addEventListener("message", ({ data, source, origin }: MessageEvent<Action | Readiness>) => {
      if (source !== this.element.contentWindow || origin !== location.origin) return;
      if (isReadiness(data)) this.redrawer.hear(data);
      else void presenter().act(data);
    });
  }

  redraw(): void {
    this.redrawer.redraw();
  }
}
