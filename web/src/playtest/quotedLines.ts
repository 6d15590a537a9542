import type { Overview } from "../protocol";
import { clipped } from "../wording";
import type { PlaytestState } from "./state";

const LONGEST_LINE = 200;

/** The lines of `source` that a playtest of it has something to say about. */
export function quotedLines(
  source: string,
  { faults, unreached }: Overview,
): PlaytestState["lines"] {
  const lines = source.split(/\r\n|\r|\n/);
  const quote = (line: number) => clipped(lines[line - 1]?.trim() ?? "", LONGEST_LINE);
  return Object.fromEntries([...faults, ...unreached].map(({ line }) => [line, quote(line)]));
}
