// The card table, in the playground.

import type { Tables } from "../../src/protocol";
import { PACE_FACTORS } from "../../src/table/pacing/rhythm";
import { TablePresenter } from "../../src/table/presenter";
import type { Pace, Seating, TableAction, TableState } from "../../src/table/state";
import { Engine, Refusal } from "../engine/Engine";
import { Frame } from "./Frame";
import type { GameSource } from "./source";
import { WorkerGame } from "./WorkerGame";

const PACE_KEY = "pip.pace";

export class TablePane {
  /** `playAtOnce`, `open`, `noteEdit` and `seating` are for the page around it. */
  readonly presenter: TablePresenter;
  private readonly frame: Frame<TableState, TableAction>;
  private pace = savedPace();
  private lastSeating?: Seating;

  constructor(source: GameSource) {
    const engine = new Engine();
    this.frame = new Frame("table.html", "Card table", () => this.presenter);
    this.presenter = new TablePresenter({
      tables: () => engine.call<Tables>("game/tables", { text: source.text() }),
      start: (seating, screen) => WorkerGame.start(source.text(), seating, screen),
      isMisfit: (error) => error instanceof Refusal && error.isMisfit,
      lastSeating: () => this.lastSeating,
      remember: (seating) => (this.lastSeating = seating),
      pace: () => this.pace,
      setPace: (pace) => {
        this.pace = pace;
        this.frame.redraw();
        savePace(pace);
      },
      reveal: (line) => source.reveal(line),
      redraw: () => this.frame.redraw(),
    });
  }

  /** It must stay in its place in the document, for a frame that is moved starts again. */
  get element(): HTMLIFrameElement {
    return this.frame.element;
  }

  /** Ends the game, before the source becomes another one. */
  clear(): void {
    this.lastSeating = undefined;
    this.presenter.dispose();
    this.frame.redraw();
  }
}

function savedPace(): Pace {
  try {
    const saved = localStorage.getItem(PACE_KEY) ?? "";
    return Object.hasOwn(PACE_FACTORS, saved) ? (saved as Pace) : "normal";
  } catch {
    return "normal";
  }
}

function savePace(pace: Pace): void {
  try {
    localStorage.setItem(PACE_KEY, pace);
  } catch {
    // In a store that is full or closed, the pace lasts until the page does.
  }
}
