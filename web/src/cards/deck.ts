// What is printed on a game's cards, by their codes.

import type { CardFace } from "../protocol";

const RANKS = ["2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K", "A"];
const RANK_NAMES = "Two Three Four Five Six Seven Eight Nine Ten Jack Queen King Ace".split(" ");
const SUITS = [
  { suit: "Clubs", mark: "♣", color: "#1b1b24" },
  { suit: "Hearts", mark: "♥", color: "#c81e2b" },
  { suit: "Spades", mark: "♠", color: "#1b1b24" },
  { suit: "Diamonds", mark: "♦", color: "#c81e2b" },
];

const STANDARD = SUITS.flatMap((it) =>
  RANKS.map((index, place): CardFace => {
    const name = `${RANK_NAMES[place] ?? ""} of ${it.suit}`;
    return { ...it, index, name, code: index + it.suit.charAt(0) };
  }),
);

const isInWord = (character = ""): boolean => /[\p{L}\p{N}]/u.test(character);

export class Deck {
  private readonly faces: Map<string, CardFace>;

  constructor(private readonly own?: CardFace[]) {
    this.faces = new Map((own ?? STANDARD).map((face) => [face.code, face]));
  }

  face(code: string | undefined): CardFace | undefined {
    return code === undefined ? undefined : this.faces.get(code);
  }

  name(code: string): string {
    return this.face(code)?.name ?? code;
  }

  /** A card of the deck's own suit that has this name. */
  ofSuit(name: string): CardFace | undefined {
    return this.own?.find((face) => face.suit === name);
  }

  /** The codes of the cards that `text` names. "Red 10" is no Red 1, and "Wild Four" no Wild. */
  namedIn(text: string): string[] {
    const named = [...this.faces.values()].filter(({ name }) => {
      const at = text.indexOf(name);
      return at >= 0 && !isInWord(text[at - 1]) && !isInWord(text[at + name.length]);
    });
    return named
      .filter((face) => !named.some((it) => it !== face && it.name.includes(face.name)))
      .map((face) => face.code);
  }
}
