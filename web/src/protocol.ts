// Generated from the types of `play/` by `UPDATE_EXPECT=1 cargo test`. Do not edit.
// Seats, teams, options and lines count from 1, and a card is its code, such as "10H".

/**
 * What a game's heading allows, and what can be set.
 */
export type Tables = { title: string,
/**
 * Smallest first.
 */
tables: Array<TableSize>,
/**
 * In file order.
 */
settable: Array<Settable>, };

export type TableSize = { players: number,
/**
 * 0 in a game without teams.
 */
teams: number, };

/**
 * A top-level Number or Boolean.
 */
export type Settable = { name: string, type: "Number" | "Boolean", line: number,
/**
 * Its first value, if that is a literal.
 */
value?: number | string | boolean, };

/**
 * The first values that were given in place of the game's own, by name.
 * A Number that JSON cannot keep exact is a string.
 */
export type Settings = Record<string, number | string | boolean>;

export type GameEvent = { "event": "start", title: string, seed: number, players: Array<string>,
/**
 * Each team's seats.
 */
teams: Array<Array<number>>,
/**
 * The first values that were given in place of the game's own, if any were.
 */
set?: Settings,
/**
 * For a table, if the game has a deck of its own: each different card.
 */
deck?: Array<CardFace>, } | { "event": "message",
/**
 * In rising order, or null for everyone.
 */
to: Array<number> | null, text: string, } | { "event": "prompt" } & Prompt | { "event": "answer", seat: number, option: number, } | { "event": "answer", seat: number, text: string, } | { "event": "view" } & View | { "event": "end", winners: Array<number>,
/**
 * On a shared screen: who has won, as a sentence.
 */
text?: string, } | { "event": "fault" } & Fault | { "event": "hint" } & Hint | { "event": "line" } & Line | { "event": "screen", seat: number | null, log: Array<Line>,
/**
 * Lines with a higher id have come since this person last answered.
 */
readUpTo: number, } | { "event": "handOver", seat: number, } | { "event": "botTurn", seat: number, };

export type CardFace = {
/**
 * What stands for the card in views and prompts.
 */
code: string,
/**
 * As it reads: "Ten of Hearts", "Red 7".
 */
name: string,
/**
 * What stands in its corner: "10", "Q", "Miss a Turn".
 */
index: string,
/**
 * Left out for the suit `None`.
 */
suit?: string,
/**
 * Always `#rrggbb`.
 */
color: string, mark?: string, saying?: string, };

export type Prompt = { seat: number, kind: "ask" | "play" | "deal" | "choose",
/**
 * Never empty. A card is its code.
 */
options: Array<string>,
/**
 * The question of a `choose`.
 */
text?: string,
/**
 * True if a person may type a line in place of an option.
 */
free?: boolean,
/**
 * For a table, if the options are sets: all that they are chosen from.
 */
items?: Array<string>,
/**
 * Beside `items`: each option's items, by their places from 0. Items that read the same can
 * stand in for each other.
 */
sets?: Array<Array<number>>,
/**
 * For a table: what each of the `items`, or else each option, points at.
 */
targets?: Array<Target | null>, };

export type Target = { "card": string } | { "area": number } | { "hidden": { pile: Spot, place: number, } };

export type Hint = { seat: number,
/**
 * Null if the bot cannot tell.
 */
option: number | null,
/**
 * For each option. Null for one that it has not looked at, as at a prompt with thousands.
 */
ratings: Array<Rating | null>,
/**
 * All that, in a few sentences.
 */
text: string, };

export type Rating = "best" | "as-good" | "worse" | "much-worse";

export type Fault = { code: string, line: number,
/**
 * What went wrong, and what to do.
 */
message: string,
/**
 * The calls under way, innermost first.
 */
stack: Array<Call>, };

export type Call = { name: string, line: number, };

/**
 * A line of a shared screen's log.
 */
export type Line = {
/**
 * Later lines have higher ones.
 */
id: number, kind: LineKind, text: string,
/**
 * The names of those that a private message is for.
 */
to?: string, };

export type LineKind = "message" | "move" | "choice";

export type View = {
/**
 * Null for an onlooker, who sees no hand.
 */
seat: number | null,
/**
 * The seat that was prompted last.
 */
turn: number | null, players: Array<Player>, teams: Array<Team>,
/**
 * By declaration, then by owner, then by number.
 */
areas: Array<Area>,
/**
 * Left out, here and below, in a game that has no labeled values.
 */
values?: Array<LabeledValue>,
/**
 * The cards that the seat has been shown, and that are in no pile on the table.
 */
shown?: Array<string>,
/**
 * The move that has just led to this view.
 */
move: Move | null,
/**
 * On a shared screen: for each card in an Area that all saw come from a hand, that seat.
 */
playedBy?: { [key in string]?: number }, };

export type Player = { name: string, score: Score, hand: Pile, stash: Stash, values?: Array<LabeledValue>, };

export type Team = { seats: Array<number>, score: Score, stash: Stash, values?: Array<LabeledValue>, };

