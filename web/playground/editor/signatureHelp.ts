// While a statement or a call is typed, shows its parts, and which of them comes now.

import { Prec, StateEffect, StateField, type Transaction } from "@codemirror/state";
import { EditorView, keymap, showTooltip, type Tooltip } from "@codemirror/view";
import { ask } from "./Analyser";
import type { Signature } from "./answers";
import { element, prose } from "./nodes";

/** It is wanted before the answer comes, so that the next key, which makes that stale, asks again. */
interface Wanted {
  /** A place on the line that it is for. */
  place: number;
  drawn?: { key: string; tooltip: Tooltip };
}

const want = StateEffect.define<Wanted | null>();

function opensPart(transaction: Transaction): boolean {
  const { newDoc, newSelection } = transaction;
  const { head } = newSelection.main;
  const isOpener = /[ (,;]/.test(newDoc.sliceString(Math.max(0, head - 1), head));
  return (
    transaction.isUserEvent("input.complete") || (isOpener && transaction.isUserEvent("input.type"))
  );
}

const wanted = StateField.define<Wanted | null>({
  create: () => null,
  update(old, transaction) {
    const { effects, changes, newDoc, newSelection } = transaction;
    for (const effect of effects) if (effect.is(want)) return effect.value;
    const { from, to } = newDoc.lineAt(newSelection.main.head);
    const place = old ? changes.mapPos(old.place) : -1;
    if (old && from <= place && place <= to) return place === old.place ? old : { place };
    return opensPart(transaction) ? { place: from } : null;
  },
  provide: (field) => showTooltip.from(field, (it) => it?.drawn?.tooltip ?? null),
});

function draw({ before, active, after, help }: Signature): HTMLElement {
  return element(
    "section",
    "pip-signature",
    element("pre", "", before, element("b", "", active), after),
    help && element("p", "", ...prose(help)),
  );
}

/** Whether there was anything to see. */
function hide(view: EditorView): boolean {
  const old = view.state.field(wanted);
  if (old) view.dispatch({ effects: want.of(null) });
  return old?.drawn !== undefined;
}

async function show(view: EditorView): Promise<void> {
  const at = view.state.selection.main.head;
  const signature = await ask(view, "signature", { at });
  const old = view.state.field(wanted);
  if (!old || signature === undefined || at !== view.state.selection.main.head) return;
  if (!signature) return void hide(view);
  const key = JSON.stringify(signature);
  if (old.drawn?.key === key) return;
  const line = view.state.doc.lineAt(at);
  const pos = line.from + Math.max(0, line.text.search(/\S/));
  const tooltip = { pos, above: true, create: () => ({ dom: draw(signature) }) };
  view.dispatch({ effects: want.of({ place: pos, drawn: { key, tooltip } }) });
}

function summon(view: EditorView): boolean {
  const { selection, doc } = view.state;
  view.dispatch({ selection, effects: want.of({ place: doc.lineAt(selection.main.head).from }) });
  return true;
}

export const signatureHelp = [
  wanted,
  EditorView.updateListener.of(({ view, state, selectionSet, docChanged }) => {
    if (!state.field(wanted)) return;
    if (!view.hasFocus) hide(view);
    else if (selectionSet || docChanged) void show(view);
  }),
  Prec.high(
    keymap.of([
      { key: "Escape", run: hide },
      { key: "Mod-Shift-Space", run: summon },
    ]),
  ),
];
