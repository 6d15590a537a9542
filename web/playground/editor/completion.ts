// Offers what can be typed at the cursor.

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  pickedCompletion,
  snippet,
} from "@codemirror/autocomplete";
import type { EditorView, Rect } from "@codemirror/view";
import { analyser } from "./Analyser";
import type { Item } from "./answers";
import { help } from "./help";
import { element } from "./nodes";

function option(view: EditorView, item: Item, place: number): Completion {
  const hasHelp = Boolean(item.comment ?? item.notes[0] ?? item.example);
  return {
    label: item.label,
    type: item.kind,
    detail: item.detail,
    sortText: String(place).padStart(5, "0"),
    info: hasHelp ? () => element("section", "", ...help(view, item)) : undefined,
    apply(_view, completion, from, cursor) {
      const to = Math.min(cursor + item.replacesAfter, view.state.doc.length);
      // CodeMirror knows a place to fill in only by its braces.
      const template = item.snippet?.replace(/\$(\d)/g, "${$1}");
      if (template) return snippet(template)(view, completion, from, to);
      const annotations = pickedCompletion.of(completion);
      view.dispatch({ ...insertCompletionText(view.state, item.text, from, to), annotations });
    },
  };
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit, view } = context;
  const isInWord = context.matchBefore(/\b[A-Za-z]\w*/) !== null;
  if (!view || !(explicit || isInWord || context.matchBefore(/[>{]/))) return null;
  const found = await state.facet(analyser).ask(state.doc, "complete", { at: pos });
  // After the `{` of a block or the `>` of a comparison, a list would swallow the next Enter.
  if (!found || !(explicit || isInWord || found.isInvited)) return null;
  const typed = state.sliceDoc(found.from, pos);
  return {
    from: found.from,
    options: found.items.map((item, place) => option(view, item, place)),
    validFor: (word) => !found.hasMore && word.startsWith(typed) && /^\w*$/.test(word),
  };
}

const GAP = 4;
const [NARROWEST_HELP, WIDEST_HELP] = [240, 400];

/** Beside the list if there is room, and otherwise under it, so that it hides no item. */
function placeHelp(list: Rect, help: Rect, space: Rect): { style: string } {
  const room = space.right - list.right - GAP;
  if (room < NARROWEST_HELP)
    return { style: `top: calc(100% + ${GAP}px); left: -1px; max-width: calc(100% + 2px)` };
  const top = Math.min(-1, space.bottom - list.top - (help.bottom - help.top));
  const width = Math.min(room, WIDEST_HELP);
  return { style: `top: ${top}px; left: calc(100% + ${GAP}px); max-width: ${width}px` };
}

export const completion = autocompletion({
  override: [complete],
  activateOnTypingDelay: 30,
  icons: false,
  positionInfo: (_view, list, _option, help, space) => placeHelp(list, help, space),
  optionClass: ({ type = "" }) => `pip-${type}`,
});
