// A deck at poker size, nine cards to a sheet.

import "../../src/base.css";
import "./sheets.css";
import { render } from "preact";
import { useState } from "preact/hooks";
import { Artwork } from "../../src/cards/Artwork";
import { Card } from "../../src/cards/Card";
import { Deck } from "../../src/cards/deck";
import type { CardFace, PrintedDeck } from "../../src/protocol";
import { clipped, counted } from "../../src/wording";

const PAPERS = { a4: "A4", letter: "US Letter" };
type Paper = keyof typeof PAPERS;

const ON_A_SHEET = 9;
/** In millimetres. */
const [WIDTH, HEIGHT] = [63.5, 88.9];
const EDGES = [0, 1, 2, 3];

function usualPaper(): Paper {
  const region = /-([A-Z]{2})\b/.exec(navigator.language)?.[1] ?? "";
  return ["US", "CA", "MX", "PH", "CL", "CO", "VE"].includes(region) ? "letter" : "a4";
}

/** A cross at each corner. Those at the rim reach further out, and any printer can make the inner ones. */
function CutMarks() {
  const arms = (edge: number, at: number) =>
    [at - (edge === 0 ? 5 : 1.5), at + (edge === 3 ? 5 : 1.5)] as const;
  const cross = (column: number, row: number) => {
    const [x, y] = [column * WIDTH, row * HEIGHT];
    const [[left, right], [top, bottom]] = [arms(column, x), arms(row, y)];
    return `M${left} ${y}H${right}M${x} ${top}V${bottom}`;
  };
  return (
    <svg class="cut-marks" viewBox={`0 0 ${3 * WIDTH} ${3 * HEIGHT}`} aria-hidden="true">
      <path d={EDGES.flatMap((column) => EDGES.map((row) => cross(column, row))).join("")} />
    </svg>
  );
}

function Sheet({
  faces,
  label,
  isBack,
}: {
  faces: (CardFace | undefined)[];
  label: string;
  isBack?: boolean;
}) {
  return (
    <section class="sheet" aria-label={label}>
      <ul class={isBack ? "backs" : ""}>
        {faces.map((face) => (
          <li aria-label={isBack ? "Back" : face?.name}>
            <Card face={isBack ? undefined : face} />
          </li>
        ))}
      </ul>
      <CutMarks />
      <p class="label">{label}</p>
    </section>
  );
}

function Sheets({ title, faces, cards }: PrintedDeck) {
  const [paper, setPaper] = useState(usualPaper);
  const [savesInk, setSavesInk] = useState(false);
  const [hasBacks, setHasBacks] = useState(false);
  const deck = new Deck(faces ?? undefined);
  const sheets = Array.from({ length: Math.ceil(cards.length / ON_A_SHEET) }, (_, sheet) =>
    cards.slice(sheet * ON_A_SHEET, (sheet + 1) * ON_A_SHEET).map((code) => deck.face(code)),
  );
  return (
    <>
      <header>
        <h1>The cards of {clipped(title, 80)}</h1>
        <p class="faint">
          {counted(cards.length, "card")} on {counted(sheets.length, "sheet")}. Print at 100%, not
          “fit to page”, and cut along the marks. In a sleeve, in front of any old card, plain paper
          shuffles well.
        </p>
        <div class="buttons">
          <label>
            Paper{" "}
            <select
              value={paper}
              onChange={(event) => setPaper(event.currentTarget.value as Paper)}
            >
              {Object.entries(PAPERS).map(([value, name]) => (
                <option value={value}>{name}</option>
              ))}
            </select>
          </label>
          {faces && (
            <label>
              <input type="checkbox" checked={savesInk} onChange={() => setSavesInk(!savesInk)} />{" "}
              Save ink
            </label>
          )}
          <label>
            <input type="checkbox" checked={hasBacks} onChange={() => setHasBacks(!hasBacks)} />{" "}
            Backs, for printing on both sides
          </label>
          <button class="primary" onClick={() => print()}>
            Print
          </button>
        </div>
      </header>
      <main class={`${paper} ${savesInk ? "saves-ink" : ""}`}>
        <Artwork />
        {sheets.map((faces, index) => {
          const label = `${clipped(title, 40)}, sheet ${index + 1} of ${sheets.length}`;
          return (
            <>
              <Sheet faces={faces} label={label} />
              {hasBacks && <Sheet faces={faces} label={`${label}, back`} isBack />}
            </>
          );
        })}
      </main>
    </>
  );
}

export function showSheets(deck: PrintedDeck | null): void {
  const empty = (
    <header>
      <h1>No cards yet</h1>
      <p>
        Choose “Print the deck” in <a href=".">the playground</a>.
      </p>
    </header>
  );
  if (deck) document.title = `The cards of ${clipped(deck.title, 80)}`;
  render(deck ? <Sheets {...deck} /> : empty, document.body);
}
