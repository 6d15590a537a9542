// The commands that need the analysis: go to a definition, rename and format.

import { isolateHistory } from "@codemirror/commands";
import { EditorView } from "@codemirror/view";
import { ask, listenerOf, wellFormed } from "./Analyser";
import type { Span, Splice } from "./answers";
import { button, element } from "./nodes";
import { closePopup, enterPopup, openPopup } from "./popup";

export function goTo(view: EditorView, { from, to }: Span): void {
  view.dispatch({
    selection: { anchor: to, head: from },
    effects: EditorView.scrollIntoView(from, { y: "center" }),
  });
  view.focus();
}

/** As one step to undo. */
export function apply(view: EditorView, changes: Splice[]): void {
  view.focus();
  closePopup(view);
  view.dispatch({ changes, annotations: isolateHistory.of("full") });
}

export async function goToDefinition(view: EditorView, at: number): Promise<void> {
  const span = await ask(view, "definition", { at });
  if (span) goTo(view, span);
  else if (span === null)
    listenerOf(view).say("Only a name that the game declares has a definition.");
}

export async function format(view: EditorView): Promise<void> {
  const changes = await ask(view, "format", {});
  if (changes?.length) view.dispatch({ changes, annotations: isolateHistory.of("full") });
}

export async function rename(view: EditorView, at: number): Promise<void> {
  const span = await ask(view, "renameable", { at });
  if (!span) return;
  const input = element("input", "cm-textfield");
  input.value = view.state.sliceDoc(span.from, span.to);
  input.ariaLabel = "New name";
  input.spellcheck = false;
  input.autocapitalize = "off";
  const submit = async (): Promise<void> => {
    const changes = await ask(view, "rename", { at, text: wellFormed(input.value.trim()) });
    if (changes) apply(view, changes);
  };
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) void submit();
  });
  const form = element("div", "pip-rename", input, button("pip-primary", submit, "Rename"));
  openPopup(view, span.from, form);
  enterPopup(view);
  input.select();
}

export const clickToDefinition = EditorView.domEventHandlers({
  mousedown(event, view) {
    const isMeant = event.button === 0 && (event.ctrlKey || event.metaKey);
    const at = isMeant ? view.posAtCoords(event) : null;
    if (at !== null) void goToDefinition(view, at);
    return at !== null;
  },
});
