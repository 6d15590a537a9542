// Underlines errors and warnings, and marks the numbers of their lines.

import { type EditorState, type Range, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutterLineClass } from "@codemirror/view";
import type { Checked, Severity, Span } from "./answers";
import { playtestMarks } from "./playtestMarks";

type Underline = Checked["problems"][number];

export const setProblems = StateEffect.define<Underline[]>();

const problems = StateField.define<Underline[]>({
  create: () => [],
  update(old, { effects, changes }) {
    for (const effect of effects) if (effect.is(setProblems)) return effect.value;
    if (changes.empty) return old;
    return old.map((it) => {
      const from = changes.mapPos(it.span.from, 1);
      return { ...it, span: { from, to: Math.max(from, changes.mapPos(it.span.to)) } };
    });
  },
});

/** With a playtest's faults, in the order of the text. */
export function allProblems(state: EditorState): Underline[] {
  const faults = state.field(playtestMarks).filter((mark) => mark.kind === "fault");
  return faults
    .map((span): Underline => ({ span, severity: "error", fades: false }))
    .concat(state.field(problems))
    .sort((a, b) => a.span.from - b.span.from);
}

/** The one after the cursor, or before it, going round at the end. */
export function nextProblem(state: EditorState, direction: 1 | -1): Span | undefined {
  const spans = allProblems(state).map((it) => it.span);
  if (direction < 0) spans.reverse();
  return spans.find((it) => (it.from - state.selection.main.head) * direction > 0) ?? spans[0];
}

function underline(state: EditorState, { span, severity, fades }: Underline): Range<Decoration> {
  const line = state.doc.lineAt(span.from);
  let { from, to } = span;
  // Something that is missing has no width, so its neighbour is underlined.
  if (from === to || (from === line.to && to === from + 1)) {
    if (line.length === 0) return Decoration.line({ class: "pip-gap" }).range(from);
    const isPair = (at: number) => /^[^]$/u.test(state.sliceDoc(Math.max(at, 0), at + 2));
    if (from > line.from) [from, to] = [from - (from > 1 && isPair(from - 2) ? 2 : 1), from];
    else to = from + (isPair(from) ? 2 : 1);
  }
  return Decoration.mark({ class: `pip-${severity}${fades ? " pip-faded" : ""}` }).range(from, to);
}

class LineMarker extends GutterMarker {
  constructor(severity: Severity) {
    super();
    this.elementClass = `pip-line-${severity}`;
  }
}

const lineMarkers = { error: new LineMarker("error"), warning: new LineMarker("warning") };

export const problemMarks = [
  problems,
  EditorView.outerDecorations.compute([problems, playtestMarks], (state) => {
    const underlines = allProblems(state).map((it) => underline(state, it));
    return Decoration.set(underlines, true);
  }),
  gutterLineClass.compute([problems, playtestMarks], (state) =>
    RangeSet.of(
      allProblems(state).map((it) =>
        lineMarkers[it.severity].range(state.doc.lineAt(it.span.from).from),
      ),
    ),
  ),
];
