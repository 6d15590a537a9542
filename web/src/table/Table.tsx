// The felt: seats around it, Areas in the middle, and the hand of the person at the screen below.

import "./table.css";
import { useMemo, useRef } from "preact/hooks";
import { Deck } from "../cards/deck";
import type { Scene } from "./state";
import { Areas, OwnedAreas } from "./Areas";
import { fitBesideHand, isShared, ownedSpan, widestRow } from "./arrangement";
import { useFittingWidth, useSize } from "./cardSizing";
import { Flights, spotName } from "./Flights";
import { Glimpse } from "./Glimpse";
import { useKeyboard } from "./keyboard";
import { Log } from "./Log";
import { Outcome } from "./Outcome";
import { Fan } from "./Piles";
import { aroundTable, densityOf, Opponent, Plate, Teams } from "./Seats";
import { Cover, News, Question, Waiting } from "./Turn";
import { CurrentDeck } from "./useDeck";
import { Take, useOffers } from "./useOffers";
import { Values } from "./Values";

/** The pixels that a seat at the side takes across. */
const SIDE_SEAT = 112;
/** The least room, in pixels, that a hand shares with its owner's Areas. */
const SHARED_ROOM = 600;
/** The pixels that a mat takes across beside its Areas, and the least for a card on one's own mat. */
const MAT_EDGES = 30;
const SMALLEST_OWNED = 40;

export function Table({
  scene,
  isAnimated,
  canDebug,
}: {
  scene: Scene;
  isAnimated: boolean;
  canDebug: boolean;
}) {
  const { view, prompt, outcome, handOver } = scene;
  const [felt, board] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const pane = useSize(felt);
  const room = pane.width - 32;
  const deck = useMemo(() => new Deck(scene.deck), [scene.id]);
  const { offers, picks, take } = useOffers(scene, deck);
  useKeyboard(`${prompt?.id ?? ""} ${handOver ?? ""}`);

  // Room is kept for hands from the first that is dealt, so that the table does not jump.
  const hasHands = useRef(false);
  hasHands.current ||= view.players.some((player) => player.hand.size > 0);
  const hasAreas = view.areas.length > 0;
  const seatsOwnAreas = view.areas.some((area) => area.seat !== undefined);
  const needsHeight = seatsOwnAreas || view.areas.some((area) => (area.group?.rows ?? 1) > 1);

  const own = view.seat ?? handOver ?? 1;
  const player = view.players[own - 1];
  const hand = player?.hand ?? { size: 0, cards: [] };
  const idealWidth = Math.min(104, pane.width / 5.4, pane.height / 7.2);
  const handWidth = Math.max(44, idealWidth * (hand.size > 26 || needsHeight ? 0.8 : 1));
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
  const spanOf = (seat: number) => ownedSpan(view.areas, seat, offers.wholeAreas);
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

  const owned = (owner: { seat: number } | { team: number }, width: number, across: number) => (
    <OwnedAreas view={view} owner={owner} offers={offers} width={width} room={across - MAT_EDGES} />
  );
  const opponents = (side: keyof typeof around) => (
    <div class={side === "top" ? topClass : side} style={{ "--seat": `${topSeat}px` }}>
      {around[side].map((seat) => (
        <Opponent
          key={seat}
          scene={scene}
          seat={seat}
          width={backWidth}
          faceWidth={faceWidth}
          room={side === "top" && density === "roomy" ? topSeat - 30 : SIDE_SEAT - 26}
          offers={offers.hands[seat - 1]}
        >
          {owned({ seat }, faceWidth, topSeat)}
        </Opponent>
      ))}
    </div>
  );
  const isBesideHand =
    view.seat !== null && hasHands.current && room >= SHARED_ROOM && fitBesideHand(view.areas, own);
  // A second row of Areas there would take its height from the whole table.
  const span = spanOf(own);
  const ownedWidth = Math.min(
    handWidth * 0.72,
    Math.max(SMALLEST_OWNED, (room / 2 - MAT_EDGES) / span),
  );
  const matRoom = isBesideHand ? Math.min(room / 2, span * ownedWidth + MAT_EDGES) : 0;
  const belongings = (width: number, across: number) => (
    <div class="belongings own">
      {owned({ seat: own }, width, across)}
      {view.seat !== null && (
        <Glimpse
          label="In your stash"
          cards={player?.stash.cards}
          width={faceWidth}
          room={across}
        />
      )}
    </div>
  );

  return (
    <CurrentDeck.Provider value={deck}>
      <Take.Provider value={take}>
        <div class={hasAreas ? "room with-log" : "room"}>
          <div class="table felt" ref={felt}>
            <Flights move={scene.move} deck={deck} isAnimated={isAnimated} />
            <div class="board" ref={board}>
              <div
                class={hasAreas ? "around" : "around with-sheet"}
                style={{ "--side": `${sideWidth}px` }}
              >
                <Teams
                  scene={scene}
                  faceWidth={faceWidth}
                  areasOf={(team) => owned({ team }, faceWidth, room * 0.48)}
                />
                {opponents("top")}
                {opponents("left")}
                <div class="middle">
                  <div class="common">
                    <Values values={view.values} />
                    <Glimpse
                      label="Shown to you"
                      cards={view.shown}
                      width={faceWidth}
                      room={middleRoom}
                    />
                  </div>
                  {view.areas.some(isShared) && (
                    <Areas view={view} offers={offers} width={areaWidth} room={middleRoom} />
                  )}
                  {!hasAreas && <Log scene={scene} />}
                </div>
                {opponents("right")}
                {!isBesideHand && belongings(areaWidth, room)}
              </div>
            </div>
            <div class="near">
              {hasAreas && <News scene={scene} />}
              {prompt && (
                <Question
                  key={prompt.id}
                  prompt={prompt}
                  hint={scene.hint}
                  offers={offers}
                  picks={picks}
                  width={handWidth * 0.8}
                  room={room - 24}
                />
              )}
              {outcome && <Outcome outcome={outcome} canDebug={canDebug} />}
              {!prompt && !outcome && !handOver && <Waiting scene={scene} />}
              {view.seat === null ? (
                <Opponent
                  scene={scene}
                  seat={own}
                  width={backWidth}
                  faceWidth={faceWidth}
                  room={room}
                />
              ) : (
                <>
                  <div class="within-reach">
                    {hasHands.current && (
                      <div
                        key={own}
                        class="hand"
                        role="group"
                        aria-label="Your hand"
                        aria-describedby="question"
                        data-spot={spotName({ hand: own })}
                        style={{ paddingTop: handWidth * 0.27 + 6 }}
                      >
                        <Fan
                          pile={hand}
                          width={handWidth}
                          room={room - matRoom - 12}
                          spacing={0.62}
                          offers={offers.hands[own - 1]}
                        />
                      </div>
                    )}
                    {isBesideHand && belongings(ownedWidth, matRoom)}
                  </div>
                  <div class="self">
                    <Plate scene={scene} seat={own} />
                    <Values values={player?.values} />
                  </div>
                </>
              )}
            </div>
            {handOver && <Cover scene={scene} seat={handOver} />}
          </div>
          {hasAreas && <Log scene={scene} />}
        </div>
      </Take.Provider>
    </CurrentDeck.Provider>
  );
}
