// The playtest's report, in the playground.

import { PlaytestPresenter } from "../../src/playtest/presenter";
import type { PlaytestAction, PlaytestState } from "../../src/playtest/state";
import type { Tables } from "../../src/protocol";
import type { TableRequest } from "../../src/table/requests";
import { Engine } from "../engine/Engine";
import { Frame } from "./Frame";
import type { GameSource, PlaytestMark } from "./source";
import { playInWorkers } from "./workerPlaytest";

export interface ReportListener {
  /** The user wants to watch one of the games. */
  show(game: TableRequest): Promise<void>;
  /** They are for the text as it is now. */
  mark(marks: PlaytestMark[]): void;
}

export class ReportPane {
  /** `open`, `noteEdit` and `state` are for the page around it. */
  presenter: PlaytestPresenter;
  private readonly frame: Frame<PlaytestState, PlaytestAction>;
  private readonly engine = new Engine();

  constructor(
    private readonly source: GameSource,
    private readonly listener: ReportListener,
  ) {
    this.frame = new Frame("report.html", "Playtest report", () => this.presenter);
    this.presenter = this.freshPresenter();
  }

  /** It must stay in its place in the document, for a frame that is moved starts again. */
  get element(): HTMLIFrameElement {
    return this.frame.element;
  }

  /** Stops the playtest and drops its report, before the source becomes another one. */
  clear(): void {
    this.presenter.stop();
    this.presenter = this.freshPresenter();
    this.frame.redraw();
  }

  private freshPresenter(): PlaytestPresenter {
    const { source, listener, engine } = this;
    return new PlaytestPresenter("your game", {
      source: () => Promise.resolve(source.text()),
      tables: () => engine.call<Tables>("game/tables", { text: source.text() }),
      async play(request, onProgress, stop) {
        const text = source.text();
        const { overview, marks } = await playInWorkers({ text, request, onProgress, stop });
        if (source.text() === text) listener.mark(marks);
        return overview;
      },
      show: (game) => listener.show(game),
      reveal: (line) => source.reveal(line),
      redraw: () => this.frame.redraw(),
    });
  }
}
