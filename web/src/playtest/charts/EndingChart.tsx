import { LineLink } from "../../notices";
import type { Report } from "../../protocol";
import { percent } from "../../wording";
import { FirstFew } from "../folds";
import { gameOf } from "../reports";
import { Sentence } from "../Sentence";
import { Bar } from "./Bar";
import { Chart, Row } from "./Chart";

export function EndingChart({ report }: { report: Report }) {
  const ways = report.endings.flatMap((it) => it.ways).sort((a, b) => b.games - a.games);
  if (ways.length === 0) return null;
  const caption = ways.some((way) => way.cap) && "At a cap, a game has used up its turns.";
  return (
    <Chart title="How games end" caption={caption}>
      <FirstFew class="rows" items={ways} noun="ending" few={6}>
        {({ line, games, seed, text, cap }) => (
          <Row
            label={
              <>
                <LineLink line={line} /> <Sentence text={text} />
              </>
            }
            tag={cap && "cap"}
            value={<b>{percent(games / report.finished)}</b>}
            game={gameOf(report, seed, `a game that ends on line ${line}`)}
          >
            <Bar parts={[{ share: games / report.finished, fill: "solid" }]} />
          </Row>
        )}
      </FirstFew>
    </Chart>
  );
}
