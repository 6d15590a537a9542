// The grammars, with VS Code's own tokenizer; the snippets and the walkthrough, with the checker.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import * as oniguruma from "vscode-oniguruma";
import * as textmate from "vscode-textmate";
import { BINARY, EXTENSION } from "./support/paths";

const read = (file: string) => readFileSync(path.join(EXTENSION, file), "utf8");

const PIP = "source.pip";
const MARKDOWN = "text.html.markdown";
const FENCES = "markdown.pip.codeblock";
const grammars: Record<string, string> = {
  [PIP]: read("syntaxes/pip.tmLanguage.json"),
  [FENCES]: read("syntaxes/markdown.tmLanguage.json"),
  [MARKDOWN]: JSON.stringify({ scopeName: MARKDOWN, patterns: [] }),
};

const engine = readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(engine).then(() => oniguruma),
  loadGrammar: (scope) =>
    Promise.resolve(textmate.parseRawGrammar(grammars[scope] ?? "", "grammar.json")),
  getInjections: (scope) => (scope === MARKDOWN ? [FENCES] : []),
});

/** Each piece of `text`, with its innermost scope. */
async function colours(text: string, language = PIP): Promise<Record<string, string | undefined>> {
  const grammar = await registry.loadGrammar(language);
  if (!grammar) throw new Error(`there is no grammar for ${language}`);
  let state = textmate.INITIAL;
  const pieces = text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(
      (it) => [line.slice(it.startIndex, it.endIndex).trim(), it.scopes.at(-1)] as const,
    );
  });
  return Object.fromEntries(pieces);
}

test("declarations, cards and comments are coloured", async () => {
  expect(await colours("Rule high(p, c, a) = c->top in 10..K~H. # deal")).toMatchObject({
    Rule: "storage.type.pip",
    high: "entity.name.function.pip",
    top: "variable.other.property.pip",
    in: "keyword.control.pip",
    10: "constant.numeric.pip",
    K: "constant.language.card.pip",
    "# deal": "comment.line.number-sign.pip",
  });
});

test("braces interpolate in a string, but not when escaped or in a label", async () => {
  const text = 'Area a labeled "{plain}".\nmessage "# {who->name} \\{not}\nstill text". shuffle a.';
  expect(await colours(text)).toMatchObject({
    "{plain}": "string.quoted.double.pip",
    "#": "string.quoted.double.pip",
    who: "variable.other.pip",
    name: "variable.other.property.pip",
    "\\{": "constant.character.escape.pip",
    "not}": "string.quoted.double.pip",
    "still text": "string.quoted.double.pip",
    shuffle: "keyword.control.pip",
  });
});

test("an expression in braces is coloured, and a lone `mod` there is a name", async () => {
  expect(await colours('message "{[n - 1 for n in bids where n mod 2 == 0]}".')).toMatchObject({
    "-": "keyword.operator.pip",
    for: "keyword.control.pip",
    where: "keyword.control.pip",
    mod: "keyword.operator.word.pip",
  });
  expect(await colours('message "{mod}".')).toMatchObject({ mod: "variable.other.pip" });
});

test("every reserved word is coloured, an extension's only where it is reserved", async () => {
  const kinds = read("../../syntax/src/kind.rs");
  const spellings = (group: string) =>
    new RegExp(`\\n    ${group} \\{([^}]+)`).exec(kinds)?.[1]?.match(/(?<=")\w+(?=")/g) ?? [];
  const [standard, extended] = [spellings("keywords"), spellings("extension_keywords")];
  expect([standard, extended]).toEqual([
    expect.arrayContaining(["deal"]),
    expect.arrayContaining(["while"]),
  ]);

  const plain = async (opening: string) => {
    const words = [...standard, ...extended];
    const scopes = await colours(opening + words.join("\n"));
    return words.filter((word) => scopes[word] === PIP);
  };
  expect(await plain("")).toEqual(extended);
  expect(await plain("Using extensions.\n")).toEqual([]);
});

test("a word that is not reserved is coloured only in its place", async () => {
  const placed = `Suits Sun colored "red" marked "{sign}". Ranks 1. Cards 1~Sun times 2 saying "".
Lowest score wins. Area row[up to 3] labeled "Row". AreaList open.
show row to p. hide (c) from p. reverse players. ask p "" for x in y taking 2. ask p "" for x like [y].`;
  const control = "colored marked times saying up show hide reverse taking like".split(" ");
  expect(await colours(`Using extensions.\n${placed}`)).toMatchObject({
    ...Object.fromEntries(control.map((word) => [word, "keyword.control.pip"])),
    Suits: "storage.type.pip",
    Ranks: "storage.type.pip",
    Cards: "storage.type.pip",
    "Lowest score wins": "storage.type.pip",
    AreaList: "support.type.pip",
    "{sign}": "string.quoted.double.pip",
  });
  const names = `Using extensions.\nlet show be hide + times. for like in Cards { message saying "". }`;
  const scopes = await colours(names);
  const words = ["show", "hide", "like", "Cards {", "saying"];
  expect(words.map((word) => scopes[word])).toEqual(words.map(() => PIP));
});

test("a Pip block in Markdown is coloured, up to its fence", async () => {
  const page = 'deal\n```pip\nUsing extensions.\nwhile "open\n```\nshuffle\n```pipe\nrotate\n```';
  expect(await colours(page, MARKDOWN)).toMatchObject({
    deal: MARKDOWN,
    while: "keyword.control.pip",
    shuffle: MARKDOWN,
    rotate: MARKDOWN,
  });
});

function problems(game: string): string[] {
  const words = ["check", "-", "--format=json", "--allow=unused-name"];
  const { stdout } = spawnSync(BINARY, words, { input: game, encoding: "utf8" });
  return (JSON.parse(stdout) as { message: string }[]).map((problem) => problem.message);
}

test("the snippets fit together into a game", () => {
  const snippets = JSON.parse(read("snippets/pip.json")) as Record<string, { body: string[] }>;
  const texts = Object.values(snippets).map(({ body }) =>
    body.join("\n").replace(/\$\{\d:([^}]*)\}|\$0/g, "$1"),
  );
  const statements = texts.filter((text) => /^[a-z]/.test(text));
  const declarations = texts.filter((text) => !statements.includes(text));
  const actions = statements.map(
    (text, index) => `Action a${index} { let player be players->first.\n${text}\n}`,
  );
  const game = ['Game "G" requires 2 players.', ...declarations, ...actions, "Action main { }"];
  expect(problems(game.join("\n"))).toEqual([]);
});

test("the walkthrough's game has no mistakes", () => {
  expect(problems(/```pip\n([^`]+)/.exec(read("walkthrough/new.md"))?.[1] ?? "")).toEqual([]);
});
