// Saved games and files: nothing that was typed is ever silently lost.

import { expect, test } from "./support/fixtures";
import { downloadBy, expectSaved, linkData, openSaved, saying } from "./support/saving";

test("work survives a reload, an example and a link", async ({ playground, page, secondTab }) => {
  await playground.open();
  await playground.write(saying("mine"));
  await page.reload();
  await expect(playground.editor).toContainText("mine");
  await playground.open("#example=war");
  await expect(playground.editor).toContainText("# War");
  await playground.open(`#edit=${linkData(saying("theirs"), { name: "High Card" })}`);
  await expect(playground.editor).toContainText("theirs");
  await expectSaved(playground, ["High Card"]);

  await playground.write(saying("theirs, changed"));
  await expect(page).toHaveURL(playground.site);
  await page.reload();
  await expect(playground.editor).toContainText("theirs, changed");
  await expectSaved(playground, ["High Card 2", "High Card"]);
  await openSaved(playground, "High Card");
  const nextVisit = await secondTab();
  await nextVisit.open();
  await expect(nextVisit.editor).toContainText("mine");
});

test("games are made, renamed, duplicated and deleted", async ({ playground, page }) => {
  const names = page.locator(".games strong");
  await playground.open();
  await playground.button("My games").click();
  await playground.button("New game").click();
  await expect(playground.editor).toContainText('Game "My Game"');
  await playground.button("My games").click();
  await playground.button("Rename My Game").click();
  await page.keyboard.type("Snap\n");
  await playground.button("Duplicate Snap").click();
  await expect(names).toHaveText(["Snap 2", "Snap"]);
  await playground.button("Delete Snap").click();
  await playground.button("Keep it").click();
  await playground.button("Delete Snap").click();
  await playground.button("Delete").click();
  await expect(names).toHaveText(["Snap 2"]);
  await page.reload();
  await expect(page).toHaveTitle(/^Snap 2/);
});

test("two tabs follow each other, and keep both texts when they clash", async ({
  playground,
  page,
  secondTab,
}) => {
  // A tab in the background may be slow to hear of a change.
  await page.addInitScript(() =>
    addEventListener("storage", (event) => window.name && event.stopImmediatePropagation()),
  );
  await playground.open();
  await playground.write(saying("one"));
  const other = await secondTab();
  await other.open();
  await expect(other.editor).toContainText("one");
  await other.write(saying("two"));
  await expect(playground.editor).toContainText("two");
  await playground.write(saying("three"));
  await expect(other.editor).toContainText("three");
  await expectSaved(playground, ["High Card"]);

  await page.evaluate(() => (window.name = "deaf"));
  await other.write(saying("left"));
  await page.waitForFunction(() => Object.values(localStorage).join().includes("left"));
  await playground.write(saying("right"));
  await expect(page.getByRole("alert")).toContainText("Both versions are kept");
  await expect(other.editor).toContainText("left");
  await openSaved(other, "High Card (copy)");
  await expect(other.editor).toContainText("right");

  await page.evaluate(() => (window.name = ""));
  await other.button("My games").click();
  await other.button("Delete High Card (copy)").click();
  await other.button("Delete").click();
  await expect(page.getByRole("alert")).toContainText("removed this game");
  await expect(playground.editor).toContainText("right");
});

test("a text that was overwritten by a tab that had not seen it is kept", async ({
  playground,
  page,
  secondTab,
}) => {
  await playground.open();
  await playground.write(saying("overwritten"));
  const other = await secondTab();
  await other.open("#example=war");
  await other.page.evaluate((text) => {
    const key = Object.keys(localStorage).find((it) => it.startsWith("pip.game.")) ?? "";
    const edits = [["other", 1]];
    localStorage.setItem(key, JSON.stringify({ version: 1, name: "Won", text, changed: 1, edits }));
  }, saying("winner"));
  await expect(page.getByRole("alert")).toContainText("Both versions are kept");
  await expect(playground.editor).toContainText("overwritten");
  await expectSaved(playground, ["High Card (copy)", "Won"]);
});

