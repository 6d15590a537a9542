// A pile as a row of faces and backs, however a view words it.

import type { LabeledValue, Pile } from "../protocol";

export interface Lying {
  /** From 0 at the bottom of the pile. */
  place: number;
  /** Left out for a back. */
  code?: string;
  values: LabeledValue[];
}

/** The upper cards of a pile. Of one that shows only backs, at most `mostBacks`. */
export function lyingIn({ size, cards, places }: Pile, mostBacks: number): Lying[] {
  const upper =
    places?.map(({ card, values }) => ({ code: card ?? undefined, values })) ??
    (cards.length > 0
      ? cards.map((code) => ({ code, values: [] }))
      : Array.from({ length: Math.min(size, mostBacks) }, () => ({ values: [] })));
  return upper.map((card, index) => ({ ...card, place: size - upper.length + index }));
}

export const faceUp = (cards: string[]): Pile => ({ size: cards.length, cards });
