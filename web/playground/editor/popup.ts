// A tooltip that stays until the text or the cursor changes, and that the keyboard can enter.

import { Prec, StateEffect, StateField } from "@codemirror/state";
import {
  closeHoverTooltips,
  EditorView,
  keymap,
  showTooltip,
  type Tooltip,
  tooltips,
} from "@codemirror/view";

const MARGIN = 8;

type Popup = Tooltip & { dom: HTMLElement };

const setPopup = StateEffect.define<Popup | null>();

const current = StateField.define<Popup | null>({
  create: () => null,
  update(old, { effects, docChanged, selection }) {
    for (const effect of effects) if (effect.is(setPopup)) return effect.value;
    return docChanged || selection ? null : old;
  },
  provide: (field) => showTooltip.from(field),
});

export const hasPopup = (view: EditorView): boolean => view.state.field(current) !== null;

export function openPopup(view: EditorView, pos: number, dom: HTMLElement): void {
  dom.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    event.stopPropagation();
    view.focus();
    closePopup(view);
  });
  view.dispatch({
    effects: [closeHoverTooltips, setPopup.of({ pos, dom, create: () => ({ dom }) })],
  });
}

export function closePopup(view: EditorView): boolean {
  if (!hasPopup(view)) return false;
  view.dispatch({ effects: setPopup.of(null) });
  return true;
}

export function enterPopup(view: EditorView): boolean {
  const first = view.state.field(current)?.dom.querySelector<HTMLElement>("input, button, summary");
  first?.focus({ preventScroll: true });
  return Boolean(first);
}

export const popup = [
  current,
  tooltips({
    // Of the window, what a phone's keyboard leaves free.
    tooltipSpace() {
      const { clientWidth, clientHeight } = document.documentElement;
      const bottom = visualViewport
        ? visualViewport.offsetTop + visualViewport.height
        : clientHeight;
      return { top: MARGIN, left: MARGIN, right: clientWidth - MARGIN, bottom: bottom - MARGIN };
    },
  }),
  Prec.high(
    keymap.of([
      { key: "Escape", run: closePopup },
      { key: "Tab", run: enterPopup },
    ]),
  ),
  // It would stand over whatever the user has turned to.
  EditorView.domEventObservers({
    blur(_event, view) {
      setTimeout(() => view.root.activeElement ?? closePopup(view));
    },
  }),
];
