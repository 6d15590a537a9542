import { expect, type Page } from "@playwright/test";
import { test } from "./support/editor";
import { GREEDY, HIGH_SPADE } from "./support/games";

const stoppedAt = (page: Page, line: number) =>
  page.locator(".debug-call-stack .stack-frame .line-number", { hasText: new RegExp(`^${line}:`) });

test("F5 stops at a breakpoint, and a step back returns a card to its hand", async ({
  editor,
  page,
}) => {
  await editor.launchWith(HIGH_SPADE.replace("card->suit == S", "card == A~S or card == 7~S"));
  await editor.goTo(17, 5);
  await page.keyboard.press("F9");
  await expect(page.locator(".glyph-margin-widgets .codicon-debug-breakpoint")).toBeVisible();
  await page.keyboard.press("F5");
  await expect(stoppedAt(page, 17)).toBeVisible();

  // The stop takes the focus to the source, which would close the box for a new watch.
  await expect(page.locator(".debug-top-stack-frame-line")).toBeVisible();
  await expect(page.locator(".debug-variables")).toContainText("player");
  await page.locator(".debug-watch").hover();
  await page.getByRole("button", { name: "Add Expression" }).click();
  await page.locator(".debug-watch input").fill("player->hand");
  await page.keyboard.press("Enter");
  const hand = page.locator(".debug-watch .expression .value").first();
  await expect(hand).toContainText(/2♥\W+K♠/);
  await expect(hand).not.toContainText("A♠");

  await page.locator(".debug-toolbar").getByRole("button", { name: "Step Back" }).click();
  await expect(stoppedAt(page, 16)).toBeVisible();
  await expect(hand).toContainText(/2♥\W+K♠\W+A♠/);
});

test("a playtest's fault is debugged from the report, and from its mark", async ({
  editor,
  page,
}) => {
  await editor.launchWith(GREEDY, { "pip.playtest.games": 100 });
  await editor.openPanel(editor.titleButton("Playtest"));
  const exception = page.locator(".exception-widget");

  await editor.button("Debug this game").click();
  await expect(stoppedAt(page, 9)).toBeVisible();
  await expect(exception).toContainText("undefined-value");
  await page.locator(".debug-toolbar").getByRole("button", { name: "Stop" }).click();
  await expect(exception).toBeHidden();

  await editor.goTo(9, 32);
  await editor.quickFix("Debug this game");
  await expect(exception).toContainText("undefined-value");
});
