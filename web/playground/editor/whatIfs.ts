// A "What if?" button at the end of the line of each rule that is worth varying.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { WhatIf } from "../../src/playtest/state";
import { listenerOf } from "./Analyser";
import type { Checked } from "./answers";
import { button } from "./nodes";

export const setWhatIfs = StateEffect.define<Checked["whatIfs"]>();

class WhatIfButton extends WidgetType {
  constructor(readonly set: WhatIf) {
    super();
  }

  override eq(other: WhatIfButton): boolean {
    return JSON.stringify(other.set) === JSON.stringify(this.set);
  }

  toDOM(view: EditorView): HTMLElement {
    const node = button("pip-what-if", () => listenerOf(view).whatIf(this.set), "What if?");
    const tried = Object.entries(this.set).map(
      ([name, it]) => `${name} = ${[it].flat().join(", ")}`,
    );
    node.title = `Playtest with ${tried.join(" and ")}`;
    // The keyboard reaches it through the rule's card, so that Tab has one way out of the text.
    node.tabIndex = -1;
    return node;
  }
}

export const whatIfs = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, { effects, changes, newDoc }) {
    for (const effect of effects) {
      if (!effect.is(setWhatIfs)) continue;
      return Decoration.set(
        effect.value.map(({ at, set }) =>
          Decoration.widget({ widget: new WhatIfButton(set), side: 2 }).range(newDoc.lineAt(at).to),
        ),
      );
    }
    return old.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** The comparison for `name`, if it is declared on the line of `place`. */
export function whatIfAt(view: EditorView, place: number, name: string): WhatIf | undefined {
  const end = view.state.doc.lineAt(place).to;
  let found: WhatIf | undefined;
  view.state.field(whatIfs).between(end, end, (_from, _to, decoration) => {
    const { set } = (decoration.spec as { widget: WhatIfButton }).widget;
    if (Object.hasOwn(set, name)) found = set;
  });
  return found;
}
