import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { CreateEditor } from "./contract";

export const createEditor: CreateEditor = (parent, listener) => {
  const host = parent.appendChild(document.createElement("div"));
  host.style.height = "100%";
  const root = host.attachShadow({ mode: "open" });
  let isUpdating = false;
  const extensions = [
    lineNumbers(),
    history(),
    EditorView.lineWrapping,
    EditorView.theme({ "&": { height: "100%" } }),
    EditorView.contentAttributes.of({ "aria-label": "The game's text" }),
    keymap.of([
      { key: "Mod-Enter", run: () => (listener.play(), true) },
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    EditorView.updateListener.of((update) => {
      if (update.docChanged && !isUpdating) listener.changed(update.state.doc.toString());
    }),
  ];
  const view = new EditorView({ root, parent: root, extensions });
  return {
    text: () => view.state.doc.toString(),
    open(doc) {
      view.setState(EditorState.create({ doc, extensions }));
      listener.checked({ errors: 0, warnings: 0 });
    },
    update(insert) {
      isUpdating = true;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
      isUpdating = false;
    },
    reveal(line) {
      const anchor = view.state.doc.line(Math.min(Math.max(line, 1), view.state.doc.lines)).from;
      view.dispatch({ selection: { anchor }, scrollIntoView: true });
      view.focus();
    },
    showProblem: () => view.focus(),
    format: () => Promise.resolve(),
    mark: () => undefined,
    focus: () => view.focus(),
  };
};
