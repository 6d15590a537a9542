// How far the picking of a set has come, and the button that ends it.

import { useLayoutEffect, useRef } from "preact/hooks";
import { RatingMark } from "./Hint";
import type { Picks } from "./picking";
import type { Scene } from "./state";
import { useSend } from "./useSend";

interface Props {
  prompt: NonNullable<Scene["prompt"]>;
  picks: Picks;
  hint: Scene["hint"];
}

export function Confirm({ prompt, hint, picks: { picked, pickable, option } }: Props) {
  const send = useSend();
  // Sets come smallest first.
  const [fewest, most] = [prompt.sets?.[0]?.length ?? 0, prompt.sets?.at(-1)?.length ?? 0];
  const wanted = fewest === most ? `${most}` : `${fewest}–${most}`;

  const button = useRef<HTMLButtonElement>(null);
  const isComplete = picked.length > 0 && !pickable.includes(true);
  useLayoutEffect(() => {
    if (isComplete) button.current?.focus({ preventScroll: true });
  }, [isComplete]);

  return (
    <div class="options">
      <p role="status">
        {picked.length} picked of {wanted}
      </p>
      <button
        ref={button}
        class="confirm"
        aria-keyshortcuts="c"
        disabled={option === undefined}
        onClick={() => option && send({ type: "answer", prompt: prompt.id, option })}
      >
        <kbd aria-hidden="true">C</kbd>
        {option && picked.length === 0 ? "Confirm none" : "Confirm"}
        {hint !== "awaited" && <RatingMark rating={hint?.ratings[(option ?? 0) - 1]} />}
      </button>
    </div>
  );
}
