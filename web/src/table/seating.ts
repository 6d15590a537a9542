// Who sits where: the suggestion that the lobby opens with.

import type { Tables, TableSize } from "../protocol";
import { USUAL_SKILL } from "../skills";
import type { Seat, Seating } from "./state";

const BOT_NAMES = ["Birch", "Clover", "Dune", "Ember", "Fern", "Granite", "Heron", "Indigo"];

/** Keeps the seats of `known`, and gives any more to bots. */
export function seatsFor(players: number, known: Seat[]): Seat[] {
  const newcomer = (index: number): Seat =>
    index === 0
      ? { name: "Player 1", isBot: false }
      : { name: BOT_NAMES[index - 1] ?? `Bot ${index + 1}`, isBot: true };
  return Array.from({ length: players }, (_, index) => ({
    skill: USUAL_SKILL,
    ...(known[index] ?? newcomer(index)),
  }));
}

/** The table of last time if the heading allows it, and otherwise the nearest to four players. */
export function suggestSeating({ tables }: Tables, last: Seating | undefined): Seating {
  const distance = ({ players, teams }: TableSize) =>
    Math.abs(players - (last?.seats.length ?? 4)) + (teams === last?.teams ? 0 : 0.5);
  const table = tables.reduce((best, next) => (distance(next) < distance(best) ? next : best));
  return { seats: seatsFor(table.players, last?.seats ?? []), teams: table.teams };
}
