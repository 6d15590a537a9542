// Cuts a page of the docs into lessons, each of which is a whole game and the prose around it.

import { Marked } from "marked";

/** @typedef {import("marked").Token} Token */
/**
 * @typedef {object} Lesson
 * @property {string} heading
 * @property {number} part Counts the games under one heading, from 1.
 * @property {string} text The game. Under a heading that has none, it is the one before.
 * @property {string} html
 */

const markdown = new Marked({
  renderer: {
    // The other pages of the docs are not on the site.
    link({ tokens }) {
      return this.parser.parseInline(tokens);
    },
  },
});

/** The editor shows the game and the table its output, and a report's command is for a terminal. */
function toHtml(/** @type {Token[]} */ tokens) {
  const shown = tokens
    .filter((it) => it.type !== "code" || it.lang === "report")
    .map((it) =>
      it.type === "code" ? { ...it, text: it.raw.split("\n").slice(2, -1).join("\n") } : it,
    );
  return markdown.parser(shown);
}

/** @returns {Lesson[]} */
export function lessonsOf(/** @type {string} */ page) {
  /** @type {{ heading: string, part: number, text?: string, tokens: Token[] }[]} */
  const lessons = [];
  for (const token of markdown.lexer(page)) {
    const last = lessons.at(-1);
    if (token.type === "heading" && token.depth === 2) {
      lessons.push({ heading: String(token.text), part: 1, tokens: [] });
    } else if (last && token.type === "code" && /^pip\b/.test(String(token.lang))) {
      const text = `${token.text}\n`;
      if (last.text === undefined) last.text = text;
      // A further game takes with it the paragraph that leads up to it.
      else lessons.push({ ...last, part: last.part + 1, text, tokens: last.tokens.splice(-1) });
    } else if (token.type !== "space") {
      last?.tokens.push(token);
    }
  }
  let latest = "";
  return lessons.map(({ heading, part, text, tokens }) => {
    latest = text ?? latest;
    return { heading, part, text: latest, html: toHtml(tokens) };
  });
}
