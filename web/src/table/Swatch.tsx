// Beside the name of one of the deck's own suits, its colour and its mark.

import "./swatch.css";
import { inkOn } from "../cards/inks";
import { useDeck } from "./useDeck";

export function Swatch({ label }: { label: string }) {
  const face = useDeck().ofSuit(label);
  if (!face) return null;
  return (
    <span
      class="swatch"
      style={{ background: face.color, color: inkOn(face.color) }}
      aria-hidden="true"
    >
      {face.mark}
    </span>
  );
}
