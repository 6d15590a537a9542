// The shapes of what the server adds to LSP. docs/protocol.md defines them.
// Seats, teams, options and lines count from 1, and a card is its code, such as "10H".

export interface TableSize {
  players: number;
  /** 0 in a game without teams. */
  teams: number;
}

export interface Heading {
  title: string;
  tables: TableSize[];
}

/** The argument of `pip.runGame`, as a code lens or a fault's action gives it. */
export interface RunRequest {
  uri: string;
  players?: number;
  teams?: number | null;
  names?: string[];
  seed?: number;
  bots?: "all" | number[];
}

export interface Pile {
  size: number;
  /** Only those that may be seen, from bottom to top. */
  cards: string[];
}

export interface Player {
  name: string;
  score: number | string;
  hand: Pile;
  stash: { size: number };
}

export interface Team {
  seats: number[];
  score: number | string;
  stash: { size: number };
}

export interface Area extends Pile {
  label: string;
  faceUp: boolean;
  spreadOut: boolean;
}

export type Spot = { area: string } | { hand: number } | { stash: number } | { teamStash: number };

export interface Move {
  from: Spot | null;
  to: Spot | null;
  count: number;
  cards: string[];
}

export interface View {
  event: "view";
  /** Null for an onlooker. */
  seat: number | null;
  turn: number | null;
  players: Player[];
  teams: Team[];
  areas: Area[];
  move: Move | null;
}

export interface Prompt {
  event: "prompt";
  seat: number;
  kind: "ask" | "play" | "deal" | "choose";
  options: string[];
  text?: string;
}

export interface End {
  event: "end";
  winners: number[];
}

export interface Fault {
  event: "fault";
  code: string;
  line: number;
  message: string;
  stack: { name: string; line: number }[];
}

export type GameEvent =
  | { event: "start"; title: string; seed: number }
  | { event: "message"; to: number[] | null; text: string }
  | { event: "answer"; seat: number; option: number }
  | View
  | Prompt
  | End
  | Fault;

export interface Side {
  seats: number[];
  wins: number;
  interval: [number, number];
  favoured: boolean;
}

export interface Lengths {
  shortest: number;
  longest: number;
  mean: number;
  histogram: { from: number; to: number; games: number }[];
}

/** A playtest's result at one table size. */
export interface Report extends TableSize {
  seed: number;
  games: number;
  stopped: "endless-games" | "interrupted" | null;
  finished: number;
  sides: Side[];
  decisions: number;
  realChoices: number;
  length: Lengths | null;
  seconds: number;
  faults: { code: string; line: number; count: number; seed: number; message: string }[];
  unreached: { kind: "statement" | "option"; line: number }[];
}
