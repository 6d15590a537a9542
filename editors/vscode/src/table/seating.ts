// Who sits where: the suggestion that the lobby opens with, and what the server is asked for.

import type { Heading, RunRequest, TableSize } from "../protocol";
import type { Seat, Seating } from "./state";

const BOT_NAMES = ["Birch", "Clover", "Dune", "Ember", "Fern", "Granite", "Heron", "Indigo"];

/** Keeps the seats of `known`, and gives any more to bots. */
export function seatsFor(players: number, known: Seat[]): Seat[] {
  const newcomer = (index: number): Seat =>
    index === 0
      ? { name: "Player 1", isBot: false }
      : { name: BOT_NAMES[index - 1] ?? `Bot ${index + 1}`, isBot: true };
  return Array.from({ length: players }, (_, index) => known[index] ?? newcomer(index));
}

/** The table of last time if the heading allows it, and otherwise the nearest to four players. */
export function suggestSeating({ tables }: Heading, last: Seating | undefined): Seating {
  const distance = ({ players, teams }: TableSize) =>
    Math.abs(players - (last?.seats.length ?? 4)) + (teams === last?.teams ? 0 : 0.5);
  const table = tables.reduce((best, next) => (distance(next) < distance(best) ? next : best));
  return { seats: seatsFor(table.players, last?.seats ?? []), teams: table.teams };
}

/** Seats without names get those of `pip-lsp run`, because a game can read its players' names. */
export function requestedSeating({ tables }: Heading, request: RunRequest): Seating {
  const { names, bots, seed, players = names?.length } = request;
  const table = tables.find((it) => it.players === players) ?? tables[0];
  const seats = Array.from({ length: players ?? table?.players ?? 0 }, (_, index) => ({
    name: names?.[index] ?? `P${index + 1}`,
    isBot: bots === "all" || !!bots?.includes(index + 1),
  }));
  return { seats, teams: request.teams ?? table?.teams ?? 0, seed };
}

export function runRequest(uri: string, { seats, teams, seed }: Seating): RunRequest {
  return {
    uri,
    names: seats.map((seat) => seat.name),
    bots: seats.flatMap((seat, index) => (seat.isBot ? [index + 1] : [])),
    teams: teams > 0 ? teams : undefined,
    seed,
  };
}
