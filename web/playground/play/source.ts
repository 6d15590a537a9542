/** The game that the table and the report are about. */
export interface GameSource {
  text(): string;
  /** Brings a line of it into view. */
  reveal(line: number): void;
}

/** What a playtest has to say about a stretch of the text. Places count UTF-16 units. */
export interface PlaytestMark {
  kind: "fault" | "unreached" | "share";
  from: number;
  to: number;
  /** A share's words, such as "taken 34%", and otherwise a diagnostic's code. */
  label: string;
  message: string;
}

/** One that is short enough to type again. */
export const freshSeed = (): number => 1 + Math.floor(Math.random() * 99_999);
