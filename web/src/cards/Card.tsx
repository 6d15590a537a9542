import { rankOf, suitOf } from "./names";
import "./cards.css";

export const CARD_RATIO = 1.4;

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

function Face({ code }: { code: string }) {
  const [rank, suit] = [rankOf(code), suitOf(code)];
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
    <g class={`suit-${suit}`}>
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

/** A card's face, or without a code its back. It is a picture: its holder gives it a name. */
export function Card({ code }: { code?: string }) {
  return (
    <svg class="card" viewBox="0 0 100 140" data-card={code} aria-hidden="true">
      <rect class="paper" x=".5" y=".5" width="99" height="139" rx="7" />
      {code ? <Face code={code} /> : <use href="#back" />}
    </svg>
  );
}
