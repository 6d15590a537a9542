// All that the table's page is told, and all that it can ask for.

import type { Problem } from "../problem";
import type {
  CardFace,
  GameEvent,
  Hint,
  Line,
  Move,
  Prompt,
  Settings,
  Tables,
  View,
} from "../protocol";
import type { Skill } from "../skills";

export type Pace = "slow" | "normal" | "fast" | "instant";

/** Of a typed answer, in characters. */
export const LONGEST_ANSWER = 200;

export interface Seat {
  name: string;
  isBot: boolean;
  /** It counts only for a bot, which is random without it. */
  skill?: Skill;
}

export interface Seating {
  seats: Seat[];
  teams: number;
  /** Left out for a new shuffle. */
  seed?: number;
  /** Left out for the game's own values. */
  set?: Settings;
}

/** One moment of a game, holding only what the person at the screen may see. */
export interface Scene {
  /** New for each game. */
  id: number;
  title: string;
  seed: number;
  /** The first values that were given in place of the game's own. */
  set?: Settings;
  /** Left out for the standard deck. */
  deck?: CardFace[];
  /** The paragraphs of the comment that the game opens with. */
  rules?: string[];
  seats: Seat[];
  view: View;
  /** The latest move. Its id is new each time, so that it is animated once. */
  move?: Move & { id: number };
  log: Line[];
  /** Lines with a higher id have come since this person last answered. */
  readUpTo: number;
  prompt?: Prompt & { id: number };
  /** For that prompt, once the person has asked for one. */
  hint?: Hint | "awaited";
  /** The seat that must take the screen before play goes on. */
  handOver?: number;
  outcome?: Extract<GameEvent, { event: "end" | "fault" }> | { event: "lost"; reason?: string };
  isPaused: boolean;
  isHurrying: boolean;
}

export interface TableState {
  /** Present while the user chooses who plays. */
  lobby?: { id: number; heading: Tables; seating: Seating };
  scene?: Scene;
  problem?: Problem;
  /** Whether the source has changed since this game began. */
  isEdited: boolean;
  pace: Pace;
  /** Whether the host has a debugger. */
  canDebug: boolean;
}

export type TableAction =
  | { type: "start"; seating: Seating }
  | { type: "answer"; prompt: number; option: number }
  | { type: "write"; prompt: number; text: string }
  | { type: "hint"; prompt: number }
  | { type: "setPace"; pace: Pace }
  | { type: "reveal"; line: number }
  | { type: "takeScreen" | "hurry" | "togglePause" }
  | { type: "restart" | "playAgain" | "retry" | "openLobby" | "closeLobby" | "debug" };
