// Between a seating and the argument of `pip.runGame`.

import type { Tables } from "../../../../web/src/protocol";
import type { Seating } from "../../../../web/src/table/state";
import type { RunRequest } from "../runRequest";

/** Seats without names get those of `pip-lsp run`, because a game can read its players' names. */
export function requestedSeating({ tables }: Tables, request: RunRequest): Seating {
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
