// Picking a set one item at a time. The rule is that of `Prompt::pickable` in play/src/prompt.rs.

import type { Prompt } from "../protocol";

export interface Picks {
  /** Places among the prompt's `items`, from 0. */
  picked: number[];
  /** For each item, whether it can join them on the way to an option. */
  pickable: boolean[];
  /** The option, from 1, that is just the picked items. */
  option?: number;
}

export function picksOf({ items = [], sets = [], targets }: Prompt, picked: number[]): Picks {
  // Equal items stand in for each other, so each goes by the place of the first that is like it.
  const keys = items.map((item, place) => JSON.stringify([item, targets?.[place]]));
  const kinds = keys.map((key) => keys.indexOf(key));
  const rests = sets.map((set) => {
    const rest = set.map((place) => kinds[place]);
    for (const pick of picked) {
      const at = rest.indexOf(kinds[pick]);
      if (at < 0) return undefined;
      rest.splice(at, 1);
    }
    return rest;
  });
  const wanted = new Set(rests.flat());
  const exact = rests.findIndex((rest) => rest?.length === 0);
  return {
    picked,
    pickable: kinds.map((kind, place) => wanted.has(kind) && !picked.includes(place)),
    option: exact < 0 ? undefined : exact + 1,
  };
}
