// Sizes cards to the pane, whatever the game puts on the table.

import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

export interface Size {
  width: number;
  height: number;
}

export function useSize(element: RefObject<HTMLElement>): Size {
  const [size, setSize] = useState({ width: window.innerWidth, height: window.innerHeight });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry?.contentRect.width) setSize(entry.contentRect);
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

const SMALLEST_CARD = 34;
const MUCH_TALLER = 30;
const FAR_TOO_TALL = 120;

/**
 * The width of the cards in `box`: `ideal`, or less if it would scroll. So that they keep still, they
 * grow again only when `pane` changes, or if `box` has become much taller while they `mayGrow`.
 */
export function useFittingWidth(
  box: RefObject<HTMLElement>,
  ideal: number,
  pane: Size,
  mayGrow: boolean,
): number {
  const [fit, setFit] = useState({ pane, width: Infinity, height: Infinity });
  const width = Math.max(SMALLEST_CARD, Math.min(ideal, fit.pane === pane ? fit.width : Infinity));
  useLayoutEffect(() => {
    const content = box.current?.firstElementChild as HTMLElement | null | undefined;
    const height = box.current?.clientHeight ?? 0;
    const excess = (content?.offsetHeight ?? 0) - height;
    if (mayGrow && height > fit.height + MUCH_TALLER) {
      setFit({ pane, width: Infinity, height: Infinity });
    } else if (excess > 0 && width > SMALLEST_CARD) {
      setFit({ pane, width: width - (excess > FAR_TOO_TALL ? 8 : 2), height });
    }
  });
  return width;
}
