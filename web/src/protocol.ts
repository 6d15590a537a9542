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
deck?: Array<CardFace>,
/**
 * On a shared screen: the paragraphs of the comment that the game opens with, if any.
 */
rules?: Array<string>, } | { "event": "message",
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

/**
 * All the cards of a game, to be printed.
 */
export type PrintedDeck = { title: string,
/**
 * Null for the standard deck.
 */
faces: Array<CardFace> | null,
/**
 * Each copy's code, in the order of `standard`.
 */
cards: Array<string>, };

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
export type FaultAtTable = { game: Replay, code: string,
/**
 * Where the game of `seed` stopped.
 */
line: number, count: number,
/**
 * The lowest that shows it.
 */
seed: number, message: string,
/**
 * Whether it is how a loop or a recursion without end came to a stop.
 */
endless: boolean,
/**
 * The line of the loop that did not end.
 */
loop?: number, players: number,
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
skill: SeatSkills, set: Settings,
/**
 * What matters most.
 */
findings: Array<Finding>,
/**
 * The games and the bots that those rest on, in a sentence or two.
 */
basis: string,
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
 * The finished games that more than one side won, and the lowest of their seeds.
 */
shared: number, sharedSeed: number | null,
/**
 * The same for those that no side won.
 */
nobody: number, nobodySeed: number | null,
/**
 * For each side. Empty if no game finished.
 */
scores: Array<Scores>,
/**
 * By line.
 */
endings: Array<Ending>,
/**
 * Those of every `ask`.
 */
options: Array<OptionUse>,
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
faults: Array<FaultCount>, unreached: Array<Unreached>,
/**
 * In each report of a table but the first, when several values are set.
 */
whatIf: Comparison | null,
/**
 * At the one table that a deep playtest studies.
 */
deep: Deep | null, players: number,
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
 * Those that it shared with no other side.
 */
outright: number,
/**
 * The lowest seed of those.
 */
seed: number | null,
/**
 * The 95% Wilson interval of its chance to win a game that finishes, within 0 to 1.
 */
interval: [number, number],
/**
 * It wins more often than the average side, by more than luck explains.
 */
favoured: boolean,
/**
 * It wins less often, by as much.
 */
handicapped: boolean, };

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
 * The faults of one code on one line, or all the games that one loop kept from ending.
 */
export type FaultCount = { code: string,
/**
 * Where the game of `seed` stopped.
 */
line: number, count: number,
/**
 * The lowest that shows it.
 */
seed: number, message: string,
/**
 * Whether it is how a loop or a recursion without end came to a stop.
 */
endless: boolean,
/**
 * The line of the loop that did not end.
 */
loop?: number, };

/**
 * The start of a stretch of code that no game reached.
 */
export type Unreached = { kind: UnreachedKind, line: number, };

export type UnreachedKind = "statement" | "option";

export type SeatSkills = ("random" | "easy" | "normal" | "hard")[];

/**
 * A sentence or two that the figures support.
 */
export type Finding = { topic: Topic,
/**
 * Code in it stands in backticks.
 */
text: string,
/**
 * Whether a designer would probably want to change this.
 */
concern: boolean,
/**
 * The line that it is about.
 */
line: number | null, game: Replay | null, };

export type Topic = "faults" | "results" | "fairness" | "endings" | "skill" | "deal" | "tension" | "choices" | "cards" | "options" | "what-if";

/**
 * One of the playtest's games, which bots play again just as they did.
 */
export type Replay = {
/**
 * Such as "a game that seat 1 wins".
 */
about: string, seed: number, skill: SeatSkills, set: Settings, maxSteps: number, players: number,
/**
 * 0 in a game without teams.
 */
teams: number, };

/**
 * Over the games that finished.
 */
export type Scores = { mean: number, lowest: number, highest: number, };

/**
 * A `winner` that ended some games, or `main`, where it returned.
 */
export type Ending = { line: number, games: number,
/**
 * A `winner` has one. `main` has one for each `return`, and one for its closing brace.
 */
ways: Array<Way>, };

export type Way = { line: number, games: number,
/**
 * The lowest that shows it.
 */
seed: number,
/**
 * Such as "`winner p.`, when `p->hand == []`".
 */
text: string,
/**
 * Whether games come this way because they have used up their turns.
 */
cap: boolean, };

export type OptionUse = { line: number,
/**
 * The same for the options of one `ask`. They count from 1, in file order.
 */
ask: number,
/**
 * As it stands in the source, with its quotes.
 */
text: string,
/**
 * The times that it was offered beside another, and the times that it was then taken.
 */
offered: number, taken: number,
/**
 * The times that it was the only one.
 */
forced: number,
/**
 * Of the chance that it is taken. It allows for the number of options.
 */
interval: [number, number],
/**
 * Only among thinking bots.
 */
verdict: OptionVerdict | null,
/**
 * The lowest in which it was offered beside another.
 */
seed: number | null, };

export type OptionVerdict = "useless" | "dominant";

/**
 * How a report differs from the first of its table.
 */
export type Comparison = {
/**
 * The first one's values.
 */
against: Settings,
/**
 * The seeds that both played.
 */
games: number,
/**
 * The same ones in each comparison of a table.
 */
measures: Array<Measure>, findings: Array<Finding>, };

export type Measure = {
/**
 * Such as "Seat 1 wins".
 */
name: string, unit: Unit,
/**
 * With the first values, and with these.
 */
before: number, after: number,
/**
 * Of the change. It allows for the number of measures and of values.
 */
interval: [number, number],
/**
 * Whether the change is more than luck explains.
 */
real: boolean, };

export type Unit = "share" | "mean";

export type Deep = {
/**
 * To each question, in order.
 */
answers: Array<Answer>,
/**
 * Of all its parts.
 */
games: number, finished: number, seconds: number,
/**
 * Why some parts are short or missing.
 */
stopped: EarlyStop | null, faults: Array<FaultAtTable>,
/**
 * The games among good bots.
 */
good: Report,
/**
 * Each skill against the one below, as far as there was time.
 */
ladder: Array<Rung>,
/**
 * Each of these is null if the games say nothing of it.
 */
deal: Deal | null, tension: Tension | null, choices: Choices | null, cards: Cards | null, };

export type Answer = { topic: Topic, question: string,
/**
 * Never empty.
 */
findings: Array<Finding>, };

export type Rung = { skill: string, against: string, games: number,
/**
 * The part of the wins that one side with this skill takes; a tie is split. Where all play
 * together, the part of the deals on which they do better with it; a tie is half.
 */
share: number,
/**
 * What that would be if skill made no difference.
 */
even: number,
/**
 * Of the share. It allows for there being three rungs.
 */
interval: [number, number],
/**
 * Whether that lies above `even`.
 */
real: boolean,
/**
 * Whether all the seats had the same skill at a time.
 */
together: boolean,
/**
 * One that the better skill won.
 */
game: Replay | null, };

export type Deal = {
/**
 * The seeds that finished both times, and those that had the same winners both times.
 */
deals: number, same: number,
/**
 * The part of them that would, if the deal made no difference.
 */
byChance: number,
/**
 * How far `same` is on the way from there to all, from 0 to 1, with its 95% interval.
 * Null if nearly every game has the same winners anyway.
 */
share: number | null, interval: [number, number],
/**
 * The lowest with the same winners.
 */
seed: number | null, };

export type Tension = {
/**
 * How many were reviewed.
 */
games: number,
/**
 * How often, in the mean, a clear lead passes to another result.
 */
leadChanges: number,
/**
 * The part of a game's decisions that have been made when its result is settled, in the mean,
 * with its 95% interval.
 */
settled: number, interval: [number, number],
/**
 * The mean chance of the result that the game came to, in each tenth of its decisions.
 */
course: Array<number>,
/**
 * The game with the most changes of lead.
 */
closest: Course, };

/**
 * One game, as one of its seats saw it.
 */
export type Course = { seed: number, seat: number, leadChanges: number,
/**
 * The last is the game's end.
 */
forecasts: Array<Forecast>, };

export type Forecast = {
/**
 * The part of the game's decisions that came before.
 */
at: number,
/**
 * Of each side's outright win, then of a shared win, and then of none.
 */
chances: Array<number>, };

/**
 * The three parts of good bots' decisions add up to 1.
 */
export type Choices = {
/**
 * Those with one option.
 */
forced: number,
/**
 * Those where a bot finds some option clearly worse than another, with its 95% interval.
 */
matter: number, interval: [number, number],
/**
 * Those where it does not.
 */
alike: number,
/**
 * How many were rated.
 */
rated: number,
/**
 * That of the reviewed game with the most that matter.
 */
seed: number | null, };

export type Cards = {
/**
 * That of the bots whose games these are.
 */
skill: string, games: number,
/**
 * How often a side wins when it is dealt any card.
 */
mean: number,
/**
 * Each different card that was dealt, and each rank and suit of several, in the deck's order.
 */
cards: Array<CardFigures>, ranks: Array<CardFigures>, suits: Array<CardFigures>,
/**
 * Those of them that differ from the rest by more than luck explains, the surest first.
 */
standingOut: Array<CardFigures>, };

export type CardFigures = {
/**
 * Such as "Ace of Spades", "any Ace" or "any card of Spades".
 */
name: string,
/**
 * The times that it was dealt, and that its side then won: outright, unless all play together.
 */
dealt: number, wins: number,
/**
 * The 95% interval of that chance.
 */
interval: [number, number],
/**
 * In one that stands out: the same chance for the cards that do not, and a game that shows it.
 */
others?: number, game?: Replay, };
