// The editor alone, under the page's security policy, with a listener that keeps what it hears.

import { execFileSync } from "node:child_process";
import path from "node:path";
import type { Page } from "@playwright/test";
import type { GameEditor } from "../../web/playground/editor/contract";
import { test as base, expect } from "./support/fixtures";
import { REPOSITORY } from "./support/site";

interface Heard {
  changed: string[];
  checked: { errors: number; warnings: number }[];
  say: string[];
  play: unknown[];
  whatIf: unknown[];
}
declare const editor: GameEditor;
declare const heard: Heard;

const MOUNT = `
  import { createEditor } from "./playground/editor/createEditor";
  const heard = (window.heard = { changed: [], checked: [], say: [], play: [], whatIf: [] });
  const listener = Object.entries(heard).map(([name, all]) => [name, (it) => all.push(it)]);
  const parent = document.createElement("div");
  parent.style.cssText = "position: fixed; inset: 0";
  document.body.append(parent, document.createElement("button"));
  window.editor = createEditor(parent, Object.fromEntries(listener));`;

const GAME = `Game "Test 🂡" requires 2 players.

# How many <b>cards</b> each gets.
Number size = 3.

Deck stock = standard.

Action main {
  shuffle stock.
  for player in players {
    deal size from stock to player->hand.
  }
}
`;

class Editor {
  constructor(readonly page: Page) {}

  readonly text = () => this.page.evaluate(() => editor.text());
  readonly said = () => this.page.evaluate(() => heard.say);
  readonly errors = () => this.page.evaluate(() => heard.checked.at(-1)?.errors);

  /** With the cursor at the `|`, if there is one, and checked. */
  async open(marked: string): Promise<void> {
    const lines = marked.slice(0, Math.max(0, marked.indexOf("|"))).split("\n");
    await this.page.evaluate(
      ([text, line]) => {
        editor.open(text);
        editor.reveal(line);
        heard.checked.length = 0;
      },
      [marked.replace("|", ""), lines.length] as const,
    );
    await expect.poll(this.errors).toBeDefined();
    await this.press(...Array.from(lines.at(-1)?.trimStart() ?? "", () => "ArrowRight"));
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }
}

let script: Buffer | undefined;

const test = base.extend<{ pip: Editor }>({
  pip: async ({ page, site }, use) => {
    const cwd = path.join(REPOSITORY, "web");
    const esbuild = path.join(cwd, "node_modules/.bin/esbuild");
    script ??= execFileSync(esbuild, ["--bundle", "--minify"], { cwd, input: MOUNT });
    await page.route(/\/index[^/]*\.js/, (route) =>
      route.fulfill({ contentType: "text/javascript", body: script }),
    );
    await page.goto(site);
    await use(new Editor(page));
  },
});

test("names are coloured by their meaning, and stay so while one types", async ({ pip, page }) => {
  await pip.open(GAME.replace("gets.", "gets.|"));
  await expect(page.locator(".pip-routine")).toHaveText("main");
  await expect(page.locator(".pip-property")).toHaveText("hand");
  // Read in the same task as the edit, so before any answer to it.
  const comment = await page.evaluate(() => {
    editor.update(editor.text().replace("gets.", "gets. Few!"));
    const root = [...document.querySelectorAll("div")].find((it) => it.shadowRoot)?.shadowRoot;
    return root?.querySelector(".pip-comment")?.textContent;
  });
  expect(comment).toBe("# How many <b>cards</b> each gets. Few!");
  expect(await page.evaluate(() => heard.changed)).toEqual([]);
});

test("a mistake is explained, mended by keyboard, and undone", async ({ pip, page }) => {
  const wrong = GAME.replace("shuffle stock", "shuffle stok");
  await pip.open(wrong);
  await expect(page.locator(".pip-error")).toHaveText("stok");
  await pip.press("F8");
  await page.getByText("Explain unknown-name").click();
  await expect(page.getByRole("dialog")).toContainText("Wrong:");
  await pip.press("Escape", "ControlOrMeta+.");
  await expect(page.getByRole("button", { name: /stock/ })).toBeFocused();
  await pip.press("Enter");
  await expect.poll(pip.errors).toBe(0);
  expect(await pip.text()).toBe(GAME);
  await pip.press("ControlOrMeta+z");
  expect(await pip.text()).toBe(wrong);
});

