// The editor, the table and the report, joined to each other, and which of them is in view.

import type { WhatIf } from "../../src/playtest/state";
import type { Seating } from "../../src/table/state";
import type { GameEditor } from "../editor/contract";
import { createEditor } from "../editor/createEditor";
import { ReportPane } from "../play/ReportPane";
import { TablePane } from "../play/TablePane";

export type Pane = "text" | "table" | "report";

export interface StageListener {
  edited(text: string): void;
  played(): void;
  say(message: string): void;
  /** It must draw at once, for only what is in view can take the focus. */
  redraw(): void;
}

export class Stage {
  readonly editorElement = document.createElement("div");
  readonly editor: GameEditor;
  readonly table: TablePane;
  readonly report: ReportPane;
  /** Left out until the text has been checked. */
  problems?: { errors: number; warnings: number };
  /** Whether the table has the page to itself, as for a friend who came to play. */
  isTableOnly = false;
  /** Whether this game has been playtested, or is being. */
  hasReport = false;
  /** The one that a narrow page shows. */
  private front: Pane = "table";
  /** The one that a wide page shows beside the text. */
  private beside: Exclude<Pane, "text"> = "table";
  private readonly narrow = matchMedia("(width < 860px)");

  constructor(private readonly listener: StageListener) {
    const source = { text: () => this.editor.text(), reveal: (line: number) => this.reveal(line) };
    this.table = new TablePane(source);
    this.report = new ReportPane(source, {
      show: (game) => {
        this.focus("table");
        return this.table.presenter.open(game);
      },
      mark: (marks) => this.editor.mark(marks),
    });
    this.editor = createEditor(this.editorElement, {
      changed: (text) => {
        this.noteEdit();
        listener.edited(text);
      },
      checked: (problems) => {
        this.problems = problems;
        listener.redraw();
      },
      say: (message) => listener.say(message),
      play: () => this.play(),
      whatIf: (set) => this.playtest(set),
    });
    this.narrow.addEventListener("change", () => listener.redraw());
  }

  get tabs(): Pane[] {
    return this.narrow.matches ? ["text", "table", "report"] : ["table", "report"];
  }

  get selected(): Pane {
    return this.narrow.matches ? this.front : this.beside;
  }

  isInView(pane: Pane): boolean {
    if (this.isTableOnly) return pane === "table";
    return pane === this.selected || !this.tabs.includes(pane);
  }

  /** Puts another game on the stage, and deals it. */
  open(text: string, seating?: Seating): void {
    const { table, report, editor } = this;
    table.clear();
    report.clear();
    this.problems = undefined;
    this.hasReport = false;
    editor.open(text);
    this.beside = "table";
    if (this.front === "report") this.front = "table";
    void (seating ? table.presenter.act({ type: "start", seating }) : table.presenter.playAtOnce());
  }

  /** Takes the text that another tab has saved. */
  update(text: string): void {
    this.editor.update(text);
    this.noteEdit();
  }

  show(pane: Pane): void {
    this.front = pane;
    if (pane !== "text") this.beside = pane;
    if (pane !== "table") this.isTableOnly = false;
    this.listener.redraw();
  }

  focus(pane: Pane): void {
    this.show(pane);
    if (pane === "text") this.editor.focus();
    else this[pane].element.contentWindow?.focus();
  }

  /** Goes from the text to what is beside it, or back. */
  switchFocus(): void {
    this.focus(document.activeElement instanceof HTMLIFrameElement ? "text" : this.beside);
  }

  play(): void {
    this.listener.played();
    this.focus("table");
    void this.table.presenter.playAtOnce();
  }

  stopGame(): void {
    this.table.presenter.dispose();
    void this.table.presenter.open();
  }

  playtest(set?: WhatIf): void {
    this.hasReport = true;
    this.focus("report");
    void this.report.presenter.open({ set });
  }

  reveal(line: number): void {
    this.show("text");
    this.editor.reveal(line);
  }

  showProblem(): void {
    this.show("text");
    this.editor.showProblem();
  }

  private noteEdit(): void {
    this.table.presenter.noteEdit();
    if (this.hasReport) this.report.presenter.noteEdit();
  }
}
