// How the cards in one row of a fan share the room that there is.

/** In cards' widths: how far a card without words closes up for the sake of those that have some. */
const CLOSEST_PLAIN = 0.42;

/**
 * From each card to the next, in cards' widths. They add up to no more than `even` apiece, and a
 * card that has words to read takes up to `widest`.
 */
export function stepsOf(hasWords: boolean[], even: number, widest: number): number[] {
  const wordy = hasWords.filter(Boolean).length;
  const plain = hasWords.length - wordy;
  const spare = plain * Math.max(0, even - CLOSEST_PLAIN);
  const given = Math.min(spare, wordy * (widest - even));
  return hasWords.map((isWordy) => (isWordy ? even + given / wordy : even - given / plain));
}
