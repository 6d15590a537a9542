// Cards as they lie: squared up, fanned out, or in a column.

import "./piles.css";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { cardName } from "../cards/names";
import type { Pile } from "../protocol";
import { Card, CARD_RATIO } from "../cards/Card";
import type { Offer, PileOffers } from "./offers";

/** Answers the open prompt with an option. */
export const Answer = createContext<(option: number) => void>(() => undefined);

/** More backs than this tell no more than the count beside them does. */
const MOST_BACKS = 13;

interface SlotProps {
  code?: string;
  offer?: Offer;
  caption?: string;
  x?: number;
  y?: number;
  /** The part that other cards leave uncovered, in pixels, if they cover any. */
  strip?: { width?: number; height?: number };
}

function Slot({ code, offer, caption, x = 0, y = 0, strip }: SlotProps) {
  const answer = useContext(Answer);
  const isNamed = code !== undefined && !offer;
  return (
    <div
      class={offer ? "slot offered" : "slot"}
      style={{ translate: `${x}px ${y}px` }}
      role={isNamed ? "img" : undefined}
      aria-label={isNamed ? cardName(code) + (caption ? `, from ${caption}` : "") : undefined}
    >
      <Card code={code} />
      {offer && (
        <button
          data-option
          style={strip}
          aria-label={offer.label}
          title={offer.label}
          onClick={() => answer(offer.option)}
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

export function Stack({ pile: { size, cards }, width, offers }: PileProps) {
  const thickness = Math.min(4, Math.ceil((size - 1) / 8));
  const style = {
    ...box(width, width, width * CARD_RATIO),
    "--thickness": `${(thickness * width) / 70}px`,
  };
  return (
    <div class={size > 0 ? "pile stack" : "pile empty"} style={style}>
      {size > 0 && <Slot code={cards.at(-1)} offer={offers?.get(cards.length - 1)} />}
    </div>
  );
}

interface FanProps extends PileProps {
  /** The most pixels that it may take across. */
  room: number;
  /** The most of a card's width that shows from under the next. */
  spacing: number;
  captions?: (string | undefined)[];
}

/** The cards close up as far as their corners stay readable, and then take more rows. */
export function Fan({ pile, width, offers, room, spacing, captions }: FanProps) {
  const cards = laidOut(pile);
  const tightest = width * (pile.cards.length > 0 ? 0.29 : 0.05);
  const rows =
    Math.ceil(cards.length / (1 + Math.floor(Math.max(0, room - width) / tightest))) || 1;
  const perRow = Math.max(1, Math.ceil(cards.length / rows));
  const step = Math.min(width * spacing, Math.max(0, room - width) / Math.max(1, perRow - 1));
  const rowStep = width * 0.74;
  const span = width + step * (perRow - 1);
  const style = box(width, span, width * CARD_RATIO + rowStep * (rows - 1));
  return (
    <div class={pile.size > 0 ? "pile fan" : "pile empty"} style={style}>
      {cards.map(({ code, key }, place) => (
        <Slot
          key={key}
          code={code}
          offer={offers?.get(place)}
          caption={step >= width / 2 ? captions?.[place] : undefined}
          strip={{
            width:
              (place + 1) % perRow > 0 && place + 1 < cards.length
                ? Math.min(step, width)
                : undefined,
            height: place + perRow < cards.length ? rowStep : undefined,
          }}
          x={(place % perRow) * step - span / 2}
          y={Math.floor(place / perRow) * rowStep}
        />
      ))}
    </div>
  );
}

export function Column({ pile, width, offers }: PileProps) {
  const cards = laidOut(pile);
  const step = width * (pile.cards.length > 0 ? 0.46 : 0.1);
  const height = width * CARD_RATIO + step * Math.max(0, cards.length - 1);
  return (
    <div class={pile.size > 0 ? "pile column" : "pile empty"} style={box(width, width, height)}>
      {cards.map(({ code, key }, place) => (
        <Slot
          key={key}
          code={code}
          offer={offers?.get(place)}
          y={place * step}
          strip={{ height: place + 1 < cards.length ? step : undefined }}
        />
      ))}
    </div>
  );
}

/** A card keeps its key when others come and go, so that it slides to its new place. */
function laidOut({ size, cards }: Pile): { code?: string; key: string }[] {
  if (cards.length === 0)
    return Array.from({ length: Math.min(size, MOST_BACKS) }, (_, key) => ({ key: `${key}` }));
  const copies = new Map<string, number>();
  return cards.map((code) => {
    const copy = copies.get(code) ?? 0;
    copies.set(code, copy + 1);
    return { code, key: `${code} ${copy}` };
  });
}
