// The page as a newcomer meets it: with a mouse, with a keyboard, and on a phone.

import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "./support/fixtures";
import { expectSaved } from "./support/saving";
import { REPOSITORY } from "./support/site";

test("a newcomer plays a hand, changes a rule and plays again", async ({ playground, page }) => {
  const { options, table } = playground;
  const guide = page.getByRole("complementary", { name: "Guide" });
  await playground.open();
  await expect(playground.button("No problems")).toBeVisible();
  await expect(page).toHaveTitle("High Card · Pip playground");
  await table.getByLabel("Pace").selectOption("Fast");
  for (const left of [3, 2, 1]) {
    await expect(options).toHaveCount(left);
    await options.last().click();
  }
  await expect(table.getByRole("button", { name: "Play again" })).toBeVisible();

  await playground.button("Show me").click();
  for (const key of ["End", "ArrowLeft", "Backspace", "5"]) await page.keyboard.press(key);
  await expect(guide).toContainText("Now press Play");
  await playground.button("Play").click();
  await expect(options).toHaveCount(5);
  await expect(guide).toContainText("your own game");
});

test("the gallery has every example, and looking leaves nothing behind", async ({
  playground,
  page,
}) => {
  const files = readdirSync(path.join(REPOSITORY, "examples"), { recursive: true }).map(String);
  const links = page.getByRole("dialog").getByRole("link");
  await playground.open();
  await playground.button("Examples").click();
  await expect(links.and(page.locator("[href^='#example=']"))).toHaveCount(
    files.filter((file) => file.endsWith(".pip")).length,
  );
  await page.getByRole("searchbox").fill("crazy 3 players");
  await expect(links).toHaveText([
    /Crazy EightsBe the first to play all your cards.2 to 7 players/,
  ]);
  await links.click();
  await expect(page).toHaveURL(/#example=crazy-eights$/);
  await expect(playground.table.getByRole("heading", { name: "Crazy Eights" })).toBeVisible();

  await playground.open("#example=hearts");
  await expect(playground.editor).toContainText("# Hearts");
  await page.goBack();
  await expect(playground.editor).toContainText("# Crazy Eights");
  await playground.open("#example=no-such-game");
  await expect(page.getByRole("alert")).toContainText("does not have");
  await expectSaved(playground, []);
});

test("errors are counted, and an endless game can be stopped", async ({ playground, page }) => {
  await playground.open();
  await playground.write(
    'Game "Endless" requires 1 player. Action main { forever { message "On" } }',
  );
  await expect(playground.button(/^1 error/)).toBeVisible();
  await playground.write(
    'Game "Endless" requires 1 player. Action main { forever { message "On". } }',
  );
  await playground.button("Play").click();
  await expect(playground.table.getByText("On", { exact: true }).first()).toBeVisible();
  await playground.button("Stop the game").click();
  await expect(playground.table.getByLabel("Name for seat 1")).toBeVisible();
  await expect(playground.table.getByRole("log")).toHaveCount(0);
  await page.getByRole("tab", { name: "Report" }).click();
  await expect(playground.button("Start a playtest")).toBeVisible();
});

test("the keyboard alone is enough", async ({ playground, page }) => {
  const { keyboard } = page;
  await playground.open();
  await expect(playground.options).toHaveCount(3);
  await keyboard.press("F6");
  await keyboard.press("ArrowRight");
  await keyboard.press("Enter");
  await expect(playground.options).toHaveCount(2);
  await keyboard.press("F6");
  await expect(playground.editor).toBeFocused();
  await keyboard.press("ControlOrMeta+Enter");
  await expect(playground.options).toHaveCount(3);
  await expect(playground.options.first()).toBeFocused();

  await keyboard.press("F6");
  await keyboard.press("Escape");
  await keyboard.press("Tab");
  await expect(page.getByRole("tab", { name: "Table" })).toBeFocused();
  await keyboard.press("ArrowRight");
  await expect(page.getByRole("tab", { name: "Report", selected: true })).toBeFocused();

  await playground.button("Help").press("Enter");
  await expect(page.getByRole("dialog", { name: "Help" })).toContainText("F6");
  await keyboard.press("Escape");
  await expect(playground.button("Help")).toBeFocused();
  await playground.button("Examples").press("Enter");
  await keyboard.type("hearts");
  await keyboard.press("Enter");
  await expect(playground.editor).toContainText("# Hearts");
  await expect(playground.button("Examples")).toBeFocused();
});

test("on a phone, tabs show one pane at a time and the game goes on", async ({
  playground,
  page,
}) => {
  const hand = playground.options.last();
  await page.setViewportSize({ width: 375, height: 667 });
  await playground.open();
  await expect(playground.options).toHaveCount(3);
  await expect(hand).toBeInViewport();
  await expect(playground.editor).toBeHidden();
  for (const button of await page.getByRole("button").all())
    await expect(button).toBeInViewport({ ratio: 1 });

  // A frame that started again would have lost this.
  await playground.table.locator("body").evaluate((body) => (body.id = "first"));
  await page.getByRole("tab", { name: "Text" }).click();
  await expect(playground.editor).toBeVisible();
  await page.getByRole("tab", { name: "Table" }).click();
  await hand.click();
  await expect(playground.options).toHaveCount(2);
  await page.setViewportSize({ width: 1200, height: 800 });
  await expect(playground.editor).toBeVisible();
  await expect(playground.table.locator("body")).toHaveId("first");
});
