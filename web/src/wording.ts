import type { Settings } from "./protocol";

const numbers = new Intl.NumberFormat("en");
const lists = new Intl.ListFormat("en-GB");

export const figure = (number: number): string => numbers.format(number);

/** Something rare never reads as "0.0%". */
export const percent = (fraction: number): string =>
  fraction > 0 && fraction < 0.001 ? "under 0.1%" : `${(fraction * 100).toFixed(1)}%`;

/** To one decimal place, and short however large it is. */
export const rounded = (number: number): string =>
  Math.abs(number) < 1e12 ? figure(Math.round(number * 10) / 10 || 0) : number.toExponential(1);

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "1 card", "1,000 cards" */
export const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

/** "Ann, Bo and Cy" */
export const andList = (items: string[]): string => lists.format(items);

/** "3 players", "2 teams of 2" */
export const tableName = ({ players, teams }: { players: number; teams: number }): string =>
  teams > 0 ? `${counted(teams, "team")} of ${players / teams}` : counted(players, "player");

/** A game can make a text of megabytes, which no page should have to lay out. */
export const clipped = (text: string, longest: number): string =>
  text.length > longest ? `${text.slice(0, longest)}…` : text;

/** As Pip writes it. */
export const valueText = (value: Settings[string]): string =>
  typeof value === "boolean" ? capitalized(`${value}`) : `${value}`;

/** "limit = 50, wild = True" */
export const settingsText = (set: Settings): string =>
  Object.entries(set)
    .map(([name, value]) => `${name} = ${clipped(valueText(value), 40)}`)
    .join(", ");
