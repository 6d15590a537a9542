// Finds the games of the playground's gallery: the tutorial's, the examples and the recipes.

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { lessonsOf } from "./lessons.mjs";

/** @typedef {import("../playground/gallery/entry").GalleryEntry} GalleryEntry */

const REPOSITORY = path.join(import.meta.dirname, "../..");
const HEADING = /^Game\s+"(.*)"\s+requires\s+([^.]+)\./m;
/** @type {Record<string, string>} */
const GROUPS = { ".": "Games", tour: "A tour of the language" };

const read = (/** @type {string[]} */ ...parts) =>
  readFileSync(path.join(REPOSITORY, ...parts), "utf8").replaceAll("\r\n", "\n");

const capitalized = (/** @type {string} */ text) => text.charAt(0).toUpperCase() + text.slice(1);

function firstSentence(/** @type {string} */ prose) {
  const paragraph = (prose.trim().split(/\n\s*\n/)[0] ?? "").replace(/\s+/g, " ");
  return /^.*?[.?!](?= |$)/.exec(paragraph)?.[0] ?? paragraph;
}

function describe(/** @type {string} */ text) {
  const [, name = "Untitled", players = ""] = HEADING.exec(text) ?? [];
  const sentence = firstSentence(/^(#.*\n)*/.exec(text)?.[0].replace(/^#/gm, "") ?? "");
  // The title is shown beside it already.
  const opening = [`${name}: `, `${name}, `].find((it) =>
    sentence.toLowerCase().startsWith(it.toLowerCase()),
  );
  const summary = capitalized(sentence.slice(opening?.length));
  return { name, title: name, summary, players: players.replace(/^1 players/, "1 player"), text };
}

/** @returns {GalleryEntry[]} */
function examples() {
  const files = readdirSync(path.join(REPOSITORY, "examples"), { recursive: true })
    .map(String)
    .filter((file) => file.endsWith(".pip"))
    .sort((a, b) => path.dirname(a).localeCompare(path.dirname(b), "en") || (a < b ? -1 : 1));
  return files.map((file) => ({
    ...describe(read("examples", file)),
    fragment: `example=${path.basename(file, ".pip").toLowerCase()}`,
    group: GROUPS[path.dirname(file)] ?? capitalized(path.dirname(file).replaceAll("-", " ")),
  }));
}

/**
 * A step has the number of its heading. A second game under a heading is `3.2`.
 * @returns {GalleryEntry[]}
 */
function tutorial() {
  return lessonsOf(read("docs/tutorial.md")).map(({ heading, part, text, prose }) => {
    const [, step, title] = /^(\d+)\. (.*)/.exec(heading) ?? [];
    if (!step || !title) throw new Error(`the tutorial's heading "${heading}" has no number`);
    return {
      ...describe(text),
      fragment: `tutorial=${step}${part > 1 ? `.${part}` : ""}`,
      group: "Start here",
      title: part > 1 ? `${title}, part ${part}` : title,
      summary: `Step ${step} of the tutorial.`,
      lesson: prose,
    };
  });
}

/** @returns {GalleryEntry[]} */
function recipes() {
  return lessonsOf(read("docs/recipes.md")).map(({ heading, text, prose }) => ({
    ...describe(text),
    fragment: `recipe=${heading.toLowerCase().replace(/\W+/g, "-")}`,
    group: "Recipes",
    title: heading,
    summary: `How do I ${heading.toLowerCase()}?`,
    lesson: prose,
  }));
}

/** @returns {GalleryEntry[]} */
export function gallery() {
  const welcome = describe(read("web/playground/page/welcome.pip"));
  const entries = [
    { ...welcome, fragment: "welcome", group: "Start here" },
    ...tutorial(),
    ...examples(),
    ...recipes(),
  ];
  const fragments = entries.map((entry) => entry.fragment);
  const twice = fragments.find((it, index) => fragments.indexOf(it) !== index);
  if (twice) throw new Error(`two games of the gallery would both be #${twice}`);
  return entries;
}
