import type { Deal, Report } from "../../protocol";
import { counted, percent } from "../../wording";
import { gameOf } from "../reports";
import { Bar } from "./Bar";
import { Chart, Key, Row } from "./Chart";

export function DealChart({ deal, good }: { deal: Deal; good: Report }) {
  const { deals, same, byChance, share, interval, seed } = deal;
  if (deals === 0) return null;
  const legend = (
    <>
      <Key of="benchmark">{percent(byChance)}, if the deal made no difference</Key>
      {share !== null && <Key of="interval">where the true part probably lies</Key>}
    </>
  );
  return (
    <Chart title="The same deal, played twice" caption={legend}>
      <ul class="rows">
        <Row
          label="The same result both times"
          value={
            <>
              <b>{percent(same / deals)}</b> of {counted(deals, "deal")}
            </>
          }
          game={gameOf(good, seed, "a deal that went the same way twice")}
        >
          <Bar parts={[{ share: same / deals, fill: "solid" }]} benchmark={byChance} />
        </Row>
        {share !== null && (
          <Row label="The deal's part in the result" value={<b>{percent(share)}</b>}>
            <Bar parts={[{ share, fill: "solid" }]} interval={interval} />
          </Row>
        )}
      </ul>
    </Chart>
  );
}
