import type { Lengths } from "../../protocol";
import { counted, figure, rounded } from "../../wording";
import { Chart } from "./Chart";

const span = (from: number, to: number) =>
  from === to ? figure(from) : `${figure(from)} to ${figure(to)}`;

export function LengthChart({ lengths }: { lengths: Lengths }) {
  const { shortest, longest, mean, histogram } = lengths;
  const tallest = Math.max(...histogram.map((bin) => bin.games));
  const caption =
    shortest < longest
      ? `From ${span(shortest, longest)}, and ${rounded(mean)} on average.`
      : `Every game took ${counted(shortest, "decision")}.`;
  return (
    <Chart title="Decisions in a game" caption={caption}>
      {shortest < longest && (
        <div class="histogram">
          {histogram.map(({ from, to, games }) => {
            const label = `${span(from, to)} decisions: ${counted(games, "game")}`;
            return (
              <div class="bin" role="img" aria-label={label} title={label}>
                <div class="column">
                  {games === tallest && <span class="peak">{figure(games)}</span>}
                  {games > 0 && (
                    <div class="fill solid" style={{ height: `${(100 * games) / tallest}%` }} />
                  )}
                </div>
                <span class="tick">{figure(from)}</span>
              </div>
            );
          })}
        </div>
      )}
    </Chart>
  );
}
