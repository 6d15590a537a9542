// How often a side wins when it is dealt each card, rank or suit, against the mean.

import type { CardFigures, Cards } from "../../protocol";
import { capitalized, counted, percent } from "../../wording";
import { FirstFew, Fold } from "../folds";
import { along, Dot } from "./Bar";
import { Chart, Key, probably, Row, type Interval } from "./Chart";
import { Plot } from "./Plot";

/** More than these are drawn side by side, and their rows are folded away. */
const MOST_ROWS = 16;

const chanceOf = ({ wins, dealt }: CardFigures) => wins / (dealt || 1);
const byChance = (figures: CardFigures[]) => figures.toSorted((a, b) => chanceOf(b) - chanceOf(a));
const standingOut = (cards: Cards, { name }: CardFigures) =>
  cards.standingOut.find((it) => it.name === name);

/** Against the ordinary cards, for a very strong one lifts the mean above all the rest. */
const tagOf = (odd: CardFigures | undefined) =>
  odd?.others === undefined ? null : chanceOf(odd) > odd.others ? "strong" : "weak";

/** In steps of 2%, and never so close that luck looks like a difference. */
function scaleOf(figures: CardFigures[], mean: number): Interval {
  const ends = [mean - 0.04, mean + 0.04, ...figures.flatMap((it) => it.interval)];
  const [low, high] = [
    ends.reduce((a, b) => Math.min(a, b)),
    ends.reduce((a, b) => Math.max(a, b)),
  ];
  return [Math.max(0, Math.floor(low * 50) / 50), Math.min(1, Math.ceil(high * 50) / 50)];
}

interface Props {
  cards: Cards;
  figures: CardFigures[];
  noun: string;
}

function DotRows({ cards, figures, noun }: Props) {
  const scale = scaleOf(figures, cards.mean);
  return (
    <FirstFew class="rows dots" items={figures} noun={noun} few={MOST_ROWS}>
      {(it) => (
        <Row
          label={capitalized(it.name)}
          tag={tagOf(standingOut(cards, it))}
          value={<b>{percent(chanceOf(it))}</b>}
          game={standingOut(cards, it)?.game}
        >
          <Dot
            value={chanceOf(it)}
            range={it.interval}
            scale={scale}
            benchmark={cards.mean}
            label={probably(it.interval)}
          />
        </Row>
      )}
    </FirstFew>
  );
}

/** Sorted, so that a thousand still make one curve, with the odd ones at its ends. */
function DotCurve({ cards, figures, noun }: Props) {
  const scale = scaleOf(figures, cards.mean);
  const height = (chance: number) => 100 - along(chance, scale);
  const sorted = byChance(figures);
  const chances = sorted.map(chanceOf);
  const label = `${counted(sorted.length, noun)}, from ${percent(chances[0] ?? 0)} to ${percent(chances.at(-1) ?? 0)}`;
  return (
    <Plot label={label} scale={scale} ends={["Most wins", "Fewest wins"]}>
      <g class={sorted.length > 80 ? "curve dense" : "curve"}>
        {sorted.map((it, index) => {
          const x = (100 * (index + 0.5)) / sorted.length;
          return (
            <g class={standingOut(cards, it) ? "marked" : ""}>
              <title>{`${capitalized(it.name)}: ${percent(chanceOf(it))}, ${probably(it.interval)}`}</title>
              <path
                class="whisker"
                d={`M${x} ${height(it.interval[0])}V${height(it.interval[1])}`}
              />
              <path class="point" d={`M${x} ${height(chanceOf(it))}v.01`} />
            </g>
          );
        })}
      </g>
      <path class="benchmark" d={`M0 ${height(cards.mean)}H100`} />
    </Plot>
  );
}

function DotChart(props: Props) {
  const { cards, figures, noun } = props;
  if (figures.length === 0) return null;
  const marked = figures.filter((it) => standingOut(cards, it));
  const legend = (
    <>
      <Key of="benchmark">{percent(cards.mean)}, with any card</Key>
      <Key of="range">where the true chance probably lies</Key>
      <span>
        From {counted(cards.games, "game")} among {cards.skill} bots.
      </span>
    </>
  );
  return (
    <Chart title={`Wins when dealt each ${noun}`} caption={legend}>
      {figures.length <= MOST_ROWS ? (
        <DotRows {...props} />
      ) : (
        <>
          <DotCurve {...props} />
          {marked.length > 0 && <DotRows {...props} figures={byChance(marked)} />}
          <Fold title={`Every ${noun} by name`}>
            <DotRows {...props} figures={byChance(figures)} />
          </Fold>
        </>
      )}
    </Chart>
  );
}

export function CardCharts({ cards }: { cards: Cards }) {
  return (
    <>
      <DotChart cards={cards} figures={cards.ranks} noun="rank" />
      <DotChart cards={cards} figures={cards.cards} noun="card" />
      {cards.suits.some((it) => standingOut(cards, it)) && (
        <DotChart cards={cards} figures={cards.suits} noun="suit" />
      )}
    </>
  );
}
