// How well a bot plays.

import type { Report } from "./protocol";

export type Skill = Report["skill"][number];

/** As the server takes them: one word for all the bots, or one for each in seat order. */
export type Skills = Skill | Skill[];

export const SKILL_NAMES: Record<Skill, string> = {
  random: "Random",
  easy: "Easy",
  normal: "Normal",
  hard: "Hard",
};

/** What a person who is asked about the table is offered. */
export const USUAL_SKILL: Skill = "normal";

export const anyThinks = (skills: Skills): boolean => [skills].flat().some((it) => it !== "random");
