import { anyThinks } from "../skills";
import type { PlaytestRequest } from "./state";

/** Whether bots will think, so that a number of games meant for random ones would take hours. */
export const isSlow = ({ skill, deep }: Pick<PlaytestRequest, "skill" | "deep">): boolean =>
  deep || anyThinks(skill);
