import { LineLink } from "../../notices";
import type { OptionVerdict, Report } from "../../protocol";
import { clipped, figure, percent } from "../../wording";
import { FirstFew } from "../folds";
import { botsOf, gameOf } from "../reports";
import { Bar } from "./Bar";
import { Chart, Row } from "./Chart";

const LONGEST_OPTION = 80;
const TAGS: Record<OptionVerdict, string> = { useless: "nearly never", dominant: "nearly always" };

export function OptionChart({ report }: { report: Report }) {
  const options = report.options.filter((it) => it.offered > 0);
  if (options.length === 0) return null;
  const markedAsks = new Set(options.filter((it) => it.verdict).map((it) => it.ask));
  const ordered = options.toSorted((a, b) => +markedAsks.has(b.ask) - +markedAsks.has(a.ask));
  const rows = ordered.map((it, index) => ({
    ...it,
    opensAsk: it.ask !== ordered[index - 1]?.ask,
  }));
  const caption = `How often ${botsOf([report])} take each, when it is offered beside another.`;
  return (
    <Chart title="Options" caption={caption}>
      <FirstFew class="rows" items={rows} noun="option">
        {({ line, text, offered, taken, interval, verdict, seed, opensAsk }) => (
          <>
            {opensAsk && <li class="divider" aria-hidden="true" />}
            <Row
              label={
                <>
                  <LineLink line={line} /> {clipped(text, LONGEST_OPTION)}
                </>
              }
              tag={verdict && TAGS[verdict]}
              value={
                <>
                  <b>{percent(taken / offered)}</b> of {figure(offered)}
                </>
              }
              game={gameOf(report, seed, `a game that offers the option on line ${line}`)}
            >
              <Bar parts={[{ share: taken / offered, fill: "solid" }]} interval={interval} />
            </Row>
          </>
        )}
      </FirstFew>
    </Chart>
  );
}
