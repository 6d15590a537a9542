// Between a seating and the argument of `pip.runGame`.

import type { Settings, Tables } from "../protocol";
import type { Seat, Seating } from "./state";
import type { Skill, Skills } from "../skills";
import { counted } from "../wording";

/** As a code lens, a report or a link gives it. */
export interface GameRequest {
  players?: number;
  teams?: number | null;
  names?: string[];
  seed?: number;
  bots?: "all" | number[];
  skill?: Skills;
  set?: Settings;
}

export interface TableRequest extends GameRequest {
  /** Whether a seeded game among bots keeps the table's pace, and is not hurried to its end. */
  watch?: boolean;
}

/** Seats without names get those of `pip-lsp run`, because a game can read its players' names. */
export function requestedSeating({ tables }: Tables, request: GameRequest): Seating {
  const { names, bots, seed, set, players = names?.length } = request;
  const table = tables.find((it) => it.players === players) ?? tables[0];
  const seats = Array.from({ length: players ?? table?.players ?? 0 }, (_, index) => ({
    name: names?.[index] ?? `P${index + 1}`,
    isBot: bots === "all" || !!bots?.includes(index + 1),
  }));
  return {
    seats: withSkills(seats, request),
    teams: request.teams ?? table?.teams ?? 0,
    seed,
    set,
  };
}

/** A word that is no skill is kept, for the server to refuse. */
function withSkills(seats: Seat[], { skill }: GameRequest): Seat[] {
  const bots = seats.filter((seat) => seat.isBot);
  if (Array.isArray(skill) && skill.length !== bots.length) {
    const misfit = `${counted(skill.length, "skill")} for ${counted(bots.length, "bot")}`;
    throw new Error(`Give one skill for all the bots, or one for each, not ${misfit}.`);
  }
  const skillOf = (seat: Seat): Skill | undefined =>
    Array.isArray(skill) ? skill[bots.indexOf(seat)] : skill;
  return seats.map((seat) => ({ ...seat, skill: skillOf(seat) }));
}

export function gameRequest({ seats, teams, seed, set }: Seating): GameRequest {
  return {
    names: seats.map((seat) => seat.name),
    bots: seats.flatMap((seat, index) => (seat.isBot ? [index + 1] : [])),
    skill: seats.filter((seat) => seat.isBot).map((seat) => seat.skill ?? "random"),
    teams: teams > 0 ? teams : undefined,
    seed,
    set,
  };
}
