// How long the table waits before each thing that it shows, so that a person can follow the game.

import type { View } from "../../protocol";
import type { Pace } from "../state";

/** A `sweep` takes cards out of sight, a `turn` gives the turn to a bot, and a `touch` is any other change. */
export type Beat = "answer" | "message" | "move" | "sweep" | "turn" | "touch" | "handOver" | "end";

export const PACE_FACTORS: Record<Pace, number> = { slow: 1.8, normal: 1, fast: 0.35, instant: 0 };

/** Milliseconds before a beat, by the beat before it. */
const PAUSES: Record<Beat, Partial<Record<Beat, number>>> = {
  answer: {},
  message: { turn: 550, message: 160 },
  move: { turn: 550, message: 450, move: 340, sweep: 450 },
  sweep: { turn: 550, message: 1200, move: 1200, sweep: 120 },
  turn: { turn: 250, message: 450, move: 450, sweep: 450 },
  touch: { turn: 550 },
  handOver: { answer: 400, turn: 550, message: 1400, move: 1400, sweep: 900 },
  end: { turn: 550, message: 600, move: 600, sweep: 600 },
};

export class Rhythm {
  private last: Beat = "answer";
  private repeats = 0;

  /** A run of one beat quickens, so that a deal or a page of text takes moments. */
  pauseBefore(beat: Beat): number {
    const pause = PAUSES[beat][this.last] ?? 0;
    if (beat === "touch" && pause === 0) return 0;
    this.repeats = beat === this.last && beat !== "turn" ? this.repeats + 1 : 0;
    this.last = beat;
    return pause && Math.max(30, pause / Math.max(1, this.repeats / 2));
  }
}

export function beatOf(
  before: View | undefined,
  after: View,
  isBot: (seat: number) => boolean,
): Beat {
  const { move, turn } = after;
  const isWon =
    move?.from && "area" in move.from && move.to && !("area" in move.to || "hand" in move.to);
  if (isWon || (before && cardsInSight(before) - cardsInSight(after) > 1)) return "sweep";
  if (move) return "move";
  return turn !== null && turn !== before?.turn && isBot(turn) ? "turn" : "touch";
}

function cardsInSight({ areas, players }: View): number {
  const piles = [...areas, ...players.map((player) => player.hand)];
  return piles.reduce((total, pile) => total + pile.cards.length, 0);
}
