import { expect } from "@playwright/test";
import { test } from "./support/editor";
import { GREEDY } from "./support/games";

test("a playtest charts a faulty game, and leads to the fault", async ({ editor, page }) => {
  await editor.launchWith(GREEDY, { "pip.playtest.games": 500 });
  await editor.openPanel(editor.lens("Playtest"));
  const { view } = editor;

  await test.step("the report has the fault, the charts and what never ran", async () => {
    await expect(view.getByRole("status")).toContainText(/^\d+ of 500 games had a fault/);
    await expect(view.getByRole("list", { name: "Faults" })).toContainText("undefined-value");
    const wins = view.getByRole("figure", { name: "Wins" });
    await expect(wins.getByRole("listitem")).toHaveText(["Seat 1100.0%", "Seat 20.0%"]);
    await expect(wins).toContainText("Seat 1 wins more often than luck explains.");
    await expect(view.getByRole("region", { name: "Never reached" })).toContainText('"Cheat"');
  });

  await test.step("the fault is marked, and its link goes there", async () => {
    await expect(page.locator(".squiggly-error")).toBeAttached();
    await editor.button("Line 9").click();
    await expect(editor.position).toContainText("Ln 9,");
  });

  await test.step("a long playtest shows its progress, and can be stopped", async () => {
    await view.getByLabel("Games at each table").fill("1000000000000");
    await editor.button("Playtest again").click();
    await expect(view.getByRole("progressbar")).toBeVisible();
    await expect(view.getByText(/^[1-9][\d,]* of 1,000,000,000,000 games/)).toBeVisible();
    await editor.button("Stop and report").click();
    await expect(view.getByRole("status")).toContainText("You stopped it early.");
  });

  await test.step("its replay ends at the same line", async () => {
    await editor.goTo(1, 1);
    await editor.button("Replay this game").click();
    await expect(page.locator(".tab.active", { hasText: "Table: game.pip" })).toBeVisible();
    await editor.button("line 9").click();
    await expect(editor.position).toContainText("Ln 9,");
  });
});
