// The felt: seats around it, Areas in the middle, and the hand of the person at the screen below.

import "./table.css";
import { useMemo, useRef } from "preact/hooks";
import type { Scene } from "./state";
import { useSend } from "./useSend";
import { Areas } from "./Areas";
import { useFittingWidth, useSize } from "./cardSizing";
import { Flights, spotName } from "./Flights";
import { useKeyboard } from "./keyboard";
import { Log } from "./Log";
import { placeOffers } from "./offers";
import { Outcome } from "./Outcome";
import { Answer, Fan } from "./Piles";
import { aroundTable, densityOf, Opponent, Plate, Teams } from "./Seats";
import { Cover, News, Question, Waiting } from "./Turn";

/** The pixels that a seat at the side takes across. */
const SIDE_SEAT = 112;

export function Table({ scene, isAnimated }: { scene: Scene; isAnimated: boolean }) {
  const send = useSend();
  const { view, prompt, outcome, handOver } = scene;
  const [felt, board] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const pane = useSize(felt);
  const room = pane.width - 32;
  const offers = useMemo(() => placeOffers(prompt, view), [prompt, view]);
  useKeyboard(`${prompt?.id ?? ""} ${handOver ?? ""}`);

  // Room is kept for hands from the first that is dealt, so that the table does not jump.
  const hasHands = useRef(false);
  hasHands.current ||= view.players.some((player) => player.hand.size > 0);
  const hasAreas = view.areas.length > 0;

  const own = view.seat ?? handOver ?? 1;
  const hand = view.players[own - 1]?.hand ?? { size: 0, cards: [] };
  const idealWidth = Math.min(104, pane.width / 5.4, pane.height / 7.2);
  const handWidth = Math.max(44, idealWidth * (hand.size > 26 ? 0.8 : 1));
  const areaWidth = useFittingWidth(board, idealWidth, pane, !!prompt);

  const wantedByAreas = Math.max(260, Math.min(7, view.areas.length) * 110);
  const around = aroundTable(view.players.length, own, room - 2 * SIDE_SEAT >= wantedByAreas);
  const density = densityOf(around.top.length, room, pane.height);
  const backWidth = hasHands.current
    ? density === "crowd"
      ? 14
      : Math.max(24, areaWidth * 0.46)
    : 0;
  const opponents = (side: keyof typeof around) => (
    <div class={side === "top" ? `top ${density}` : side}>
      {around[side].map((seat) => (
        <Opponent key={seat} scene={scene} seat={seat} width={backWidth} />
      ))}
    </div>
  );
  const sideWidth = around.left.length > 0 ? SIDE_SEAT : 0;
  const answer = (option: number) => prompt && send({ type: "answer", prompt: prompt.id, option });

  return (
    <Answer.Provider value={answer}>
      <div class={hasAreas ? "room with-log" : "room"}>
        <div class="table felt" ref={felt}>
          <Flights move={scene.move} isAnimated={isAnimated} />
          <div class="board" ref={board}>
            <div
              class={hasAreas ? "around" : "around with-sheet"}
              style={{ "--side": `${sideWidth}px` }}
            >
              <Teams scene={scene} />
              {opponents("top")}
              {opponents("left")}
              <div class="middle">
                {hasAreas ? (
                  <Areas
                    scene={scene}
                    offers={offers.areas}
                    width={areaWidth}
                    room={room - 2 * sideWidth}
                  />
                ) : (
                  <Log scene={scene} />
                )}
              </div>
              {opponents("right")}
            </div>
          </div>
          <div class="near">
            {hasAreas && <News scene={scene} />}
            {prompt && (
              <Question
                key={prompt.id}
                prompt={prompt}
                offers={offers}
                width={handWidth * 0.8}
                room={room - 24}
              />
            )}
            {outcome && <Outcome outcome={outcome} />}
            {!prompt && !outcome && !handOver && <Waiting scene={scene} />}
            {view.seat === null ? (
              <Opponent scene={scene} seat={own} width={backWidth} />
            ) : (
              <>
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
                      room={room - 12}
                      spacing={0.62}
                      offers={offers.hand}
                    />
                  </div>
                )}
                <Plate scene={scene} seat={own} />
              </>
            )}
          </div>
          {handOver && <Cover scene={scene} seat={handOver} />}
        </div>
        {hasAreas && <Log scene={scene} />}
      </div>
    </Answer.Provider>
  );
}
