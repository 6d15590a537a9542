// Puts the editor together.

import { history } from "@codemirror/commands";
import { search } from "@codemirror/search";
import { type ChangeSpec, EditorState, type Extension, Transaction } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  lineNumbers,
} from "@codemirror/view";
import { Analyser, analyser } from "./Analyser";
import { cards, showProblem, showProblemIn } from "./card";
import { checking } from "./checking";
import { colours } from "./colours";
import { clickToDefinition, format, goTo } from "./commands";
import { completion } from "./completion";
import type { CreateEditor, EditorListener } from "./contract";
import { footerPanel } from "./footer";
import { keys } from "./keys";
import { playtestMarks, setMarks } from "./playtestMarks";
import { popup } from "./popup";
import { problemMarks } from "./problems";
import { signatureHelp } from "./signatureHelp";
import { theme } from "./theme";
import { typing } from "./typing";
import { whatIfs } from "./whatIfs";
import { wrapping } from "./wrapping";

function extensionsFor(listener: EditorListener): Extension {
  return [
    [analyser.of(new Analyser(listener)), checking],
    [colours, playtestMarks, problemMarks, whatIfs],
    [completion, popup, signatureHelp, cards, clickToDefinition, typing, keys],
    [history(), search({ top: true }), footerPanel, wrapping, theme],
    [highlightSpecialChars(), highlightActiveLine(), highlightActiveLineGutter()],
    lineNumbers({ domEventHandlers: { click: showProblemIn } }),
    EditorState.tabSize.of(2),
    EditorView.contentAttributes.of({ "aria-label": "The game's text" }),
    EditorView.updateListener.of(({ transactions, state }) => {
      if (transactions.some((it) => it.docChanged && !it.annotation(Transaction.remote)))
        listener.changed(state.doc.toString());
    }),
  ];
}

/** The one change that leaves alone what the texts share at their start and at their end. */
function difference(old: string, text: string): ChangeSpec {
  const shorter = Math.min(old.length, text.length);
  let [start, end] = [0, 0];
  while (start < shorter && old[start] === text[start]) start++;
  while (start + end < shorter && old.at(-1 - end) === text.at(-1 - end)) end++;
  return { from: start, to: old.length - end, insert: text.slice(start, text.length - end) };
}

export const createEditor: CreateEditor = (parent, listener) => {
  const host = parent.appendChild(document.createElement("div"));
  host.style.height = "100%";
  // Anywhere else, CodeMirror adds a <style>, which the page's security policy forbids.
  const root = host.attachShadow({ mode: "open" });
  const extensions = extensionsFor(listener);
  const view = new EditorView({ root, parent: root, extensions });
  return {
    text: () => view.state.doc.toString(),
    open(doc) {
      view.setState(EditorState.create({ doc, extensions }));
      view.scrollDOM.scrollTop = 0;
    },
    update(text) {
      view.dispatch({
        changes: difference(view.state.doc.toString(), text.replace(/\r\n?/g, "\n")),
        annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
      });
    },
    reveal(number) {
      const { doc } = view.state;
      const line = doc.line(Math.min(Math.max(number, 1), doc.lines));
      const start = line.from + Math.max(0, line.text.search(/\S/));
      goTo(view, { from: start, to: start });
    },
    showProblem: () => showProblem(view, 1),
    format: () => format(view),
    mark: (marks) => view.dispatch({ effects: setMarks.of(marks) }),
    focus: () => view.focus(),
  };
};
