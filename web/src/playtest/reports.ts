// What the page reads off a report.

import type { Report } from "../protocol";
import { andList, tableName } from "../wording";
import type { Game } from "./state";

/** A table size's reports: one, or one for each value of a what-if. */
export type TableReports = [Report, ...Report[]];

export function byTable(reports: Report[]): TableReports[] {
  const tables = new Map<string, TableReports>();
  for (const report of reports.filter((it) => it.games > 0)) {
    const earlier = tables.get(tableName(report));
    tables.set(tableName(report), earlier ? [...earlier, report] : [report]);
  }
  return [...tables.values()];
}

export const concernCount = (reports: Report[]): number =>
  reports.flatMap((report) => report.findings).filter((it) => it.concern).length;

export const sideName = ({ teams }: Report, index: number): string =>
  `${teams > 0 ? "Team" : "Seat"} ${index + 1}`;

/** "easy and hard bots" */
export const botsOf = (reports: Report[]): string =>
  `${andList([...new Set(reports.flatMap((report) => report.skill))])} bots`;

export function gameOf(report: Report, seed: number | null, about: string): Game | null {
  const { players, teams, skill, set } = report;
  return seed === null ? null : { about, seed, players, teams, skill, set };
}
