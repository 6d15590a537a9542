// All that the playtest's page is told, and all that it can ask for.

import type { Problem } from "../problem";
import type { Overview, TableSize } from "../protocol";
import type { Skills } from "../skills";

/** One game that shows a fault. */
export interface Replay extends TableSize {
  seed: number;
  skill?: Skills;
}

export interface PlaytestState {
  title: string;
  /** How many were asked for, at each table size. */
  games: number;
  skill: Skills;
  /** How many suit random bots, and how many suit the far slower ones that think. */
  usualGames: { random: number; thinking: number };
  progress?: { percentage: number; message: string };
  problem?: Problem;
  overview?: Overview;
  /** The text of each line that the overview names, as it was when the games were played. */
  lines: Record<number, string>;
  /** Whether the source has changed since. */
  isEdited: boolean;
}

export type PlaytestAction =
  | { type: "run"; games: number; skill: Skills }
  | { type: "stop" }
  | { type: "reveal"; line: number }
  | { type: "replay" | "debug"; game: Replay };
