// All that the playground knows of its editor.

import type { WhatIf } from "../../src/playtest/state";
import type { PlaytestMark } from "../play/source";

export interface EditorListener {
  /** The text has been edited. `open` is no edit. */
  changed(text: string): void;
  /** After each check. A game with errors cannot be played. */
  checked(counts: { errors: number; warnings: number }): void;
  /** Something to tell the user, such as why a name cannot be changed. */
  say(message: string): void;
  /** The user has asked to play, with Ctrl-Enter. */
  play(): void;
  /** The user has asked to compare the values of a rule. */
  whatIf(set: WhatIf): void;
}

export interface GameEditor {
  text(): string;
  /** Shows another game, with no history to undo. */
  open(text: string): void;
  /** Takes another version of the same game, as from a second tab, and keeps the cursor near its place. */
  update(text: string): void;
  /** Puts the cursor on a line, which counts from 1, and takes the focus. */
  reveal(line: number): void;
  /** Goes to the next error or warning, and shows it with its fixes. */
  showProblem(): void;
  format(): Promise<void>;
  /** They stay until the next edit. */
  mark(marks: PlaytestMark[]): void;
  focus(): void;
}

/** `createEditor.ts` exports one. The editor fills `parent`. */
export type CreateEditor = (parent: HTMLElement, listener: EditorListener) => GameEditor;
