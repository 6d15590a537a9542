// The options of a prompt that are not cards in the hand.

import { useContext, useState } from "preact/hooks";
import { cardName } from "../cards/names";
import { counted } from "../wording";
import type { Offer } from "./offers";
import { Answer, Fan } from "./Piles";

const MOST_WITHOUT_SEARCH = 24;
const MOST_SHOWN = 200;

export function Buttons({ offers }: { offers: Offer[] }) {
  const answer = useContext(Answer);
  const [search, setSearch] = useState("");
  const wanted = search.trim().toLowerCase();
  const matches = offers.filter((offer) => offer.label.toLowerCase().includes(wanted));
  // An option of one character is its own key, and where any is a Number a digit cannot mean a place.
  const areKeys = offers.every((offer) => /^\S$/.test(offer.label));
  const areNumbered =
    !areKeys && offers.length < 10 && !offers.some((offer) => /^-?\d/.test(offer.label));
  const keyOf = ({ option, label }: Offer) =>
    areKeys ? label : areNumbered ? `${option}` : undefined;
  const answerWithMatch = (event: KeyboardEvent) => {
    const exact = matches.find((offer) => offer.label.toLowerCase() === wanted);
    const match = exact ?? (matches.length === 1 ? matches[0] : undefined);
    if (event.key === "Enter" && match) answer(match.option);
  };
  return (
    <>
      {offers.length > MOST_WITHOUT_SEARCH && (
        <input
          data-option
          type="search"
          aria-label="Find an option"
          placeholder={`Find one of ${counted(offers.length, "option")}`}
          onInput={(event) => setSearch(event.currentTarget.value)}
          onKeyDown={answerWithMatch}
        />
      )}
      <div class="options">
        {matches.slice(0, MOST_SHOWN).map((offer) => (
          <button
            key={offer.option}
            data-option
            aria-keyshortcuts={keyOf(offer)}
            onClick={() => answer(offer.option)}
          >
            {areNumbered && <kbd aria-hidden="true">{keyOf(offer)}</kbd>}
            {offer.label.trim() || `Option ${offer.option}`}
          </button>
        ))}
        {matches.length > MOST_SHOWN && (
          <p>Type above to find the other {matches.length - MOST_SHOWN}.</p>
        )}
        {matches.length === 0 && <p>No option has that in it.</p>}
      </div>
    </>
  );
}

export function Tray({ cards, width, room }: { cards: string[]; width: number; room: number }) {
  // Copies of one card differ only in where they lie, so a huge pile is offered without them.
  const shown = cards.length > MOST_SHOWN ? [...new Set(cards)] : cards;
  const offerOf = (code: string, place: number) => ({
    option: 1 + (shown === cards ? place : cards.indexOf(code)),
    label: cardName(code),
  });
  const offers = new Map(shown.map(offerOf).entries());
  return (
    <div class="tray">
      <Fan
        pile={{ size: shown.length, cards: shown }}
        width={width}
        room={room}
        spacing={1.08}
        offers={offers}
      />
    </div>
  );
}