test("completion offers properties, and snippets with places to fill in", async ({ pip, page }) => {
  await pip.open(GAME.replace("shuffle stock.", "shuffle stock.|"));
  await pip.press("Enter");
  await page.keyboard.type("dea");
  await expect(page.locator(".cm-completionInfo")).toContainText("For example");
  await page.getByRole("option", { name: "deal", exact: true }).click();
  await pip.press("2", "Tab");
  await expect(page.locator(".pip-signature b")).toHaveText("from source");
  await page.keyboard.insertText("stock");
  await pip.press("Escape");
  expect(await pip.text()).toContain("\n  deal 2 from stock to destination.\n");

  await pip.open(GAME.replace("->hand", "-|"));
  await pip.press(">");
  await page.getByRole("option", { name: /^hand/ }).click();
  expect(await pip.text()).toBe(GAME);
});

test("a hover keeps a comment as text, and leads to the definition", async ({ pip, page }) => {
  await pip.open(GAME);
  await page.locator(".cm-line .pip-variable", { hasText: "size" }).last().hover();
  await expect(page.getByRole("dialog")).toContainText("How many <b>cards</b> each gets.");
  await page.getByRole("button", { name: "Go to definition" }).click();
  await expect(page.locator(".cm-activeLine")).toContainText("Number size = 3.");

  await pip.open(GAME.replace("from stock", "from st|ock"));
  await pip.press("F12");
  await expect(page.locator(".cm-activeLine")).toHaveText("Deck stock = standard.");
  await page
    .locator(".pip-variable", { hasText: "player" })
    .last()
    .click({ modifiers: ["ControlOrMeta"] });
  await expect(page.locator(".cm-activeLine")).toContainText("for player");
});

test("a rename is refused with its reason, and can then be put right", async ({ pip, page }) => {
  await pip.open(GAME.replace("deal size", "deal si|ze"));
  await pip.press("F2");
  await page.getByLabel("New name").fill("stock");
  await pip.press("Enter");
  await expect.poll(pip.said).toEqual(["`stock` is already taken on line 6."]);
  await page.getByLabel("New name").fill("dealt");
  await pip.press("Enter");
  await expect.poll(pip.text).toBe(GAME.replaceAll("size", "dealt"));
  await expect(page.locator(".cm-content")).toBeFocused();
});

test("typing indents and closes, and keys format, comment and leave", async ({ pip, page }) => {
  await pip.open(GAME.replace("shuffle stock.", "shuffle stock.|"));
  await page.keyboard.type('\nif size > 1 {\nmessage "Many".');
  expect(await pip.text()).toContain('\n  if size > 1 {\n    message "Many".\n  }\n');
  await pip.press("ControlOrMeta+/");
  expect(await pip.text()).toContain('\n    # message "Many".\n');

  // A typed `}` steps over the one below, unless it is needed.
  for (const closer of ["", "  }\n"]) {
    await pip.open(`Action main {\n  forever {\n|\n${closer}}`);
    await pip.press("}");
    expect(await pip.text()).toBe("Action main {\n  forever {\n  }\n}");
  }

  await pip.open(GAME.replace("shuffle stock.", "shuffle\n      stock.|"));
  await pip.press("Enter");
  await expect.poll(pip.text).toContain("stock.\n  \n  for");

  await pip.open(GAME.replace(/^ +/gm, ""));
  await pip.press("Shift+Alt+F");
  await expect.poll(pip.text).toBe(GAME);
  await pip.press("ControlOrMeta+Enter", "Escape", "Tab");
  await expect(page.locator("body > button")).toBeFocused();
  expect(await page.evaluate(() => heard.play.length)).toBe(1);
});

test("typing over several lines breaks no policy, and a bracket wraps them", async ({ pip }) => {
  await pip.open(GAME.replace("Action", "|Action"));
  await pip.press("Shift+ArrowDown", "(");
  expect(await pip.text()).toContain("(Action main {\n)  shuffle");
  await pip.press("ControlOrMeta+a", "x");
  expect(await pip.text()).toBe("x");
});

