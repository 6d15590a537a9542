// Cuts a page of the docs into lessons, each of which is a whole game and the prose around it.

import { lexer } from "marked";

/** @typedef {import("marked").Token} Token */
/** @typedef {import("../playground/gallery/entry").Markup} Markup */
/**
 * @typedef {object} Lesson
 * @property {string} heading
 * @property {number} part Counts the games under one heading, from 1.
 * @property {string} text The game. Under a heading that has none, it is the one before.
 * @property {Markup[]} prose
 */

/** @returns {Markup[]} */
function toMarkup(/** @type {Token} */ any) {
  const token = /** @type {import("marked").MarkedToken} */ (any);
  const inside = "tokens" in token ? token.tokens?.flatMap(toMarkup) : undefined;
  switch (token.type) {
    case "paragraph":
      return [{ tag: "p", inside }];
    case "strong":
    case "em":
      return [{ tag: token.type, inside }];
    case "list":
      return [{ tag: "ul", inside: token.items.flatMap(toMarkup) }];
    case "list_item":
      return [{ tag: "li", inside }];
    case "codespan":
      return [{ tag: "code", inside: [token.text] }];
    // A link is only its words, for the other pages of the docs are not on the site.
    case "link":
    case "text":
      return inside ?? [token.text];
    // The editor shows the game and the table its output. A report's first line is for a terminal.
    case "code":
      return token.lang === "report"
        ? [{ tag: "pre", inside: [token.text.replace(/.*\n/, "")] }]
        : [];
    default:
      throw new Error(`a lesson cannot show this ${token.type}: ${token.raw}`);
  }
}

/** @returns {Lesson[]} */
export function lessonsOf(/** @type {string} */ page) {
  /** @type {{ heading: string, part: number, text?: string, tokens: Token[] }[]} */
  const lessons = [];
  for (const token of lexer(page)) {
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
    return { heading, part, text: latest, prose: tokens.flatMap(toMarkup) };
  });
}
