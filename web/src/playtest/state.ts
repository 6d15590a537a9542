// All that the playtest's page is told, and all that it can ask for.

import type { Problem } from "../problem";
import type { Overview, Replay, Settable, Settings } from "../protocol";
import type { Skills } from "../skills";

/** For each name, the value to play with, or the values to compare. */
export type WhatIf = Record<string, Settings[string] | Settings[string][]>;

/** In the words of `pip.playtest`. */
export interface PlaytestRequest {
  skill: Skills;
  /** At each table size. Left out, the playtest decides. */
  games?: number;
  deep: boolean;
  /** About how long thinking bots may play. Left out, the playtest decides. */
  minutes?: number;
  set: WhatIf;
}

/** One of the games played. The form sets no limit on steps, so the usual one holds. */
export type Game = Omit<Replay, "maxSteps">;

export interface PlaytestState {
  title: string;
  /** The latest, which the form starts from. */
  request: PlaytestRequest;
  settable: Settable[];
  /** Whether the host has a debugger. */
  canDebug: boolean;
  progress?: { percentage: number; message: string };
  problem?: Problem;
  overview?: Overview;
  /** The text of each line that the overview names, as it was when the games were played. */
  lines: Record<number, string>;
  /** Whether the source has changed since. */
  isEdited: boolean;
}

export type PlaytestAction =
  | { type: "run"; request: PlaytestRequest }
  | { type: "stop" }
  | { type: "reveal"; line: number }
  /** A game to watch goes at the table's pace, and a replay goes straight to its fault. */
  | { type: "watch" | "replay" | "debug"; game: Game };
