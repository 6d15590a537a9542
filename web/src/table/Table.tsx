// The felt: seats around it, Areas in the middle, and the hand of the person at the screen below.

import "./table.css";
import { useMemo, useRef } from "preact/hooks";
import { Deck } from "../cards/deck";
import type { Scene } from "./state";
import { Areas, OwnedAreas } from "./Areas";
import { isShared } from "./arrangement";
import { Flights, spotName } from "./Flights";
import { Glimpse } from "./Glimpse";
import { useKeyboard } from "./keyboard";
import { Log } from "./Log";
import { Outcome } from "./Outcome";
import { Fan } from "./Piles";
import { Opponent, Plate, Teams } from "./Seats";
import { Cover, News, Question, Waiting } from "./Turn";
import { CurrentDeck } from "./useDeck";
import { MAT_EDGES, useMeasures } from "./useMeasures";
import { Take, useOffers } from "./useOffers";
import { Values } from "./Values";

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
  const deck = useMemo(() => new Deck(scene.deck), [scene.id]);
  const { offers, picks, take } = useOffers(scene, deck);
  useKeyboard(`${prompt?.id ?? ""} ${handOver ?? ""}`);

  const own = view.seat ?? handOver ?? 1;
  const player = view.players[own - 1];
  const hand = player?.hand ?? { size: 0, cards: [] };
  const hasAreas = view.areas.length > 0;
  const measures = useMeasures({ scene, own, wholeAreas: offers.wholeAreas, felt, board });
  const { room, hasHands, roomAt } = measures;
  const { handWidth, areaWidth, backWidth, faceWidth, ownedWidth } = measures.cards;
  const { around, topClass, topSeat, sideWidth, middleRoom, isBesideHand, matRoom } =
    measures.seats;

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
          room={roomAt(side)}
          offers={offers.hands[seat - 1]}
        >
          {owned({ seat }, faceWidth, topSeat)}
        </Opponent>
      ))}
    </div>
  );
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
                    {hasHands && (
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
