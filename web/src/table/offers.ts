// Where a prompt's options are shown: on cards that are in sight, in a tray of cards, or as buttons.

import { cardName, cardsNamedIn, isCard } from "../cards/names";
import type { Prompt, View } from "../protocol";

export interface Offer {
  /** From 1. */
  option: number;
  label: string;
}

/** By the place of the card in its pile's `cards`. */
export type PileOffers = Map<number, Offer>;

export interface Offers {
  hand: PileOffers;
  /** In the order of the view's Areas. */
  areas: PileOffers[];
  /** Cards to pick from that are not all in the hand. */
  tray: string[];
  buttons: Offer[];
}

export function placeOffers(prompt: Prompt | undefined, view: View): Offers {
  const areas = view.areas.map((): PileOffers => new Map());
  const offers: Offers = { hand: new Map(), areas, tray: [], buttons: [] };
  if (!prompt) return offers;
  const hand = view.players[prompt.seat - 1]?.hand.cards ?? [];

  if (prompt.kind !== "ask" && prompt.options.every(isCard)) {
    const inHand = findAll(prompt.options, hand);
    return inHand ? { ...offers, hand: inHand } : { ...offers, tray: prompt.options };
  }

  // "Take the Nine of Hearts" can also be chosen on that card, if nothing else could be meant.
  offers.buttons = prompt.options.map((label, index) => ({ option: index + 1, label }));
  const piles = [
    { cards: hand, offers: offers.hand },
    ...view.areas.map(({ cards }, index) => ({ cards, offers: areas[index] })),
  ];
  const inSight = piles.flatMap((pile) => pile.cards.map((code, place) => ({ code, place, pile })));
  const named = prompt.options.map(cardsNamedIn);
  for (const [index, offer] of offers.buttons.entries()) {
    const [code, another] = named[index] ?? [];
    if (!code || another || named.filter((codes) => codes.includes(code)).length > 1) continue;
    const [card, twin] = inSight.filter((it) => it.code === code);
    if (card && !twin) card.pile.offers?.set(card.place, offer);
  }
  return offers;
}

/** A card for each option, though a game of several packs may have the same card twice. */
function findAll(options: string[], cards: string[]): PileOffers | undefined {
  const offers: PileOffers = new Map();
  for (const [index, code] of options.entries()) {
    const place = cards.findIndex((card, at) => card === code && !offers.has(at));
    if (place < 0) return undefined;
    offers.set(place, { option: index + 1, label: cardName(code) });
  }
  return offers;
}
