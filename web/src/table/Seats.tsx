// The players and teams: names, scores, stashes and the backs of their hands.

import "./seats.css";
import type { Spot } from "../protocol";
import type { Scene } from "./state";
import { andList, clipped, counted } from "../wording";
import { spotName } from "./Flights";
import { Fan, Stack } from "./Piles";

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
  const team = view.teams.findIndex((it) => it.seats.includes(seat));
  const hasWon = outcome?.event === "end" && outcome.winners.includes(seat);
  const hasTurn = !outcome && (handOver ?? view.turn) === seat;
  const showsScore = team < 0 || view.players.some((it) => it.score !== 0);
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
      {seats[seat - 1]?.isBot && <span class="tag">bot</span>}
      {showsScore && <Score score={player.score} />}
      <Stash spot={{ stash: seat }} size={player.stash.size} />
    </div>
  );
}

/** Someone whose cards face away. `width` is of a card, and 0 in a game without hands. */
export function Opponent({ scene, seat, width }: { scene: Scene; seat: number; width: number }) {
  const player = scene.view.players[seat - 1];
  if (!player) return null;
  const { hand, name } = player;
  return (
    <div class="seat" role="group" aria-label={clipped(name, 200)}>
      <Plate scene={scene} seat={seat} />
      {width > 0 && (
        <div
          class="backs"
          data-spot={spotName({ hand: seat })}
          role="img"
          aria-label={`Hand of ${counted(hand.size, "card")}`}
        >
          <Fan pile={hand} width={width} room={Math.min(width * 2.4, 100)} spacing={0.22} />
          {hand.size > 0 && <span class="count">{hand.size}</span>}
        </div>
      )}
    </div>
  );
}

export function Teams({ scene: { view } }: { scene: Scene }) {
  if (view.teams.length === 0) return null;
  return (
    <ul class="teams" aria-label="Teams">
      {view.teams.map(({ seats, score, stash }, index) => {
        const names = clipped(
          andList(seats.map((seat) => view.players[seat - 1]?.name ?? "")),
          200,
        );
        return (
          <li class="plate" style={teamColour(index)}>
            <bdi class="name" title={names}>
              {names}
            </bdi>
            <Score score={score} />
            <Stash spot={{ teamStash: index + 1 }} size={stash.size} />
          </li>
        );
      })}
    </ul>
  );
}

/** The other seats, clockwise from `own`, which is at the bottom. */
export function aroundTable(players: number, own: number, hasSides: boolean) {
  const others = Array.from({ length: players - 1 }, (_, index) => ((own + index) % players) + 1);
  const perSide = hasSides && others.length < 9 ? Math.floor(others.length / 3) : 0;
  return {
    left: others.slice(0, perSide).reverse(),
    top: others.slice(perSide, others.length - perSide),
    right: others.slice(others.length - perSide),
  };
}

/** How closely so many seats must sit, to take little of the table's height. */
export function densityOf(
  seats: number,
  room: number,
  height: number,
): "roomy" | "tight" | "crowd" {
  const each = room / seats;
  if (height < 480 || each < 88) return "crowd";
  return each < 160 ? "tight" : "roomy";
}
