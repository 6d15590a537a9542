// All that the playtest's page is told, and all that it can ask for.

import type { Problem } from "../problem";
import type { Overview, TableSize } from "../protocol";

/** One game that shows a fault. */
export interface Replay extends TableSize {
  seed: number;
}

export interface PlaytestState {
  title: string;
  /** How many were asked for, at each table size. */
  games: number;
  progress?: { percentage: number; message: string };
  problem?: Problem;
  overview?: Overview;
  /** The text of each line that the overview names, as it was when the games were played. */
  lines: Record<number, string>;
  /** Whether the source has changed since. */
  isEdited: boolean;
}

export type PlaytestAction =
  | { type: "run"; games: number }
  | { type: "stop" }
  | { type: "reveal"; line: number }
  | { type: "replay" | "debug"; game: Replay };
