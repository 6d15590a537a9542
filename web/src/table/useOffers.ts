// The open prompt's offers, and what taking one does.

import { createContext } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Deck } from "../cards/deck";
import { placeOffers, type Offer, type Offers } from "./offers";
import { picksOf, type Picks } from "./picking";
import type { Scene } from "./state";
import { useSend } from "./useSend";

/** Answers the open prompt, or where it asks for a set, picks an item or puts it back. */
export const Take = createContext<(offer: Offer) => void>(() => undefined);

const NONE: number[] = [];

export function useOffers(
  { prompt, view, hint }: Scene,
  deck: Deck,
): { offers: Offers; picks?: Picks; take: (offer: Offer) => void } {
  const send = useSend();
  const [latest, setLatest] = useState({ prompt: prompt?.id, picked: NONE });
  const picked = latest.prompt === prompt?.id ? latest.picked : NONE;
  const picks = useMemo(() => prompt?.sets && picksOf(prompt, picked), [prompt, picked]);
  const offers = useMemo(
    () => placeOffers(prompt, view, deck, picks, hint === "awaited" ? undefined : hint),
    [prompt, view, deck, picks, hint],
  );
  const take = ({ option, state }: Offer): void => {
    if (!prompt) return;
    if (!state) return send({ type: "answer", prompt: prompt.id, option });
    const others = picked.filter((place) => place !== option - 1);
    setLatest({ prompt: prompt.id, picked: state === "open" ? [...others, option - 1] : others });
  };
  return { offers, picks, take };
}
