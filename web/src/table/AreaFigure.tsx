// One Area: its label, its cards and its labeled values.

import type { Area, View } from "../protocol";
import { clipped, counted, figure } from "../wording";
import { LABEL_WIDTH, OWNED_SPACING, type Placed } from "./arrangement";
import { spotName } from "./Flights";
import { Glimpse } from "./Glimpse";
import { isOpen, OfferButton, offerClass } from "./OfferButton";
import type { Offers } from "./offers";
import { Column, Fan, Stack } from "./Piles";
import type { Lying } from "./places";
import { Values } from "./Values";

export interface Layout {
  view: View;
  offers: Offers;
  /** Of a card, and the most that a fan may take, in pixels. */
  width: number;
  room: number;
  /** Whether spread-out cards fan downwards. */
  hasColumns?: boolean;
  /** Whether a label must keep to the width of its cards. */
  isNarrow?: boolean;
}

/** The cards under the top of a squared-up pile that the seat has been shown. */
const buriedIn = ({ spreadOut, places = [] }: Area): string[] =>
  spreadOut ? [] : places.slice(0, -1).flatMap(({ card }) => card ?? []);

export function AreaFigure({ area, index, ...layout }: Placed & Layout) {
  const { view, offers, width, room, hasColumns, isNarrow } = layout;
  const shared = { pile: area, width, offers: offers.areas[index] };
  const label = clipped(area.label, 200);
  const owner = view.players[(area.seat ?? 0) - 1]?.name;
  const offer = offers.wholeAreas.get(index);
  const isFan = area.spreadOut && !hasColumns;
  const isOwned = area.seat !== undefined || area.team !== undefined;
  const { group } = area;
  const isNumbered = group && !group.upTo && area.label === `${group.label} ${group.number}`;
  // Columns can be counted, but a place in a grid or among backs is hard to find.
  const keepsNumber = group && (group.rows > 1 || !area.faceUp);
  const showsAll = area.spreadOut && (area.places ?? area.cards).length === area.size;
  const playerOf = ({ code = "" }: Lying) =>
    view.players[(view.playedBy?.[code] ?? 0) - 1]?.name.slice(0, 40);
  return (
    <figure
      class={`area ${offerClass(offer)}`}
      aria-label={`${label}, ${counted(area.size, "card")}`}
    >
      {!isNumbered && (
        <figcaption
          title={label}
          style={{
            width: isFan ? undefined : width * (area.spreadOut || isNarrow ? 1.1 : LABEL_WIDTH),
          }}
        >
          {label}
        </figcaption>
      )}
      <div class="holder" data-area={index} data-spot={spotName({ area: area.label })}>
        {isFan && (
          <Fan
            {...shared}
            room={room}
            spacing={isOwned ? OWNED_SPACING : 1.08}
            captionOf={view.players.length > 1 && !isOwned && !group ? playerOf : undefined}
          />
        )}
        {area.spreadOut && hasColumns && <Column {...shared} />}
        {!area.spreadOut && <Stack {...shared} />}
        {isNumbered && (area.size === 0 || keepsNumber) && (
          <span class={area.size === 0 ? "number" : "number-tag"} aria-hidden="true">
            {group.number}
          </span>
        )}
        {area.size > 1 && !showsAll && <span class="count">{figure(area.size)}</span>}
        {isOpen(offer) && (
          <OfferButton
            offer={offer}
            aria-label={owner === undefined ? label : `${label} of ${clipped(owner, 60)}`}
            title={label}
          />
        )}
      </div>
      <Values values={area.values} />
      <Glimpse
        label="Under the top"
        cards={buriedIn(area)}
        width={Math.max(32, width * 0.6)}
        room={width * 2}
      />
    </figure>
  );
}
