import type { Lengths, Report } from "../protocol";
import { andList, counted, figure, percent } from "../wording";

const share = (part: number, whole: number) => `${(100 * part) / (whole || 1)}%`;

export function WinChart({ report: { sides, finished, teams } }: { report: Report }) {
  const name = (index: number) => `${teams > 0 ? "Team" : "Seat"} ${index + 1}`;
  const scale = Math.min(1, 1.1 * Math.max(...sides.map((side) => side.interval[1])));
  const average = sides.reduce((wins, side) => wins + side.wins, 0) / sides.length / finished;
  const favoured = sides.flatMap((side, index) => (side.favoured ? [name(index)] : []));
  return (
    <figure aria-label="Wins">
      <h3>Wins</h3>
      <ul class="wins">
        {sides.map(({ wins, interval: [low, high], favoured }, index) => (
          <li class={favoured ? "favoured" : ""}>
            <span>{name(index)}</span>
            <div
              class="bar"
              role="img"
              aria-label={`probably ${percent(low)} to ${percent(high)}`}
              title={`${counted(wins, "win")}; probably ${percent(low)} to ${percent(high)}`}
            >
              <div class="fill" style={{ width: share(wins / finished, scale) }} />
              <div class="average" style={{ left: share(average, scale) }} />
              <div
                class="interval"
                style={{ left: share(low, scale), width: share(high - low, scale) }}
              />
            </div>
            <span class="figure">{percent(wins / finished)}</span>
          </li>
        ))}
      </ul>
      <figcaption>
        {favoured.length > 0 ? (
          <strong>
            {andList(favoured)} {favoured.length === 1 ? "wins" : "win"} more often than luck
            explains.
          </strong>
        ) : (
          "Nobody wins more often than luck explains."
        )}{" "}
        <span class="faint">
          The dashed line is the average. A bracket spans where the true chance probably lies.
        </span>
      </figcaption>
    </figure>
  );
}

export function LengthChart({
  lengths: { shortest, longest, mean, histogram },
}: {
  lengths: Lengths;
}) {
  const tallest = Math.max(...histogram.map((bin) => bin.games));
  const span = (from: number, to: number) =>
    from === to ? figure(from) : `${figure(from)} to ${figure(to)}`;
  return (
    <figure aria-label="Decisions in a game">
      <h3>Decisions in a game</h3>
      {shortest < longest && (
        <div class="histogram">
          {histogram.map(({ from, to, games }) => {
            const label = `${span(from, to)} decisions: ${counted(games, "game")}`;
            return (
              <div class="bin" role="img" aria-label={label} title={label}>
                <div class="column">
                  {games === tallest && <span class="peak">{figure(games)}</span>}
                  {games > 0 && <div class="fill" style={{ height: share(games, tallest) }} />}
                </div>
                <span class="tick">{figure(from)}</span>
              </div>
            );
          })}
        </div>
      )}
      <figcaption>
        {shortest < longest
          ? `From ${span(shortest, longest)}, and ${figure(Math.round(mean * 10) / 10)} on average.`
          : `Every game took ${counted(shortest, "decision")}.`}
      </figcaption>
    </figure>
  );
}
