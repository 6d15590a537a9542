// The tutorial and the recipes, which the playground takes from the docs.

import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "./support/fixtures";
import { REPOSITORY } from "./support/site";

test("a newcomer finds the tutorial, types its first game and finds its flaw", async ({
  playground,
  page,
}) => {
  const { editor, table, report } = playground;
  const lesson = page.getByRole("complementary", { name: "Lesson" });
  await playground.open();
  await playground.button("Tutorial").click();
  await expect(lesson).toContainText("a game called Ladder");
  await editor.press("ControlOrMeta+a");
  await page.keyboard.type('Game "Mine" requires 2 players.\nAction main {\nmessage "Hi".\n}');
  await playground.button("Play").click();
  await expect(table.getByRole("log")).toContainText("Hi");

  await playground.button("Next").click();
  await expect(playground.button("1 error")).toBeVisible();
  await page.goBack();
  await expect(editor).toContainText("Mine");
  await expect(lesson).toContainText("Say hello");

  await playground.open("#tutorial=6");
  await expect(lesson.locator("pre").first()).toHaveText(/^! Seat 1 wins 44%/);
  await playground.button("Playtest").click();
  await report.getByText("3 players", { exact: true }).click();
  await expect(report.locator("main")).toContainText(/Seat 1 wins 4\d% of games, more than luck/);
  await playground.button("Next").click();
  await expect(page).toHaveURL(/#tutorial=6\.2$/);
  await expect(lesson).toContainText("draw lots");
  await playground.button("Next").click();
  await expect(lesson).toContainText("Copy the link");
  await expect(editor).toContainText("Snake");
});

test("every recipe is in the gallery, and a phone shows its prose", async ({
  playground,
  page,
}) => {
  const recipes = readFileSync(path.join(REPOSITORY, "docs/recipes.md"), "utf8");
  await page.setViewportSize({ width: 375, height: 667 });
  await playground.open();
  await playground.button("Examples").click();
  await playground.button("Recipes").click();
  const titles = page.locator("[href^='#recipe='] strong");
  await expect(titles.first()).toBeInViewport();
  await expect(titles).toHaveText(recipes.match(/(?<=^## ).*/gm) ?? []);
  await titles.getByText("Follow suit").click();
  await expect(page.getByText("This one allows any card to lead.")).toBeInViewport();
  await expect(playground.editor.getByText("One Trick")).toBeInViewport();
});
