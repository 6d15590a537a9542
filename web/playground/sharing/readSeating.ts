// A link comes from a stranger. This checks the shape of its table, and the engine checks the rest.

import { SKILL_NAMES } from "../../src/skills";
import type { Seating } from "../../src/table/state";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= 0;

const isSkill = (value: unknown): boolean =>
  typeof value === "string" && Object.hasOwn(SKILL_NAMES, value);

const isSeat = (value: unknown): boolean =>
  isRecord(value) &&
  typeof value.name === "string" &&
  typeof value.isBot === "boolean" &&
  (value.skill === undefined || isSkill(value.skill));

const isSetting = (value: unknown): boolean =>
  typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

const isSettings = (value: unknown): boolean =>
  isRecord(value) && Object.values(value).every(isSetting);

const isSeating = (value: unknown): value is Seating =>
  isRecord(value) &&
  Array.isArray(value.seats) &&
  value.seats.every(isSeat) &&
  isCount(value.teams) &&
  (value.seed === undefined || isCount(value.seed)) &&
  (value.set === undefined || isSettings(value.set));

/** Leaves out any field that a seating does not have, so that none is passed on in another link. */
export function readSeating(value: unknown): Seating | undefined {
  if (!isSeating(value)) return undefined;
  const { seats, teams, seed, set } = value;
  return {
    seats: seats.map(({ name, isBot, skill }) => ({ name, isBot, skill })),
    teams,
    seed,
    set,
  };
}
