// Has each version of the text checked at once, and colours what scrolls into view.

import { type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { analyser, ask, listenerOf } from "./Analyser";
import type { Span } from "./answers";
import { recolour } from "./colours";
import { setProblems } from "./problems";
import { setWhatIfs } from "./whatIfs";

/** How much is coloured on each side of what can be seen, after an edit and otherwise. */
const NEAR = 500;
const FAR = 20_000;
const LONGEST_COLOURED = 150_000;

class Checking {
  /** The stretch whose colours have been asked for, in this version of the text. */
  private coloured: Span = { from: 0, to: 0 };

  constructor(private readonly view: EditorView) {
    view.state.facet(analyser).open(view.state.doc);
    void this.check(FAR);
  }

  update({ docChanged, state, changes }: ViewUpdate): void {
    if (docChanged) {
      state.facet(analyser).edit(state.doc, changes.desc);
      void this.check(NEAR);
    } else {
      const { from, to } = this.around(0);
      if (from < this.coloured.from || to > this.coloured.to) void this.colour();
    }
  }

  private around(margin: number): Span {
    const { visibleRanges, viewport, state } = this.view;
    // In a very long line, the cursor's surroundings are drawn too, however far away they are.
    const isVast = viewport.to - viewport.from > LONGEST_COLOURED;
    const longest = visibleRanges.toSorted((a, b) => b.to - b.from - (a.to - a.from))[0];
    const { from, to } = (isVast && longest) || viewport;
    return {
      from: Math.max(0, from - margin),
      to: Math.min(state.doc.length, Math.min(to, from + LONGEST_COLOURED) + margin),
    };
  }

  private async check(margin: number): Promise<void> {
    const span = (this.coloured = this.around(margin));
    const checked = await ask(this.view, "check", span);
    if (!checked) return;
    const { colours, problems, whatIfs } = checked;
    this.view.dispatch({
      effects: [recolour.of({ span, colours }), setProblems.of(problems), setWhatIfs.of(whatIfs)],
    });
    const errors = problems.filter((it) => it.severity === "error").length;
    listenerOf(this.view).checked({ errors, warnings: problems.length - errors });
  }

  private async colour(): Promise<void> {
    const span = (this.coloured = this.around(FAR));
    const colours = await ask(this.view, "colours", span);
    if (colours) this.view.dispatch({ effects: recolour.of({ span, colours }) });
  }
}

export const checking = ViewPlugin.fromClass(Checking);
