import type { ComponentChildren } from "preact";
import { rounded } from "../../wording";
import type { Interval } from "./Chart";

interface Props {
  /** All that a screen reader is told of it. */
  label: string;
  /** The chances at its foot and at its top. */
  scale: Interval;
  ends: [string, string];
  children: ComponentChildren;
}

/** A drawing of 100 by 100 that stretches to any width. Its words stand outside, and do not. */
export function Plot({ label, scale: [low, high], ends, children }: Props) {
  return (
    <div class="plot" role="img" aria-label={label}>
      <div class="heights">
        {[high, (low + high) / 2, low].map((chance) => (
          <span>{rounded(100 * chance)}%</span>
        ))}
      </div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        <path class="grid" d="M0 0H100M0 50H100M0 100H100" />
        {children}
      </svg>
      <div class="ends">
        {ends.map((end) => (
          <span>{end}</span>
        ))}
      </div>
    </div>
  );
}
