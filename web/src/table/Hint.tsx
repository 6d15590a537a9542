// Asking what a bot would pick, and how it rates each option.

import "./hint.css";
import type { Rating } from "../protocol";
import type { Scene } from "./state";
import { useSend } from "./useSend";

/** As in `Rating` of play/src/hint.rs. */
const RATINGS: Record<Rating, { mark: string; words: string }> = {
  best: { mark: "↑", words: "best" },
  "as-good": { mark: "≈", words: "about as good" },
  worse: { mark: "↓", words: "worse" },
  "much-worse": { mark: "↓↓", words: "much worse" },
};

export const ratingWords = (rating: Rating | undefined): string | undefined =>
  rating && `Hint: ${RATINGS[rating].words}`;

export function RatingMark({ rating }: { rating?: Rating | null }) {
  if (!rating) return null;
  return (
    <span class={`rating ${rating}`} title={ratingWords(rating)} aria-hidden="true">
      {RATINGS[rating].mark}
    </span>
  );
}

export function HintButton({ prompt, hint }: { prompt: number; hint: Scene["hint"] }) {
  const send = useSend();
  return (
    <button
      class="hint"
      title="What a bot would pick, knowing only what you know"
      aria-keyshortcuts="h ?"
      aria-disabled={!!hint}
      onClick={() => send({ type: "hint", prompt })}
    >
      <kbd aria-hidden="true">H</kbd>
      Hint
    </button>
  );
}

export function Advice({ hint }: { hint: Scene["hint"] }) {
  return (
    <p class="advice" aria-live="polite">
      {hint === "awaited" ? "Thinking…" : hint?.text}
    </p>
  );
}
