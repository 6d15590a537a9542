import type { ButtonHTMLAttributes } from "preact";
import { useContext } from "preact/hooks";
import { RatingMark, ratingWords } from "./Hint";
import type { Offer } from "./offers";
import { Take } from "./useOffers";

export const isOpen = (offer: Offer | undefined): offer is Offer =>
  !!offer && offer.state !== "barred";

/** The class of a card or an Area that has this offer. */
export const offerClass = (offer: Offer | undefined): string =>
  !isOpen(offer) ? "" : offer.state === "picked" ? "offered picked" : "offered";

export function OfferButton({ offer, children, ...rest }: { offer: Offer } & ButtonHTMLAttributes) {
  const take = useContext(Take);
  return (
    <button
      data-option={offer.isRepeat ? undefined : offer.option}
      aria-pressed={offer.state && offer.state === "picked"}
      disabled={!isOpen(offer)}
      onClick={() => take(offer)}
      aria-description={ratingWords(offer.rating)}
      {...rest}
    >
      {children}
      <RatingMark rating={offer.rating} />
    </button>
  );
}
