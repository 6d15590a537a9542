// All that the playtest's page is told, and all that it can ask for.

import type { Problem } from "../problem";
import type { Report, TableSize } from "../protocol";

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
  reports?: Report[];
  /** The text of each line that the reports name, as it was when they were made. */
  lines: Record<number, string>;
  /** Whether the source has changed since. */
  isEdited: boolean;
}

export type PlaytestAction =
  | { type: "run"; games: number }
  | { type: "stop" }
  | { type: "reveal"; line: number }
  | { type: "replay" | "debug"; game: Replay };
