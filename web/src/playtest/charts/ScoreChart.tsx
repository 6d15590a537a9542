import type { Report } from "../../protocol";
import { rounded } from "../../wording";
import { sideName } from "../reports";
import { Dot } from "./Bar";
import { Chart, Key, Row } from "./Chart";

export function ScoreChart({ report }: { report: Report }) {
  const { scores } = report;
  const ends = scores.flatMap(({ lowest, highest }) => [lowest, highest]);
  if (ends.every((score) => score === 0)) return null;
  const legend = (
    <>
      <Key of="dot">average</Key>
      <Key of="range">lowest to highest</Key>
    </>
  );
  return (
    <Chart title="Scores" caption={legend}>
      <ul class="rows">
        {scores.map(({ mean, lowest, highest }, index) => (
          <Row
            label={sideName(report, index)}
            value={
              <>
                <b>{rounded(mean)}</b> ({rounded(lowest)} to {rounded(highest)})
              </>
            }
          >
            <Dot
              value={mean}
              range={[lowest, highest]}
              scale={[Math.min(0, ...ends), Math.max(0, ...ends)]}
            />
          </Row>
        ))}
      </ul>
    </Chart>
  );
}
