// Draws what we have to say of a word or of a diagnostic's code.

import type { EditorView } from "@codemirror/view";
import { ask } from "./Analyser";
import type { Help } from "./answers";
import { type Child, element, prose } from "./nodes";

const LONGEST_COLOURED = 2000;

/** Some lines of Pip, which get their colours a moment later. */
export function sample(view: EditorView, text: string): HTMLElement {
  const node = element("pre", "", text);
  if (text.length > LONGEST_COLOURED) return node;
  void ask(view, "sample", { text }).then((colours = []) => {
    let end = 0;
    const parts = colours.flatMap(([from, to, kind]) => {
      const gap = text.slice(end, from);
      end = to;
      return [gap, element("span", `pip-${kind}`, text.slice(from, to))];
    });
    node.replaceChildren(...parts, text.slice(end));
  });
  return node;
}

export function help(view: EditorView, { comment, notes, example }: Help): Child[] {
  return [
    comment && element("p", "", comment),
    ...notes.map((note) => element("p", "", ...prose(note))),
    example && element("div", "pip-example", "For example:", sample(view, example)),
  ];
}

/** The Markdown of `docs/diagnostics.md`, which is paragraphs and fenced code. */
export function explanation(view: EditorView, markdown: string): HTMLElement[] {
  return markdown.split(/^```.*$/m).flatMap((part, n) => {
    if (n % 2) return element("div", "pip-example", sample(view, part.trim()));
    const paragraphs = part.split("\n\n").filter((it) => it.trim());
    return paragraphs.map((it) => element("p", "", ...prose(it)));
  });
}
