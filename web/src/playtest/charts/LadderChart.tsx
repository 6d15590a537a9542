import type { Rung } from "../../protocol";
import { capitalized, counted, percent } from "../../wording";
import { Bar } from "./Bar";
import { Chart, Key, Row } from "./Chart";

export function LadderChart({ ladder }: { ladder: Rung[] }) {
  const title = ladder.some((rung) => rung.together)
    ? "Deals on which the better bots do better"
    : "The better bot's share of the wins";
  const legend = (
    <>
      <Key of="benchmark">if skill made no difference</Key>
      <Key of="interval">where the true share probably lies</Key>
    </>
  );
  return (
    <Chart title={title} caption={legend}>
      <ul class="rows">
        {ladder.map(({ skill, against, games, share, even, interval, real, game }) => (
          <Row
            label={
              <>
                {capitalized(skill)} against {against}{" "}
                {real && <span class="tag">beyond luck</span>}
              </>
            }
            value={
              <>
                <b>{percent(share)}</b> in {counted(games, "game")}
                <span class="unseen">, where {percent(even)} is even</span>
              </>
            }
            game={game}
          >
            <Bar parts={[{ share, fill: "solid" }]} interval={interval} benchmark={even} />
          </Row>
        ))}
      </ul>
    </Chart>
  );
}
