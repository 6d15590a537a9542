// The players and teams: names, scores, stashes and the backs of their hands.

import "./seats.css";
import type { ComponentChildren } from "preact";
import type { Spot } from "../protocol";
import type { Scene } from "./state";
import { andList, clipped, counted } from "../wording";
import { spotName } from "./Flights";
import { Glimpse } from "./Glimpse";
import type { PileOffers } from "./offers";
import { Fan, Stack } from "./Piles";
import { Values } from "./Values";

const TEAM_COLOURS = ["#8fc7ff", "#ffb38a", "#d9b3ff", "#b6e388", "#ff9fbd", "#8fe3dc"];

const teamColour = (index: number) => ({ "--team": TEAM_COLOURS[index % TEAM_COLOURS.length] });

function Score({ score }: { score: number | string }) {
  return (
    <span class="score" title={`Score: ${clipped(`${score}`, 200)}`}>
      <span class="unseen">Score </span>
      {clipped(`${score}`, 10)}
    </span>
  );
}

function Stash({ spot, size }: { spot: Spot; size: number }) {
  if (size === 0) return null;
  const label = `Stash of ${counted(size, "card")}`;
  return (
    <div class="stash" data-spot={spotName(spot)} role="img" aria-label={label} title={label}>
      <Stack pile={{ size, cards: [] }} width={15} />
      {size}
    </div>
  );
}

export function Plate({
  scene: { view, seats, outcome, handOver },
  seat,
}: {
  scene: Scene;
  seat: number;
}) {
  const player = view.players[seat - 1];
  if (!player) return null;
  const { isBot, skill = "random" } = seats[seat - 1] ?? {};
  const team = view.teams.findIndex((it) => it.seats.includes(seat));
  const hasWon = outcome?.event === "end" && outcome.winners.includes(seat);
  const hasTurn = !outcome && (handOver ?? view.turn) === seat;
  // A game that labels values of its own may keep no score at all.
  const showsScore = (team < 0 && !view.values) || view.players.some((it) => it.score !== 0);
  return (
    <div
      class={`plate ${hasWon ? "won" : ""}`}
      aria-current={hasTurn}
      style={team < 0 ? {} : teamColour(team)}
    >
      {hasWon && (
        <span role="img" aria-label="Winner">
          ★
        </span>
      )}
      <bdi class="name" title={clipped(player.name, 200)}>
        {clipped(player.name, 200)}
      </bdi>
      {isBot && <span class="tag">{skill === "random" ? "bot" : `${skill} bot`}</span>}
      {showsScore && <Score score={player.score} />}
      <Stash spot={{ stash: seat }} size={player.stash.size} />
    </div>
  );
}

interface OpponentProps {
  scene: Scene;
  seat: number;
  /** Of a back, and 0 in a game without hands. */
  width: number;
  /** Of a card that must be read or pointed at, and of a fan of them. */
  faceWidth: number;
  room: number;
  offers?: PileOffers;
  /** The seat's own Areas. */
  children?: ComponentChildren;
}

/** Someone whose cards face away, but for those that have been shown. */
export function Opponent({ scene, seat, width, faceWidth, room, offers, children }: OpponentProps) {
  const player = scene.view.players[seat - 1];
  if (!player) return null;
  const { hand, name } = player;
  const isOpen = !!hand.places || !!offers?.size;
  return (
    <div class="seat" role="group" aria-label={clipped(name, 200)}>
      <div class="who">
        <Plate scene={scene} seat={seat} />
        <Values values={player.values} />
      </div>
      <div class="belongings">
        {width > 0 && (
          <div
            class="backs"
            data-spot={spotName({ hand: seat })}
            role={isOpen ? "group" : "img"}
            aria-label={`Hand of ${counted(hand.size, "card")}`}
          >
            {isOpen ? (
              <Fan pile={hand} width={faceWidth} room={room} spacing={0.62} offers={offers} />
            ) : (
              <Fan pile={hand} width={width} room={Math.min(width * 2.4, 100)} spacing={0.22} />
            )}
            {hand.size > hand.cards.length && <span class="count">{hand.size}</span>}
          </div>
        )}
        <Glimpse label="In the stash" cards={player.stash.cards} width={faceWidth} room={room} />
        {children}
      </div>
    </div>
  );
}

interface TeamsProps {
  scene: Scene;
  faceWidth: number;
  areasOf: (team: number) => ComponentChildren;
}

export function Teams({ scene: { view }, faceWidth, areasOf }: TeamsProps) {
  if (view.teams.length === 0) return null;
  return (
    <ul class="teams" aria-label="Teams">
      {view.teams.map(({ seats, score, stash, values }, index) => {
        const names = clipped(
          andList(seats.map((seat) => view.players[seat - 1]?.name ?? "")),
          200,
        );
        return (
          <li class="seat" style={teamColour(index)}>
            <div class="who">
              <div class="plate">
                <bdi class="name" title={names}>
                  {names}
                </bdi>
                <Score score={score} />
                <Stash spot={{ teamStash: index + 1 }} size={stash.size} />
              </div>
              <Values values={values} />
            </div>
            <div class="belongings">
              <Glimpse
                label="In the stash"
                cards={stash.cards}
                width={faceWidth}
                room={faceWidth * 4}
              />
              {areasOf(index + 1)}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
