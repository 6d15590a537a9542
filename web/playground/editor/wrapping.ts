// Wraps long lines, and hangs the rest of each under its start, so that the blocks keep their shape.

import type { Range } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";

const DEEPEST = 16;
const HANG = 2;

const hanging = Array.from({ length: DEEPEST + 1 }, (_, indent) =>
  Decoration.line({ attributes: { style: `--hang: ${indent + HANG}ch` } }),
);

function hang({ viewport, state }: EditorView): DecorationSet {
  const lines: Range<Decoration>[] = [];
  for (let place = viewport.from; place <= viewport.to;) {
    const { from, to, text } = state.doc.lineAt(place);
    const space = /^\s*/.exec(text.slice(0, DEEPEST))?.[0] ?? "";
    // A tab's width depends on where the line starts.
    const decoration = space.includes("\t") ? undefined : hanging[space.length];
    if (decoration) lines.push(decoration.range(from));
    place = to + 1;
  }
  return Decoration.set(lines);
}

class Hanging {
  lines: DecorationSet;

  constructor(view: EditorView) {
    this.lines = hang(view);
  }

  update({ view, docChanged, viewportChanged }: ViewUpdate): void {
    if (docChanged || viewportChanged) this.lines = hang(view);
  }
}

export const wrapping = [
  EditorView.lineWrapping,
  ViewPlugin.fromClass(Hanging, { decorations: (it) => it.lines }),
];
