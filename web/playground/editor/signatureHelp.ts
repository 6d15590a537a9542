// While a statement or a call is typed, shows its parts, and which of them comes now.

import { Prec, StateEffect, StateField } from "@codemirror/state";
import { EditorView, keymap, showTooltip, type Tooltip } from "@codemirror/view";
import { ask } from "./Analyser";
import type { Signature } from "./answers";
import { element, prose } from "./nodes";

const setTooltip = StateEffect.define<Tooltip | null>();

const shown = StateField.define<(Tooltip & { key?: string }) | null>({
  create: () => null,
  update(old, { effects, changes }) {
    for (const effect of effects) if (effect.is(setTooltip)) return effect.value;
    return old && !changes.empty ? { ...old, pos: changes.mapPos(old.pos) } : old;
  },
  provide: (field) => showTooltip.from(field),
});

function draw({ before, active, after, help }: Signature): HTMLElement {
  return element(
    "section",
    "pip-signature",
    element("pre", "", before, element("b", "", active), after),
    help && element("p", "", ...prose(help)),
  );
}

function hide(view: EditorView): boolean {
  if (!view.state.field(shown)) return false;
  view.dispatch({ effects: setTooltip.of(null) });
  return true;
}

async function show(view: EditorView): Promise<void> {
  const at = view.state.selection.main.head;
  const signature = await ask(view, "signature", { at });
  if (signature === undefined || at !== view.state.selection.main.head) return;
  if (!signature || !view.hasFocus) return void hide(view);
  const line = view.state.doc.lineAt(at);
  const key = JSON.stringify([line.number, signature]);
  if (view.state.field(shown)?.key === key) return;
  const pos = line.from + Math.max(0, line.text.search(/\S/));
  const tooltip = { key, pos, above: true, create: () => ({ dom: draw(signature) }) };
  view.dispatch({ effects: setTooltip.of(tooltip) });
}

export const signatureHelp = [
  shown,
  EditorView.updateListener.of(({ view, state, transactions, selectionSet, docChanged }) => {
    const isTyped = (event: string) => transactions.some((it) => it.isUserEvent(event));
    const { head } = state.selection.main;
    const opensPart =
      isTyped("input.type") && /[ (,;]/.test(state.sliceDoc(Math.max(0, head - 1), head));
    const current = state.field(shown);
    const lineOf = (place: number) => state.doc.lineAt(place).number;
    if (current && (lineOf(current.pos) !== lineOf(head) || !view.hasFocus)) hide(view);
    else if (opensPart || isTyped("input.complete") || (current && (selectionSet || docChanged)))
      void show(view);
  }),
  Prec.high(
    keymap.of([
      { key: "Escape", run: hide },
      { key: "Mod-Shift-Space", run: (view) => (void show(view), true) },
    ]),
  ),
];
