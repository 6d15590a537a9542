import { expect } from "@playwright/test";
import { test } from "./support/editor";
import { HIGH_SPADE } from "./support/games";

test("a broken game is mended, explored, renamed and formatted", async ({ editor, page }) => {
  const untidy = HIGH_SPADE.replace("  stock->cards = [", "stock->cards   =   [");
  await editor.launchWith(untidy.replace("to player->hand.", "to player."));
  const { keyboard } = page;

  await test.step("the problem is shown", async () => {
    await expect(page.locator(".squiggly-error")).toBeAttached();
    await editor.command("View: Focus Problems (Errors, Warnings, Infos)");
    await expect(page.locator(".markers-panel")).toContainText("`player` is a Player");
  });

  await test.step("its fix is applied", async () => {
    await editor.goTo(12, 27);
    await editor.quickFix("player->hand");
    await expect(editor.line("deal 3 from stock to player->hand.")).toBeVisible();
    await expect(page.locator(".markers-panel")).toContainText("No problems");
  });

  await test.step("a hover shows the comment above a Rule", async () => {
    await editor.goTo(16, 12);
    await expect(async () => {
      await editor.command("Show or Focus Hover");
      await expect(page.locator(".monaco-hover").getByText("Only a spade will do.")).toBeVisible({
        timeout: 15_000,
      });
    }).toPass();
    await keyboard.press("Escape");
  });

  await test.step("a property is completed", async () => {
    await editor.goTo(17, 45);
    await keyboard.type("\nplayer->sco");
    await expect(page.locator(".suggest-widget .monaco-list-row.focused")).toContainText("score");
    await keyboard.press("Tab");
    await expect(editor.line("player->score")).toBeVisible();
    await keyboard.type(" += 1.");
  });

  await test.step("an Area is renamed", async () => {
    await editor.goTo(4, 8);
    await keyboard.press("F2");
    const input = page.locator(".rename-box input");
    await expect(input).toBeFocused();
    await input.fill("middle");
    await keyboard.press("Enter");
    await expect(editor.line("play spade from player to middle.")).toBeVisible();
  });

  await test.step("the game is formatted", async () => {
    await editor.command("Format Document");
    await expect(editor.line("winner players->last.")).not.toContainText("Concede");
    await editor.command("File: Save");
    await expect.poll(() => editor.read("game.pip")).toContain("\n  stock->cards = [2..7~S;");
    expect(editor.read("game.pip")).toContain('plays a spade.".\n    player->score += 1.\n');
  });
});

test("the walkthrough leads to a new game, which is played unsaved and then saved", async ({
  editor,
  page,
}) => {
  editor.write("my-game.pip", "# Taken.");
  await editor.launch();
  await editor.command("Pip: Run Game");
  await expect(editor.notification("Open a Pip game first")).toBeVisible();

  await editor.command("Pip: Get Started");
  await expect(editor.view.getByRole("heading", { name: "A game is one file" })).toBeVisible();
  await page.locator(".getting-started-step").getByRole("button", { name: "New Game" }).click();
  await expect(editor.choice("hearts")).toBeVisible();
  await editor.choice("starter").click();
  const tab = page.getByRole("tab", { name: /^my-game-2\.pip/ });
  await expect(tab).toBeVisible();

  await editor.openPanel(editor.lens("Watch bots play"));
  await expect(editor.view.getByRole("alert")).toContainText(/P\d (wins|share the win)/);

  await tab.click();
  await editor.command("File: Save");
  await expect(page.getByRole("treeitem", { name: "my-game-2.pip" })).toBeVisible();
  await expect(tab).not.toHaveClass(/dirty/);
  await editor.button("New table").click();
  await expect(editor.button("Start game")).toBeVisible();
  expect(editor.read("my-game-2.pip")).toContain("Action main");
  expect(editor.read("my-game.pip")).toBe("# Taken.");
});
