// The editor's keys. Those of a tooltip are beside it.

import { acceptCompletion, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, historyKeymap, indentWithTab } from "@codemirror/commands";
import { searchKeymap } from "@codemirror/search";
import { type Command, type EditorView, keymap } from "@codemirror/view";
import { listenerOf } from "./Analyser";
import { showCard, showFixes, showProblem } from "./card";
import { format, goToDefinition, rename } from "./commands";

function atCursor(act: (view: EditorView, at: number) => unknown): Command {
  return (view) => {
    act(view, view.state.selection.main.head);
    return true;
  };
}

export const keys = keymap.of([
  { key: "Mod-Enter", run: atCursor((view) => listenerOf(view).play()) },
  { key: "Mod-i", run: atCursor(showCard) },
  { key: "Mod-.", run: atCursor(showFixes) },
  { key: "F8", run: atCursor((view) => showProblem(view, 1)) },
  { key: "Shift-F8", run: atCursor((view) => showProblem(view, -1)) },
  { key: "F12", run: atCursor(goToDefinition) },
  { key: "F2", run: atCursor(rename) },
  { key: "Shift-Alt-f", run: atCursor(format) },
  // On a Mac, those keys type this letter.
  { mac: "Shift-Alt-Ï", run: atCursor(format) },
  { key: "Tab", run: acceptCompletion },
  indentWithTab,
  ...closeBracketsKeymap,
  ...defaultKeymap,
  ...searchKeymap,
  ...historyKeymap,
]);
