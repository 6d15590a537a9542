// What a playtest has found, in the text, until the next edit. `problems.ts` draws its faults.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import type { PlaytestMark } from "../play/source";
import { element } from "./nodes";

export const setMarks = StateEffect.define<PlaytestMark[]>();

class Share extends WidgetType {
  constructor(private readonly mark: PlaytestMark) {
    super();
  }

  override eq(other: Share): boolean {
    return other.mark === this.mark;
  }

  toDOM(): HTMLElement {
    return element("span", "pip-share", this.mark.label);
  }
}

const faded = Decoration.mark({ class: "pip-faded" });

export const playtestMarks = StateField.define<PlaytestMark[]>({
  create: () => [],
  update(old, { effects, docChanged, newDoc }) {
    for (const effect of effects) {
      if (effect.is(setMarks))
        return effect.value.filter((it) => it.from <= it.to && it.to <= newDoc.length);
    }
    return docChanged && old.length > 0 ? [] : old;
  },
  provide: (field) =>
    EditorView.decorations.from(field, (marks) => {
      const drawn = marks.flatMap((mark) => {
        if (mark.kind === "share")
          return Decoration.widget({ widget: new Share(mark), side: 1 }).range(mark.to);
        const isFaded = mark.kind === "unreached" && mark.from < mark.to;
        return isFaded ? faded.range(mark.from, mark.to) : [];
      });
      return Decoration.set(drawn, true);
    }),
});