test("a rule offers a what-if, and a playtest's marks last until an edit", async ({
  pip,
  page,
}) => {
  await pip.open(GAME);
  await page.getByRole("button", { name: "What if?" }).click();
  expect(await page.evaluate(() => heard.whatIf)).toEqual([{ size: [3, 1, 6] }]);
  const over = (words: string) => ({
    from: GAME.indexOf(words),
    to: GAME.indexOf(words) + words.length,
  });
  await page.evaluate((marks) => editor.mark(marks), [
    { kind: "fault", ...over("deal size"), label: "no-such-card", message: "In 3 games." },
    { kind: "unreached", ...over("shuffle stock."), label: "never-ran", message: "Never." },
    { kind: "share", ...over("in players"), label: "taken 34%", message: "Of all games." },
  ] as Parameters<GameEditor["mark"]>[0]);
  const marks = page.locator(".pip-error, .pip-faded, .pip-share");
  await expect(marks).toHaveText(["shuffle stock.", "taken 34%", "deal size"]);
  await page.locator(".pip-share").hover();
  await expect(page.getByRole("dialog")).toContainText("Of all games.");
  await pip.press("F8");
  await expect(page.getByRole("dialog")).toContainText("In 3 games.");
  await pip.press("Space");
  await expect(marks).toHaveCount(0);
});

test("places survive CRLF, and halves of characters that part and join", async ({ pip, page }) => {
  await pip.open(GAME.replace("shuffle stock", "shuffle stok"));
  for (const title of [
    "\\ud83c",
    "\\ud83c\\udca1",
    "\\ud83d\\udca1",
    "\\udca1",
    "\\udca1\\ud83c",
  ]) {
    await page.evaluate((title) => {
      const text = editor.text().replace(/".*"/, `"${JSON.parse(`"${title}"`) as string}"`);
      heard.checked.length = 0;
      editor.update(text.replaceAll("\n", "\r\n"));
    }, title);
    await expect.poll(pip.errors).toBe(1);
    await expect(page.locator(".pip-error")).toHaveText("stok");
  }
  expect(await pip.said()).toEqual([]);
});

test("a worker that dies is replaced, once for each edit, and said once", async ({ pip, page }) => {
  // This worker dies on any text with the word in it.
  let started = 0;
  await page.route(/\/worker[^/]*\.js/, async (route) => {
    started++;
    const fatal = `addEventListener("message", (event) => {
      if (!event.data.params?.includes("fatal")) return;
      event.stopImmediatePropagation();
      postMessage({ id: event.data.id, crash: "unreachable" });
    });`;
    const body = fatal + (await (await route.fetch()).text());
    await route.fulfill({ contentType: "text/javascript", body });
  });
  await page.reload();
  await pip.open(GAME);
  started = 0;
  await page.keyboard.insertText("fatal ");
  await expect.poll(() => started).toBe(1);
  // It takes its turn after every try.
  await page.evaluate(() => editor.format());
  expect([started, await pip.text()]).toEqual([1, `fatal ${GAME}`]);
  await pip.press("Backspace", "Backspace");
  await expect.poll(pip.errors).toBeGreaterThan(0);
  expect(await pip.said()).toEqual([expect.stringContaining("Your text is safe")]);
});

test("a text of megabytes is checked and coloured to its end", async ({ pip, page }) => {
  await page.evaluate((game) => {
    editor.open("# A line of no great importance, ♥.\n".repeat(100_000) + game);
    editor.reveal(100_009);
  }, GAME);
  await expect(page.locator(".pip-routine")).toHaveText("main");
  await page.keyboard.type("oops ");
  await expect.poll(pip.errors).toBeGreaterThan(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("a tap shows a fix, and buttons lead to a rename", async ({ pip, page }) => {
    await pip.open(GAME.replace("shuffle stock", "shuffle stok"));
    await page.locator(".pip-error").tap();
    await page.getByRole("button", { name: /stock/ }).tap();
    await page.locator(".pip-variable", { hasText: "size" }).last().tap();
    await page.getByRole("button", { name: "About this word" }).tap();
    await expect(page.getByRole("dialog")).toBeInViewport({ ratio: 1 });
    await page.getByRole("button", { name: "Rename" }).tap();
    await page.getByLabel("New name").fill("dealt");
    await page.getByRole("button", { name: "Rename" }).tap();
    await expect.poll(pip.text).toBe(GAME.replaceAll("size", "dealt"));
  });
});
