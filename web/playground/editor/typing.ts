// Indentation, brackets and comments, as one types.

import { closeBrackets } from "@codemirror/autocomplete";
import {
  bracketMatching,
  type IndentContext,
  indentOnInput,
  indentService,
  matchBrackets,
} from "@codemirror/language";
import { EditorState, type Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { ask } from "./Analyser";
import { commentBefore } from "./colours";

const MOST_BLANK_LINES = 100;

/** A guess from the line above, since the next key will not wait for the analysis. */
function guessIndent(context: IndentContext, place: number): number {
  const { state, unit } = context;
  const after = context.textAfterPos(place);
  const closer = /^\s*\}/.exec(after)?.[0];
  const opener = closer && matchBrackets(state, place + closer.length, -1)?.end;
  if (opener) return context.lineIndent(opener.from, -1);
  let end = context.simulatedBreak === place ? place : context.lineAt(place).from - 1;
  for (let n = 0; end >= 0 && n < MOST_BLANK_LINES; n++) {
    const { from } = state.doc.lineAt(end);
    if (state.sliceDoc(from, end).trim()) {
      const code = state.sliceDoc(from, commentBefore(state, end) ?? end);
      const steps = Number(code.trimEnd().endsWith("{")) - Number(Boolean(closer));
      return Math.max(0, context.lineIndent(from, -1) + steps * unit);
    }
    end = from - 1;
  }
  return 0;
}

/** The analysis knows better, as after a statement of several lines. */
async function correctIndent(view: EditorView): Promise<void> {
  const splices = await ask(view, "indent", { at: view.state.selection.main.head });
  if (!splices?.length) return;
  const changes = view.state.changes(splices);
  view.dispatch({ changes, selection: view.state.selection.map(changes, 1) });
}

/** Left to replace a selection itself, Chromium writes inline styles, which the page's policy forbids. */
function typeOverSelection(event: InputEvent, view: EditorView): boolean {
  const { state } = view;
  const { from, to } = state.selection.main;
  const text = event.data;
  if (event.inputType !== "insertText" || !text || from === to) return false;
  const insert = (): Transaction =>
    state.update(state.replaceSelection(text), { userEvent: "input.type", scrollIntoView: true });
  const handlers = state.facet(EditorView.inputHandler);
  if (!handlers.some((handle) => handle(view, from, to, text, insert))) view.dispatch(insert());
  return true;
}

/**
 * Whoever copies a game types each `}`, though the editor has put it on the next line already. So
 * while no `{` lacks one, a `}` that is typed on an empty line moves past the one below.
 */
function stepOverBrace(view: EditorView, from: number, to: number, text: string): boolean {
  const { doc } = view.state;
  const line = doc.lineAt(from);
  if (text !== "}" || from !== to || line.text.trim() || line.number === doc.lines) return false;
  const below = doc.line(line.number + 1);
  if (below.text.trim() !== "}") return false;
  const whole = doc.toString();
  if (whole.split("{").length > whole.split("}").length) return false;
  view.dispatch({
    changes: { from: line.from, to: below.from },
    selection: { anchor: line.from + below.length },
    userEvent: "delete",
    scrollIntoView: true,
  });
  return true;
}

export const typing = [
  EditorView.inputHandler.of(stepOverBrace),
  EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
  EditorState.languageData.of((state, place) => [
    {
      commentTokens: { line: "#" },
      indentOnInput: /^\s*\}$/,
      closeBrackets: {
        brackets: commentBefore(state, place) === undefined ? ["(", "[", "{", '"'] : [],
        before: '.,;)]}"',
      },
    },
  ]),
  indentService.of(guessIndent),
  indentOnInput(),
  closeBrackets(),
  bracketMatching(),
  EditorView.updateListener.of(({ view, state, startState, transactions }) => {
    const isEnter = (it: Transaction) =>
      it.isUserEvent("input") &&
      !it.isUserEvent("input.paste") &&
      !it.isUserEvent("input.complete");
    if (state.doc.lines > startState.doc.lines && transactions.some(isEnter))
      void correctIndent(view);
  }),
];
