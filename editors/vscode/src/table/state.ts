// All that the table's page is told, and all that it can ask for.

import type { Problem } from "../problem";
import type { End, Fault, Heading, Move, Prompt, View } from "../protocol";

export type Pace = "slow" | "normal" | "fast" | "instant";

export interface Seat {
  name: string;
  isBot: boolean;
}

export interface Seating {
  seats: Seat[];
  teams: number;
  /** Left out for a new shuffle. */
  seed?: number;
}

export interface LogEntry {
  id: number;
  kind: "message" | "move" | "choice";
  text: string;
  /** The names of those that a private message is for. */
  to?: string;
}

/** One moment of a game, holding only what the person at the screen may see. */
export interface Scene {
  /** New for each game. */
  id: string;
  title: string;
  seed: number;
  seats: Seat[];
  view: View;
  /** The latest move. Its id is new each time, so that it is animated once. */
  move?: Move & { id: number };
  /** For each card that was seen to go from a hand to an Area, the seat that it came from. */
  playedBy: Record<string, number>;
  log: LogEntry[];
  /** Entries with a higher id have come since this person last answered. */
  readUpTo: number;
  prompt?: Prompt & { id: number };
  /** The seat that must take the screen before play goes on. */
  handOver?: number;
  outcome?: End | Fault | { event: "lost" };
  isPaused: boolean;
  isHurrying: boolean;
}

export interface TableState {
  /** Present while the user chooses who plays. */
  lobby?: { id: number; heading: Heading; seating: Seating };
  scene?: Scene;
  problem?: Problem;
  /** Whether the source has changed since this game began. */
  isEdited: boolean;
  pace: Pace;
}

export type TableAction =
  | { type: "start"; seating: Seating }
  | { type: "answer"; prompt: number; option: number }
  | { type: "setPace"; pace: Pace }
  | { type: "reveal"; line: number }
  | { type: "takeScreen" | "hurry" | "togglePause" }
  | { type: "restart" | "playAgain" | "retry" | "openLobby" | "closeLobby" | "debug" };
