// The colours of the text. The old ones move with an edit until the new ones come, so none flashes.

import { type EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Colour, Span } from "./answers";

export const recolour = StateEffect.define<{ span: Span; colours: Colour[] }>();

const marks = new Map<string, Decoration>();

function markOf(kind: string): Decoration {
  // What is typed at the end of a word or a comment most likely belongs to it.
  const inclusiveEnd = kind !== "operator";
  const mark = marks.get(kind) ?? Decoration.mark({ class: `pip-${kind}`, inclusiveEnd });
  marks.set(kind, mark);
  return mark;
}

export const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, transaction) {
    let set = old.map(transaction.changes);
    for (const effect of transaction.effects) {
      if (!effect.is(recolour)) continue;
      const { span, colours } = effect.value;
      set = set.update({
        filterFrom: span.from,
        filterTo: span.to,
        filter: (from, to) => from < to && (to <= span.from || from >= span.to),
        add: colours.map(([from, to, kind]) => markOf(kind).range(from, to)),
      });
    }
    return set;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Where a comment starts on the line of `place`, if one has started by then. */
export function commentBefore(state: EditorState, place: number): number | undefined {
  const line = state.doc.lineAt(place);
  let start: number | undefined;
  state.field(colours).between(place, place, (from, _to, mark) => {
    if (mark === markOf("comment") && from >= line.from && from < place) start = from;
  });
  return start;
}
