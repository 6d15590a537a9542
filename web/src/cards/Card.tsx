import type { CardFace } from "../protocol";
import { FrenchFace, isFrench } from "./FrenchFace";
import { OwnFace } from "./OwnFace";
import "./cards.css";

export const CARD_RATIO = 1.4;

/** A card's face, or without one its back. It is a picture: its holder gives it a name. */
export function Card({ face }: { face?: CardFace }) {
  return (
    <svg class="card" viewBox="0 0 100 140" data-card={face?.code} aria-hidden="true">
      <rect class="paper" x=".5" y=".5" width="99" height="139" rx="7" />
      {face && (isFrench(face) ? <FrenchFace face={face} /> : <OwnFace face={face} />)}
      {!face && <use href="#back" />}
    </svg>
  );
}
