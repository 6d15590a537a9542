// Playing without a mouse. Whatever answers a prompt is marked `data-option`.

import { useEffect, useLayoutEffect } from "preact/hooks";
import { useSend } from "./useSend";

const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** What confirms a set comes last, wherever it is drawn. */
function options(): HTMLElement[] {
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  return [...all("[data-option]:enabled:not(.confirm)"), ...all(".confirm:enabled")];
}

/** On the board, up and down go to the nearest option that way, as in a grid. */
function neighbour(from: HTMLElement, step: number): HTMLElement | undefined {
  const { x, y } = from.getBoundingClientRect();
  return options()
    .map((option) => ({ option, box: option.getBoundingClientRect() }))
    .filter(({ box }) => (box.y - y) * step > 8)
    .map(({ option, box }) => ({ option, distance: Math.hypot(3 * (box.x - x), box.y - y) }))
    .sort((a, b) => a.distance - b.distance)[0]?.option;
}

function onKeyDown(event: KeyboardEvent, hurry: () => void): void {
  const focused = document.activeElement as HTMLElement;
  const isVertical = event.key === "ArrowUp" || event.key === "ArrowDown";
  if (
    event.ctrlKey ||
    event.metaKey ||
    event.altKey ||
    event.isComposing ||
    document.querySelector(":popover-open") ||
    focused.matches("select, input[type=search]") ||
    (focused.matches("input[type=text]") && !isVertical)
  )
    return;
  const step = ARROWS[event.key];
  if (step && !focused.matches("[role=log]")) {
    const all = options();
    const place = all.indexOf(focused);
    const next = all.at(place < 0 ? Math.min(step, 0) : (place + step) % all.length);
    const isOnBoard = place >= 0 && focused.matches(".board *");
    ((isVertical && isOnBoard ? neighbour(focused, step) : undefined) ?? next)?.focus();
    event.preventDefault();
  } else if (event.repeat && event.key !== "Tab" && !step) {
    // A key that is held down must not answer the next prompt too.
    event.preventDefault();
  } else if (event.key === "Escape") {
    hurry();
  } else {
    // An option whose own key is H comes before the hint.
    [...options(), ...document.querySelectorAll<HTMLElement>("button.hint")]
      .find((button) => button.getAttribute("aria-keyshortcuts")?.split(" ").includes(event.key))
      ?.click();
  }
}

/** `turn` changes whenever there is something new to answer. */
export function useKeyboard(turn: string): void {
  const send = useSend();
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event, () => send({ type: "hurry" }));
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, [send]);
  // The focus is never taken from the editor, nor from a control that the user is at.
  useLayoutEffect(() => {
    const isFree =
      document.hasFocus() && !document.activeElement?.matches("select, [role=log], [popover]");
    if (isFree) options()[0]?.focus({ preventScroll: true });
  }, [turn]);
}
