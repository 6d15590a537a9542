import type { Report } from "../../protocol";
import { percent } from "../../wording";
import { gameOf, sideName } from "../reports";
import { Bar } from "./Bar";
import { Chart, Key, Row } from "./Chart";

export function WinChart({ report }: { report: Report }) {
  const { sides, finished, shared, nobody } = report;
  if (finished === 0) return null;
  const tops = [...sides.map((side) => side.interval[1]), shared / finished, nobody / finished];
  const scale = sides.length > 2 ? Math.min(1, 1.15 * Math.max(...tops)) : 1;
  const wins = sides.reduce((sum, side) => sum + side.wins, 0);
  const average = sides.length > 1 ? wins / sides.length / finished : undefined;
  const others = [
    {
      label: "A shared win",
      count: shared,
      fill: "hatched",
      game: gameOf(report, report.sharedSeed, "a game with a shared win"),
    },
    {
      label: "Nobody wins",
      count: nobody,
      fill: "grey",
      game: gameOf(report, report.nobodySeed, "a game that nobody wins"),
    },
  ] as const;
  const legend = (
    <>
      {shared > 0 && <Key of="fill solid">outright</Key>}
      {shared > 0 && <Key of="fill hatched">shared</Key>}
      {average !== undefined && <Key of="benchmark">average</Key>}
      <Key of="interval">where the true chance probably lies</Key>
    </>
  );
  return (
    <Chart title="Wins" caption={legend}>
      <ul class="rows">
        {sides.map((side, index) => {
          const [name, outright] = [sideName(report, index), side.outright / finished];
          const tied = (side.wins - side.outright) / finished;
          return (
            <Row
              label={
                <>
                  {name} {side.handicapped && <span class="tag">behind</span>}
                </>
              }
              tag={side.favoured && "favoured"}
              value={
                <>
                  <b>{percent(outright)}</b>
                  {tied >= 0.001 && ` outright, ${percent(tied)} shared`}
                </>
              }
              game={gameOf(report, side.seed, `a game that ${name.toLowerCase()} wins`)}
            >
              <Bar
                parts={[
                  { share: outright, fill: "solid" },
                  { share: tied, fill: "hatched" },
                ]}
                scale={scale}
                interval={side.interval}
                benchmark={average}
              />
            </Row>
          );
        })}
        {others.map(
          ({ label, count, fill, game }) =>
            count > 0 && (
              <Row label={label} value={<b>{percent(count / finished)}</b>} game={game}>
                <Bar parts={[{ share: count / finished, fill }]} scale={scale} />
              </Row>
            ),
        )}
      </ul>
    </Chart>
  );
}
