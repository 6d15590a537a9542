// Cards as they lie: squared up, fanned out, or in a column.

import "./piles.css";
import type { Pile } from "../protocol";
import { Card, CARD_RATIO } from "../cards/Card";
import { stepsOf } from "./fanning";
import { isOpen, OfferButton, offerClass } from "./OfferButton";
import { MOST_POINTED_AT, type Offer, type PileOffers } from "./offers";
import { lyingIn, type Lying } from "./places";
import { useDeck } from "./useDeck";
import { Values, valueText } from "./Values";

/** More backs than this tell no more than the count beside them does. */
const MOST_BACKS = 13;

interface SlotProps {
  card: Lying;
  offer?: Offer;
  caption?: string;
  x?: number;
  y?: number;
  /** The part that other cards leave uncovered, in pixels, if they cover any. */
  strip?: { width?: number; height?: number };
}

function Slot({ card: { code, values }, offer, caption, x = 0, y = 0, strip }: SlotProps) {
  const face = useDeck().face(code);
  const notes = [face?.saying, ...values.map(valueText)].filter(Boolean).join("\n");
  const name = face?.name ?? offer?.label ?? (notes && "Face-down card");
  const tip = (first: string) => [first, notes].filter(Boolean).join("\n");
  const isNamed = name !== "" && !isOpen(offer);
  return (
    <div
      class={`slot ${offerClass(offer)}`}
      style={{ translate: `${x}px ${y}px` }}
      role={isNamed ? "img" : undefined}
      aria-label={isNamed ? name + (caption && face ? `, from ${caption}` : "") : undefined}
      title={isNamed ? tip(name) : undefined}
    >
      <Card face={face} />
      <Values values={values} />
      {isOpen(offer) && (
        <OfferButton
          offer={offer}
          style={strip}
          aria-label={offer.label}
          title={tip(offer.label)}
        />
      )}
      {caption && (
        <span class="caption" style={{ width: strip?.width }}>
          <bdi>{caption}</bdi>
        </span>
      )}
    </div>
  );
}

interface PileProps {
  pile: Pile;
  /** Of a card, in pixels. */
  width: number;
  offers?: PileOffers;
}

const box = (card: number, width: number, height: number) => ({
  "--card": `${card}px`,
  width,
  height,
});

export function Stack({ pile, width, offers }: PileProps) {
  const { size } = pile;
  const top = lyingIn(pile, 1).at(-1);
  const thickness = Math.min(4, Math.ceil((size - 1) / 8));
  const style = {
    ...box(width, width, width * CARD_RATIO),
    "--thickness": `${(thickness * width) / 70}px`,
  };
  return (
    <div class={size > 0 ? "pile stack" : "pile empty"} style={style}>
      {top && <Slot card={top} offer={offers?.get(top.place)} />}
    </div>
  );
}

interface FanProps extends PileProps {
  /** The most pixels that it may take across. */
  room: number;
  /** The most of a card's width that shows from under the next. */
  spacing: number;
  captionOf?: (card: Lying) => string | undefined;
}

/** The cards close up as far as their corners stay readable, and then take more rows. */
export function Fan({ pile, width, offers, room, spacing, captionOf }: FanProps) {
  const cards = laidOut(pile, offers);
  const tightest = width * (pile.cards.length > 0 || offers?.size ? 0.29 : 0.05);
  const deck = useDeck();
  const hasWords = cards.map((it) => it.values.length > 0 || !!deck.face(it.code)?.saying);
  const widest =
    width * (hasWords.includes(true) && spacing > 0.5 ? Math.max(spacing, 1.04) : spacing);
  const rows =
    Math.ceil(cards.length / (1 + Math.floor(Math.max(0, room - width) / tightest))) || 1;
  const perRow = Math.max(1, Math.ceil(cards.length / rows));
  const step = Math.min(widest, Math.max(0, room - width) / Math.max(1, perRow - 1));
  const steps =
    rows > 1
      ? []
      : stepsOf(hasWords.slice(0, -1), step / width, widest / width).map((it) => it * width);
  let next = 0;
  const lefts = [0, ...steps.map((it) => (next += it))];
  const stepAfter = (place: number) => steps[place] ?? step;
  const rowStep = width * 0.74;
  const span = width + step * (perRow - 1);
  const style = box(width, span, width * CARD_RATIO + rowStep * (rows - 1));
  return (
    <div class={pile.size > 0 ? "pile fan" : "pile empty"} style={style}>
      {cards.map((card, place) => (
        <Slot
          key={card.key}
          card={card}
          offer={offers?.get(card.place)}
          caption={stepAfter(place) >= width / 2 ? captionOf?.(card) : undefined}
          strip={{
            width:
              (place + 1) % perRow > 0 && place + 1 < cards.length
                ? Math.min(stepAfter(place), width)
                : undefined,
            height: place + perRow < cards.length ? rowStep : undefined,
          }}
          x={(lefts[place] ?? (place % perRow) * step) - span / 2}
          y={Math.floor(place / perRow) * rowStep}
        />
      ))}
    </div>
  );
}

/** In cards' widths: how far down a column's faces reach before they close up. */
const LONGEST_RUN = 3.2;

export function Column({ pile, width, offers }: PileProps) {
  const cards = laidOut(pile, offers);
  const faceStep = Math.max(0.33, Math.min(0.46, LONGEST_RUN / pile.cards.length));
  const stepAfter = ({ code, values, place }: Lying) =>
    width * (code !== undefined || values.length > 0 || offers?.has(place) ? faceStep : 0.1);
  let next = 0;
  const tops = cards.map((card) => (next += stepAfter(card)) - stepAfter(card));
  const height = width * CARD_RATIO + (tops.at(-1) ?? 0);
  return (
    <div class={pile.size > 0 ? "pile column" : "pile empty"} style={box(width, width, height)}>
      {cards.map((card, place) => (
        <Slot
          key={card.key}
          card={card}
          offer={offers?.get(card.place)}
          y={tops[place]}
          strip={{ height: place + 1 < cards.length ? stepAfter(card) : undefined }}
        />
      ))}
    </div>
  );
}

/** A card keeps its key when others come and go, so that it slides to its new place. */
function laidOut(pile: Pile, offers?: PileOffers): (Lying & { key: string })[] {
  const copies = new Map<string | undefined, number>();
  return lyingIn(pile, offers?.size ? MOST_POINTED_AT : MOST_BACKS).map((card) => {
    const copy = copies.get(card.code) ?? 0;
    copies.set(card.code, copy + 1);
    return { ...card, key: `${card.code ?? ""} ${copy}` };
  });
}
