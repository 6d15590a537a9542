// A strip under the text: the keys that matter most, or buttons for them where there is no keyboard.

import { redo, undo } from "@codemirror/commands";
import { openSearchPanel } from "@codemirror/search";
import { EditorView, type Panel, showPanel } from "@codemirror/view";
import { MOD } from "../modifierKey";
import { showCard } from "./card";
import { button, element } from "./nodes";

function footer(view: EditorView): Panel {
  const hint = (keys: string, what: string) =>
    element("span", "", element("kbd", "", keys), ` ${what} `);
  const keys = element(
    "div",
    "pip-keys",
    hint("Esc, Tab", "leaves the editor"),
    hint(`${MOD}+Enter`, "plays"),
    hint(`${MOD}+I`, "explains a word"),
    hint("F8", "next problem"),
    hint("F2", "renames"),
  );
  keys.id = "keys";
  const buttons = element(
    "div",
    "pip-touch",
    button("", () => undo(view), "Undo"),
    button("", () => redo(view), "Redo"),
    button("", () => openSearchPanel(view), "Find"),
    button("", () => showCard(view, view.state.selection.main.head), "About this word"),
  );
  return { dom: element("div", "", keys, buttons) };
}

export const footerPanel = [
  showPanel.of(footer),
  EditorView.contentAttributes.of({ "aria-describedby": "keys" }),
];
