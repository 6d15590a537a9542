// Where a prompt's options are shown: on cards and Areas in sight, in a tray of cards, or as buttons.

import type { Deck } from "../cards/deck";
import type { Hint, Pile, Prompt, Rating, Spot, Target, View } from "../protocol";
import { clipped } from "../wording";
import type { Picks } from "./picking";
import { lyingIn } from "./places";

/** A pile with more backs than this is not fanned out to be pointed at. */
export const MOST_POINTED_AT = 200;

export interface Offer {
  /** From 1. Where a set is being picked, it counts the prompt's items. */
  option: number;
  label: string;
  /** The card that it is, if that may be seen. */
  code?: string;
  /** Only where a set is being picked. A `barred` item leads to no set with those that are picked. */
  state?: "open" | "picked" | "barred";
  /** Whether a button offers the same. */
  isRepeat?: boolean;
  /** From a hint. Where a set is being picked, only the items of the best one have it. */
  rating?: Rating;
}

/** By the place of the card, from 0 at the bottom of its pile. */
export type PileOffers = Map<number, Offer>;

export interface Offers {
  /** In the order of the view's players. */
  hands: PileOffers[];
  /** In the order of the view's Areas. */
  areas: PileOffers[];
  /** Areas that are options themselves, by their place in the view. */
  wholeAreas: Map<number, Offer>;
  /** Cards to pick from that cannot all be pointed at where they lie. */
  tray: Offer[];
  buttons: Offer[];
}

/** A card that is drawn on the table. */
interface Sighting {
  pile: PileOffers;
  place: number;
  code?: string;
}

export function placeOffers(
  prompt: Prompt | undefined,
  view: View,
  deck: Deck,
  picks?: Picks,
  hint?: Hint,
): Offers {
  const offers: Offers = {
    hands: view.players.map((): PileOffers => new Map()),
    areas: view.areas.map((): PileOffers => new Map()),
    wholeAreas: new Map(),
    tray: [],
    buttons: [],
  };
  if (!prompt) return offers;
  const all = offersOf(prompt, deck, picks, hint);
  const targets = prompt.targets ?? [];
  const piles = pilesInSight(view, offers, prompt.seat);

  if (targets.some((target) => target && "area" in target)) {
    for (const [index, offer] of all.entries()) {
      const target = targets[index];
      const area = target && "area" in target ? target.area : undefined;
      if (area === undefined || offers.wholeAreas.has(area)) offers.buttons.push(offer);
      else offers.wholeAreas.set(area, offer);
    }
  } else if (targets.length > 0) {
    const found = findCards(prompt, piles, (spot) => offersAt(spot, view, offers));
    if (!found) offers.tray = all;
    else all.forEach((offer, index) => found[index]?.pile.set(found[index].place, offer));
    if (!picks && prompt.kind === "choose") piles.forEach(repeatOnCopies);
  } else {
    offers.buttons = all;
    if (!picks && all.length <= MOST_POINTED_AT) repeatOnCards(all, piles.flat(), deck);
  }
  return offers;
}

function offersOf(
  { items, options, sets, targets }: Prompt,
  deck: Deck,
  picks?: Picks,
  hint?: Hint,
): Offer[] {
  const bestSet = sets?.[(hint?.option ?? 0) - 1];
  const ratingOf = (index: number): Rating | undefined =>
    !sets ? (hint?.ratings[index] ?? undefined) : bestSet?.includes(index) ? "best" : undefined;
  return (items ?? options).map((text, index) => {
    const target = targets?.[index];
    const code = target && "card" in target ? target.card : undefined;
    const label = code === undefined ? clipped(text, 400) : deck.name(code);
    const state =
      picks &&
      (picks.picked.includes(index) ? "picked" : picks.pickable[index] ? "open" : "barred");
    return { option: index + 1, label, code, state, rating: ratingOf(index) };
  });
}

/** The hand of `seat` comes first. */
function pilesInSight({ players, areas }: View, offers: Offers, seat: number): Sighting[][] {
  const sightings = (pile: Pile, at: PileOffers | undefined, isSpread: boolean): Sighting[] =>
    lyingIn(pile, MOST_POINTED_AT)
      .slice(isSpread ? 0 : -1)
      .flatMap(({ place, code }) => (at ? [{ pile: at, place, code }] : []));
  const hands = players.map(({ hand }, index) => sightings(hand, offers.hands[index], true));
  return [
    ...hands.splice(seat - 1, 1),
    ...areas.map((area, index) => sightings(area, offers.areas[index], area.spreadOut)),
    ...hands,
  ];
}

function offersAt(spot: Spot, view: View, offers: Offers): PileOffers | undefined {
  if ("hand" in spot) return offers.hands[spot.hand - 1];
  if (!("area" in spot)) return undefined;
  return offers.areas[spot.index ?? view.areas.findIndex((area) => area.label === spot.area)];
}

/** A card in sight for each target. A code does not say which copy is meant, so this may fail. */
function findCards(
  { kind, targets = [] }: Prompt,
  piles: Sighting[][],
  pileAt: (spot: Spot) => PileOffers | undefined,
): Sighting[] | undefined {
  const isAt = (target: Target | null, { pile, place, code }: Sighting): boolean =>
    target !== null &&
    ("hidden" in target
      ? target.hidden.place === place + 1 && pileAt(target.hidden.pile) === pile
      : "card" in target && target.card === code);
  const findAmong = (cards: Sighting[]): Sighting[] | undefined => {
    const found = new Set<Sighting>();
    for (const target of targets) {
      const card = cards.find((it) => !found.has(it) && isAt(target, it));
      if (!card) return undefined;
      found.add(card);
    }
    return [...found];
  };

  if (kind === "play") return findAmong(piles[0] ?? []);
  // A hidden card of a list has no target, but the cards around it show which pile the list is.
  const isInOrder = (pile: Sighting[]) =>
    pile.length === targets.length &&
    pile.every((card, at) => (targets[at] ? isAt(targets[at], card) : card.code === undefined));
  const [samePile, twin] = piles.filter(isInOrder);
  if (samePile && !twin) return samePile;
  const [wholePile, another] = piles.filter((it) => it.length === targets.length && findAmong(it));
  if (wholePile && !another) return findAmong(wholePile);
  const candidates = piles.flat().filter((card) => targets.some((target) => isAt(target, card)));
  const isCertain = candidates.length === targets.length;
  return findAmong(piles[0] ?? []) ?? (isCertain ? findAmong(candidates) : undefined);
}

/** A game that offers one of several equal cards does not forbid the others. */
function repeatOnCopies(cards: Sighting[]): void {
  const offered = new Map(cards.filter(isOffered).map((it) => [it.code, it.pile.get(it.place)]));
  for (const { pile, place, code } of cards.filter((it) => !isOffered(it))) {
    const offer = code && offered.get(code);
    if (offer) pile.set(place, { ...offer, isRepeat: true });
  }
}

const isOffered = ({ pile, place }: Sighting): boolean => pile.has(place);

/** "Take the Nine of Hearts" can also be chosen on that card, if nothing else could be meant. */
function repeatOnCards(buttons: Offer[], inSight: Sighting[], deck: Deck): void {
  const named = buttons.map((offer) => deck.namedIn(offer.label));
  for (const [index, offer] of buttons.entries()) {
    const [code, another] = named[index] ?? [];
    if (!code || another || named.filter((codes) => codes.includes(code)).length > 1) continue;
    const [card, twin] = inSight.filter((it) => it.code === code);
    if (card && !twin) card.pile.set(card.place, { ...offer, isRepeat: true });
  }
}
