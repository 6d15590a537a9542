import type { Report, Tension } from "../../protocol";
import { counted, percent } from "../../wording";
import { gameOf, sideName } from "../reports";
import { WatchButton } from "../WatchButton";
import { Chart, Key } from "./Chart";
import { Plot } from "./Plot";

/** The classes `series-0` and so on, each with a colour and a dash of its own. */
const SERIES = 8;

const points = (course: [at: number, chance: number][]) =>
  course.map(([at, chance]) => `${100 * at},${100 * (1 - chance)}`).join(" ");

function CourseChart({ tension: { course, settled, games } }: { tension: Tension }) {
  const middle = (index: number) => (index + 0.5) / course.length;
  const line = points(course.map((chance, index) => [middle(index), chance]));
  const legend = (
    <>
      <Key of="benchmark">settled, {percent(settled)} of the way through</Key>
      <span>The average of {counted(games, "game")}.</span>
    </>
  );
  return (
    <Chart title="How likely the final result looked" caption={legend}>
      <Plot
        label={`From start to end: ${course.map(percent).join(", ")}`}
        scale={[0, 1]}
        ends={["Start", "End"]}
      >
        <polygon
          class="area"
          points={`${100 * middle(0)},100 ${line} ${100 * middle(course.length - 1)},100`}
        />
        <path class="benchmark" d={`M${100 * settled} 0V100`} />
        <polyline class="series series-0" points={line} />
      </Plot>
    </Chart>
  );
}

function ClosestGameChart({ tension: { closest }, good }: { tension: Tension; good: Report }) {
  const { forecasts, seed, seat, leadChanges } = closest;
  const results = [
    ...good.sides.map((_, index) => ({
      name: sideName(good, index),
      look: `series-${index % SERIES}`,
    })),
    { name: "A shared win", look: "series-shared" },
    { name: "Nobody", look: "series-nobody" },
  ];
  const lines = results
    .map((result, index) => ({
      ...result,
      course: forecasts.map(({ at, chances }): [number, number] => [at, chances[index] ?? 0]),
    }))
    .filter(
      ({ course }, index) => index < good.sides.length || course.some(([, it]) => it >= 0.05),
    );
  const label = lines
    .map(({ name, course }) => `${name}: ${course.map(([, it]) => percent(it)).join(", ")}`)
    .join(". ");
  const game = gameOf(good, seed, "the game in this chart");
  const legend = (
    <>
      {lines.map(({ name, look }) => (
        <span class="key">
          <svg class="sample" aria-hidden="true">
            <path class={`series ${look}`} d="M0 5H24" />
          </svg>
          {name}
        </span>
      ))}
      <span>
        As seat {seat} saw it, with {counted(leadChanges, "change")} of lead.{" "}
        {game && <WatchButton game={game} />}
      </span>
    </>
  );
  return (
    <Chart title="Chances in the closest game" caption={legend}>
      <Plot label={label} scale={[0, 1]} ends={["Start", "End"]}>
        {lines.map(({ look, course }) => (
          <polyline class={`series ${look}`} points={points(course)} />
        ))}
      </Plot>
    </Chart>
  );
}

export function TensionCharts(props: { tension: Tension; good: Report }) {
  return (
    <>
      <CourseChart tension={props.tension} />
      <ClosestGameChart {...props} />
    </>
  );
}
