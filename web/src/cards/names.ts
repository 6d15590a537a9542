// Cards' codes, such as "10H", and their names as a game's messages give them.

const RANKS = ["2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K", "A"];
const RANK_NAMES = "Two Three Four Five Six Seven Eight Nine Ten Jack Queen King Ace".split(" ");
const SUIT_NAMES = ["Clubs", "Hearts", "Spades", "Diamonds"];

const NAMES = new Map<string, string>(
  SUIT_NAMES.flatMap((suit) =>
    RANK_NAMES.map(
      (rank, index) => [`${RANKS[index] ?? ""}${suit.charAt(0)}`, `${rank} of ${suit}`] as const,
    ),
  ),
);

export const isCard = (code: string): boolean => NAMES.has(code);
export const cardName = (code: string): string => NAMES.get(code) ?? code;
export const rankOf = (code: string): string => code.slice(0, -1);
export const suitOf = (code: string): string => code.slice(-1);

/** The codes of the cards that `text` names. */
export function cardsNamedIn(text: string): string[] {
  return [...NAMES].filter(([, name]) => text.includes(name)).map(([code]) => code);
}
