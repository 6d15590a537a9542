// The face of an ordinary playing card, with its pips or its court figure.

import type { CardFace } from "../protocol";
import { onPaper } from "./inks";

const SUITS = new Map(Object.entries({ "♣": "C", "♥": "H", "♠": "S", "♦": "D" }));

type Point = [x: number, y: number];

const pairs = (...rows: number[]): Point[] =>
  rows.flatMap((y): Point[] => [
    [34, y],
    [66, y],
  ]);
const middles = (...rows: number[]): Point[] => rows.map((y) => [50, y]);

const PIPS: Record<string, Point[]> = {
  2: middles(30, 110),
  3: middles(30, 70, 110),
  4: pairs(30, 110),
  5: [...pairs(30, 110), ...middles(70)],
  6: pairs(30, 70, 110),
  7: [...pairs(30, 70, 110), ...middles(50)],
  8: [...pairs(30, 70, 110), ...middles(50, 90)],
  9: [...pairs(28, 56, 84, 112), ...middles(70)],
  10: [...pairs(28, 56, 84, 112), ...middles(42, 98)],
};

const UPSIDE_DOWN = "rotate(180 50 70)";

function Pip({ suit, at: [x, y], scale }: { suit: string; at: Point; scale: number }) {
  const transform = `translate(${x} ${y}) scale(${y > 70 ? -scale : scale})`;
  return <use href={`#suit-${suit}`} transform={transform} />;
}

export const isFrench = ({ index, mark = "", saying }: CardFace): boolean =>
  SUITS.has(mark) && /^([2-9JQKA]|10)$/.test(index) && !saying;

export function FrenchFace({ face }: { face: CardFace }) {
  const [rank, suit] = [face.index, SUITS.get(face.mark ?? "") ?? ""];
  const isCourt = "JQK".includes(rank);
  const half = (
    <>
      <text
        x="13"
        y="25"
        textLength={rank === "10" ? 21 : undefined}
        lengthAdjust="spacingAndGlyphs"
      >
        {rank}
      </text>
      <Pip suit={suit} at={[13, 38]} scale={0.78} />
      {isCourt && <use class="court" href={`#court-${rank}`} />}
      {isCourt && <Pip suit={suit} at={[31, 22]} scale={0.5} />}
    </>
  );
  return (
    <g class={`suit-${suit}`} fill={onPaper(face.color)}>
      {isCourt && <rect class="frame" x="24" y="13" width="52" height="114" rx="2" />}
      {half}
      <g transform={UPSIDE_DOWN}>{half}</g>
      {rank === "A" && <Pip suit={suit} at={[50, 70]} scale={suit === "S" ? 2.6 : 2} />}
      {PIPS[rank]?.map((at) => (
        <Pip suit={suit} at={at} scale={Number(rank) > 8 ? 0.84 : 0.96} />
      ))}
    </g>
  );
}
