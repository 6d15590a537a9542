// The options of a prompt that are not cards in the hand.

import { useContext, useState } from "preact/hooks";
import { counted } from "../wording";
import { isOpen, OfferButton } from "./OfferButton";
import type { Offer } from "./offers";
import { Fan } from "./Piles";
import { Swatch } from "./Swatch";
import { Take } from "./useOffers";

const MOST_WITHOUT_SEARCH = 24;
const MOST_SHOWN = 200;

export function Buttons({ offers }: { offers: Offer[] }) {
  const take = useContext(Take);
  const [search, setSearch] = useState("");
  const wanted = search.trim().toLowerCase();
  const matches = offers.filter((offer) => offer.label.toLowerCase().includes(wanted));
  // An option of one character is its own key, and where any is a Number a digit cannot mean a place.
  const areKeys = offers.every((offer) => !offer.state && /^\S$/.test(offer.label));
  const areNumbered =
    !areKeys && offers.length < 10 && !offers.some((offer) => /^-?\d/.test(offer.label));
  const keyOf = ({ option, label }: Offer) =>
    areKeys ? label : areNumbered ? `${option}` : undefined;
  const answerWithMatch = (event: KeyboardEvent) => {
    const exact = matches.find((offer) => offer.label.toLowerCase() === wanted);
    const match = exact ?? (matches.length === 1 ? matches[0] : undefined);
    if (event.key === "Enter" && isOpen(match)) take(match);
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
          <OfferButton key={offer.option} offer={offer} aria-keyshortcuts={keyOf(offer)}>
            {areNumbered && <kbd aria-hidden="true">{keyOf(offer)}</kbd>}
            <Swatch label={offer.label} />
            {offer.label.trim() || `Option ${offer.option}`}
          </OfferButton>
        ))}
        {matches.length > MOST_SHOWN && (
          <p>Type above to find the other {matches.length - MOST_SHOWN}.</p>
        )}
        {matches.length === 0 && <p>No option has that in it.</p>}
      </div>
    </>
  );
}

export function Tray({ offers, width, room }: { offers: Offer[]; width: number; room: number }) {
  // Copies of one card differ only in where they lie, so a huge pile is offered without them.
  const firsts = new Map(offers.toReversed().map((offer) => [offer.label, offer]));
  const shown =
    offers.length > MOST_SHOWN
      ? offers.filter((offer) => offer.state ?? firsts.get(offer.label) === offer)
      : offers;
  const places = shown.map(({ code }) => ({ card: code ?? null, values: [] }));
  return (
    <div class="tray">
      <Fan
        pile={{ size: shown.length, cards: shown.flatMap(({ code }) => code ?? []), places }}
        width={width}
        room={room}
        spacing={1.08}
        offers={new Map(shown.entries())}
        captionOf={({ code, place }) => (code === undefined ? shown[place]?.label : undefined)}
      />
    </div>
  );
}