export type Area = { label: string, faceUp: boolean, spreadOut: boolean,
/**
 * The seat whose own it is.
 */
seat?: number,
/**
 * The team whose own it is.
 */
team?: number, group?: Member, values?: Array<LabeledValue>, size: number,
/**
 * Only those that may be seen, from bottom to top.
 */
cards: Array<string>,
/**
 * Each place from bottom to top, where `show`, `hide` or a labeled value makes a card unlike
 * the rest. Of a huge pile, only the upper ones.
 */
places?: Array<Place>, };

/**
 * An Area's place in its group, whose members follow each other row by row.
 */
export type Member = {
/**
 * The group's own.
 */
label: string, columns: number, rows: number,
/**
 * Whether the group's empty members are not drawn.
 */
upTo: boolean,
/**
 * From 1.
 */
number: number, };

export type Pile = { size: number,
/**
 * Only those that may be seen, from bottom to top.
 */
cards: Array<string>,
/**
 * Each place from bottom to top, where `show`, `hide` or a labeled value makes a card unlike
 * the rest. Of a huge pile, only the upper ones.
 */
places?: Array<Place>, };

export type Place = {
/**
 * Null if only its back can be seen.
 */
card: string | null, values: Array<LabeledValue>, };

export type Stash = { size: number,
/**
 * Those that the seat has been shown.
 */
cards?: Array<string>, };

export type LabeledValue = { label: string,
/**
 * Empty for True, which shows as its label alone.
 */
text: string, };

/**
 * A number, or its digits if a JSON reader could not keep it exact.
 */
export type Score = number | string;

/**
 * Cards that have just gone from one pile to another. Null is a list that only a variable holds.
 */
export type Move = { from: Spot | null, to: Spot | null, count: number,
/**
 * Those that the seat could see, before the move or after it.
 */
cards: Array<string>, };

export type Spot = {
/**
 * Its label.
 */
area: string,
/**
 * Its place among a view's Areas, from 0, in a game that has groups or owned Areas.
 */
index?: number,
/**
 * The seat whose own it is.
 */
seat?: number, } | { hand: number, } | { stash: number, } | { teamStash: number, };

export type Overview = { games: number, finished: number, seconds: number,
/**
 * Each reason for which a report has fewer games than were asked for.
 */
stopped: Array<EarlyStop>,
/**
 * By line.
 */
faults: Array<FaultAtTable>,
/**
 * What no game reached, at any table.
 */
unreached: Array<Unreached>, reports: Array<Report>, };

/**
 * A fault with its count over all tables, and the first table and seed that show it.
 */
export type FaultAtTable = { code: string, line: number, count: number,
/**
 * The lowest that shows it.
 */
seed: number, message: string,
/**
 * Whether it is how a loop or a recursion without end came to a stop.
 */
endless: boolean, players: number,
/**
 * 0 in a game without teams.
 */
teams: number, };

/**
 * The same however the games were shared out, but for `seconds`.
 */
export type Report = { file: string,
/**
 * Each seat's.
 */
skill: ("random" | "easy" | "normal" | "hard")[],
/**
 * That of the first game.
 */
seed: number,
/**
 * How many were played.
 */
games: number,
/**
 * Why that is fewer than were asked for.
 */
stopped: EarlyStop | null,
/**
 * The games that ended without a fault.
 */
finished: number,
/**
 * The games that passed the limit on steps, on calls or on growth. They are among the faults.
 */
endless: number,
/**
 * For each seat, the games that it won or shared.
 */
wins: Array<number>, sides: Array<Side>,
/**
 * Every answered prompt, in games that fault too.
 */
decisions: number,
/**
 * The decisions among two or more options.
 */
realChoices: number,
/**
 * Null if no game finished.
 */
length: Lengths | null, seconds: number,
/**
 * By line.
 */
faults: Array<FaultCount>, unreached: Array<Unreached>, players: number,
/**
 * 0 in a game without teams.
 */
teams: number, };

export type EarlyStop = "endless-games" | "interrupted";

/**
 * A team, or in a game without teams a seat.
 */
export type Side = {
/**
 * From 1.
 */
seats: Array<number>,
/**
 * The finished games that one of its seats won or shared.
 */
wins: number,
/**
 * The 95% Wilson interval of its chance to win a game that finishes, within 0 to 1.
 */
interval: [number, number],
/**
 * It wins more often than the average side, by more than luck explains.
 */
favoured: boolean, };

/**
 * Of the games that finished.
 */
export type Lengths = { shortest: number, longest: number, mean: number,
/**
 * Of equal width and in rising order, without gaps.
 */
histogram: Array<Bin>, };

/**
 * The games of `from` to `to` decisions, both included.
 */
export type Bin = { from: number, to: number, games: number, };

/**
 * The faults of one code on one line.
 */
export type FaultCount = { code: string, line: number, count: number,
/**
 * The lowest that shows it.
 */
seed: number, message: string,
/**
 * Whether it is how a loop or a recursion without end came to a stop.
 */
endless: boolean, };

/**
 * The start of a stretch of code that no game reached.
 */
export type Unreached = { kind: UnreachedKind, line: number, };

export type UnreachedKind = "statement" | "option";
