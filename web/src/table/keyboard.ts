// Playing without a mouse. Whatever answers a prompt is marked `data-option`.

import { useEffect, useLayoutEffect } from "preact/hooks";
import { useSend } from "./useSend";

const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** Buttons come first, for a card on the table only repeats one of them. */
function options(): HTMLElement[] {
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const listed = all(".turn [data-option]");
  return listed.length > 0 ? listed : all("[data-option]");
}

function onKeyDown(event: KeyboardEvent, hurry: () => void): void {
  const focused = document.activeElement as HTMLElement;
  if (
    event.ctrlKey ||
    event.metaKey ||
    event.altKey ||
    focused.matches("select, input[type=search]")
  )
    return;
  const step = ARROWS[event.key];
  if (step && !focused.matches("[role=log]")) {
    const all = options();
    const place = all.indexOf(focused);
    all.at(place < 0 ? Math.min(step, 0) : (place + step) % all.length)?.focus();
    event.preventDefault();
  } else if (event.repeat && event.key !== "Tab" && !step) {
    // A key that is held down must not answer the next prompt too.
    event.preventDefault();
  } else if (event.key === "Escape") {
    hurry();
  } else {
    options()
      .find((option) => option.getAttribute("aria-keyshortcuts") === event.key)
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
    const isFree = document.hasFocus() && !document.activeElement?.matches("select, [role=log]");
    if (isFree) options()[0]?.focus({ preventScroll: true });
  }, [turn]);
}
