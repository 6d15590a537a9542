// How the felt's room is shared out among the seats, the Areas and the hand. Sizes are in pixels.

import type { RefObject } from "preact";
import { useRef } from "preact/hooks";
import { fitBesideHand, isShared, ownedSpan, widestRow } from "./arrangement";
import { useFittingWidth, useSize } from "./cardSizing";
import type { Offers } from "./offers";
import type { Scene } from "./state";

/** The pixels that a seat at the side takes across. */
const SIDE_SEAT = 112;
/** The least room, in pixels, that a hand shares with its owner's Areas. */
const SHARED_ROOM = 600;
/** The pixels that a mat takes across beside its Areas, and the least for a card on one's own mat. */
export const MAT_EDGES = 30;
const SMALLEST_OWNED = 40;

/** The other seats, clockwise from `own`, which is at the bottom. */
function aroundTable(players: number, own: number, hasSides: boolean) {
  const others = Array.from({ length: players - 1 }, (_, index) => ((own + index) % players) + 1);
  const perSide = hasSides && others.length < 9 ? Math.floor(others.length / 3) : 0;
  return {
    left: others.slice(0, perSide).reverse(),
    top: others.slice(perSide, others.length - perSide),
    right: others.slice(others.length - perSide),
  };
}

/** How closely so many seats must sit, to take little of the table's height. */
function densityOf(seats: number, room: number, height: number): "roomy" | "tight" | "crowd" {
  const each = room / seats;
  if (height < 480 || each < 88) return "crowd";
  return each < 160 ? "tight" : "roomy";
}

interface Measured {
  scene: Scene;
  /** The seat that is drawn at the foot. */
  own: number;
  wholeAreas: Offers["wholeAreas"];
  felt: RefObject<HTMLDivElement>;
  board: RefObject<HTMLDivElement>;
}

export function useMeasures({ scene: { view, prompt }, own, wholeAreas, felt, board }: Measured) {
  const pane = useSize(felt);
  const room = pane.width - 32;

  // Room is kept for hands from the first that is dealt, so that the table does not jump.
  const hasHands = useRef(false);
  hasHands.current ||= view.players.some((player) => player.hand.size > 0);
  const seatsOwnAreas = view.areas.some((area) => area.seat !== undefined);
  const needsHeight = seatsOwnAreas || view.areas.some((area) => (area.group?.rows ?? 1) > 1);

  const handSize = view.players[own - 1]?.hand.size ?? 0;
  const idealWidth = Math.min(104, pane.width / 5.4, pane.height / 7.2);
  const handWidth = Math.max(44, idealWidth * (handSize > 26 || needsHeight ? 0.8 : 1));
  const widest = widestRow(view.areas);
  const areaWidth = useFittingWidth(
    board,
    Math.min(idealWidth, (room - 8) / widest),
    pane,
    !!prompt,
  );

  // A seat at the side has no room for Areas of its own.
  const wantedByAreas = Math.max(260, Math.min(7, view.areas.length) * 110, widest * idealWidth);
  const hasSides = !seatsOwnAreas && room - 2 * SIDE_SEAT >= wantedByAreas;
  const around = aroundTable(view.players.length, own, hasSides);
  const density = seatsOwnAreas ? "roomy" : densityOf(around.top.length, room, pane.height);
  const backWidth = hasHands.current
    ? density === "crowd"
      ? 14
      : Math.max(24, areaWidth * 0.46)
    : 0;
  const sideWidth = around.left.length > 0 ? SIDE_SEAT : 0;
  const middleRoom = room - 2 * sideWidth;
  const spanOf = (seat: number) => ownedSpan(view.areas, seat, wholeAreas);
  const topSpan = Math.max(1, ...around.top.map(spanOf));
  const evenSeat = room / Math.max(1, around.top.length);
  // A mat's cards shrink before it wraps, which would take height from the middle.
  const unwrapped = seatsOwnAreas ? (evenSeat - MAT_EDGES) / topSpan : Infinity;
  const faceWidth = Math.max(34, Math.min(areaWidth * 0.68, unwrapped));
  const wantedByMat = Math.min(room / 3 - 4, topSpan * faceWidth + MAT_EDGES);
  const narrowestMat = Math.max(
    150,
    wantedByMat,
    widestRow(view.areas.filter((it) => !isShared(it))) * faceWidth + MAT_EDGES,
  );
  const topSeat = Math.max(evenSeat, seatsOwnAreas ? narrowestMat : 92);
  const topClass = `top ${density} ${seatsOwnAreas && topSeat > evenSeat ? "tiered" : ""}`;

  const isBesideHand =
    view.seat !== null && hasHands.current && room >= SHARED_ROOM && fitBesideHand(view.areas, own);
  // A second row of Areas there would take its height from the whole table.
  const span = spanOf(own);
  const ownedWidth = Math.min(
    handWidth * 0.72,
    Math.max(SMALLEST_OWNED, (room / 2 - MAT_EDGES) / span),
  );
  const matRoom = isBesideHand ? Math.min(room / 2, span * ownedWidth + MAT_EDGES) : 0;

  return {
    room,
    hasHands: hasHands.current,
    cards: { handWidth, areaWidth, backWidth, faceWidth, ownedWidth },
    seats: { around, topClass, topSeat, sideWidth, middleRoom, isBesideHand, matRoom },
    roomAt: (side: keyof typeof around): number =>
      side === "top" && density === "roomy" ? topSeat - 30 : SIDE_SEAT - 26,
  };
}