test("a full store is reported, and the text is kept until there is room", async ({
  playground,
  page,
}) => {
  const alert = page.getByRole("alert");
  await playground.open();
  await page.evaluate(() => {
    for (let size = 1 << 23; size > 0; size >>= 1) {
      try {
        localStorage.setItem("filler", (localStorage.getItem("filler") ?? "") + "x".repeat(size));
      } catch {
        // A smaller piece may fit.
      }
    }
  });
  await playground.write(saying("precious"));
  await expect(alert).toContainText("storage is full");
  await playground.open("#example=war");
  await expect(playground.editor).toContainText("# War");
  expect(await downloadBy(alert.getByRole("button"))).toEqual({
    name: "high-card.pip",
    text: saying("precious"),
  });

  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  const question = await asked;
  expect(question.type()).toBe("beforeunload");
  await question.dismiss();

  await page.evaluate(() => localStorage.removeItem("filler"));
  await openSaved(playground, "High Card");
  await expect(playground.editor).toContainText("precious");
  await playground.write(saying("safe"));
  await expect(alert).toBeHidden();
  await page.reload();
  await expect(playground.editor).toContainText("safe");
});

test("the page works where it may store nothing", async ({ playground, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied.", "SecurityError");
      },
    }),
  );
  await playground.open();
  await playground.write(saying("unstored"));
  await expect(page.getByRole("alert")).toContainText("does not let the page store anything");
  await playground.button("Play").click();
  await expect(playground.table.getByRole("log")).toContainText("unstored");
});

test("a game of version 1 opens, and what cannot be read is left alone", async ({
  playground,
  page,
}) => {
  const unreadable = { "pip.game.later": '{"version":2,"words":"new"}', "pip.game.torn": '{"vers' };
  const stored = {
    ...unreadable,
    "pip.game.old": '{"version":1,"name":"Old","text":"# from 1","changed":1,"edits":[["a",3]]}',
  };
  await playground.open();
  await page.evaluate((stored) => void Object.assign(localStorage, stored), stored);
  await page.reload();
  await expect(playground.editor).toContainText("# from 1");
  await playground.write(saying("edited"));
  await playground.button("My games").click();
  await expect(playground.button("Download it")).toHaveCount(2);
  expect(Object.values(unreadable)).toContain(
    (await downloadBy(playground.button("Download it").first())).text,
  );
  expect(await page.evaluate(() => Object.fromEntries(Object.entries(localStorage)))).toMatchObject(
    unreadable,
  );
});

test("files open in the command line's encodings, also by drop, and download as UTF-8", async ({
  playground,
  page,
}) => {
  const text = saying("Déjà joué, très bien");
  const pick = async (name: string, buffer: Buffer) => {
    await playground.button("My games").click();
    const chooser = page.waitForEvent("filechooser");
    await playground.button("Open a file…").click();
    await (await chooser).setFiles({ name, buffer, mimeType: "text/plain" });
  };
  await playground.open();
  await pick("wide.pip", Buffer.from(`\uFEFF${text}`, "utf16le"));
  await expect(page).toHaveTitle(/^wide/);
  await expect(playground.editor).toContainText("Déjà joué");
  await pick("legacy.pip", Buffer.from(text, "latin1"));
  await expect(page.getByRole("alert")).toContainText("read as windows-1252");
  await playground.button("My games").click();
  expect(await downloadBy(playground.button("Download this game"))).toEqual({
    name: "legacy.pip",
    text,
  });
  await playground.button("Close").click();

  await playground.table.locator("body").evaluate((body, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "dropped.pip"));
    body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, saying("dropped"));
  await expect(playground.editor).toContainText("dropped");
  await pick("huge.pip", Buffer.alloc((16 << 20) + 1, "#"));
  await expect(page.getByRole("alert")).toContainText("at most 16 MiB");
  await expectSaved(playground, ["dropped", "legacy", "wide"]);
});

test("two tabs that type at the same moment lose no letter", async ({ playground, secondTab }) => {
  await playground.open();
  await playground.write("# ");
  const other = await secondTab();
  await other.open();
  await other.editor.press("End");
  await Promise.all([
    playground.page.keyboard.type("a".repeat(20)),
    other.page.keyboard.type("b".repeat(20)),
  ]);
  const mostOf = (letter: string) =>
    other.page.evaluate((letter) => {
      const games = Object.keys(localStorage).filter((key) => key.startsWith("pip.game."));
      const texts = games.map(
        (key) => (JSON.parse(localStorage.getItem(key) ?? "") as { text: string }).text,
      );
      return Math.max(...texts.map((text) => text.split(letter).length - 1));
    }, letter);
  await expect.poll(() => Promise.all([mostOf("a"), mostOf("b")])).toEqual([20, 20]);
});
