import type { FaultCount, Overview } from "../protocol";
import { clipped } from "../wording";
import type { PlaytestState } from "./state";

const LONGEST_LINE = 200;

/** An endless game stops anywhere, so its loop is to blame. */
export const blamedLine = (fault: FaultCount): number => fault.loop ?? fault.line;

/** The lines of `source` that a playtest of it has something to say about. */
export function quotedLines(
  source: string,
  { faults, unreached }: Overview,
): PlaytestState["lines"] {
  const lines = source.split(/\r\n|\r|\n/);
  const quote = (line: number) => clipped(lines[line - 1]?.trim() ?? "", LONGEST_LINE);
  const named = [...faults.map(blamedLine), ...unreached.map((it) => it.line)];
  return Object.fromEntries(named.map((line) => [line, quote(line)]));
}
