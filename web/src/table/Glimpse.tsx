// Cards that a seat has been shown, and that lie where they would not be drawn.

import { Fan } from "./Piles";
import { faceUp } from "./places";

interface Props {
  label: string;
  cards?: string[];
  width: number;
  room: number;
}

export function Glimpse({ label, cards = [], width, room }: Props) {
  if (cards.length === 0) return null;
  return (
    <figure class="glimpse" aria-label={label}>
      <figcaption>{label}</figcaption>
      <Fan pile={faceUp(cards)} width={width} room={room - 12} spacing={0.62} />
    </figure>
  );
}
