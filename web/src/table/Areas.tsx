// The middle of the table: each Area under its label.

import type { Area } from "../protocol";
import type { Scene } from "./state";
import { clipped, counted, figure } from "../wording";
import { spotName } from "./Flights";
import type { PileOffers } from "./offers";
import { Column, Fan, Stack } from "./Piles";

/** With this many spread-out Areas, a game is laid out in columns, like a patience. */
const FEWEST_COLUMNS = 4;

interface Props {
  scene: Scene;
  offers: PileOffers[];
  /** Of a card, and of all the Areas together, in pixels. */
  width: number;
  room: number;
}

export function Areas({ scene: { view }, offers, width, room }: Props) {
  const hasColumns = view.areas.filter((area) => area.spreadOut).length >= FEWEST_COLUMNS;
  const playerOf = (code: string) =>
    view.players[(view.playedBy?.[code] ?? 0) - 1]?.name.slice(0, 40);

  const draw = (area: Area, index: number) => {
    const shared = { pile: area, width, offers: offers[index] };
    const label = clipped(area.label, 200);
    const isFan = area.spreadOut && !hasColumns;
    return (
      <figure
        key={index}
        class="area"
        data-spot={spotName({ area: area.label })}
        aria-label={`${label}, ${counted(area.size, "card")}`}
      >
        <figcaption
          title={label}
          style={{ width: isFan ? undefined : width * (area.spreadOut ? 1.1 : 1.4) }}
        >
          {label}
        </figcaption>
        <div class="holder">
          {isFan && (
            <Fan
              {...shared}
              room={room}
              spacing={1.08}
              captions={view.players.length > 1 ? area.cards.map(playerOf) : []}
            />
          )}
          {area.spreadOut && hasColumns && <Column {...shared} />}
          {!area.spreadOut && <Stack {...shared} />}
          {area.size > Math.max(1, area.cards.length) && (
            <span class="count">{figure(area.size)}</span>
          )}
        </div>
      </figure>
    );
  };

  const isColumn = (area: Area) => hasColumns && area.spreadOut;
  return (
    <div class="areas" style={{ "--card": `${width}px` }}>
      <div class="row">{view.areas.map((area, index) => isColumn(area) && draw(area, index))}</div>
      <div class="row">{view.areas.map((area, index) => !isColumn(area) && draw(area, index))}</div>
    </div>
  );
}
