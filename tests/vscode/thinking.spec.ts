// Bots that think: choosing their skills, asking for hints, and replaying their games.

import { expect } from "@playwright/test";
import { test } from "./support/editor";

/** Whoever plays a King may claim the win. */
const KINGS = `Game "Kings" requires 3 players.
Area pile labeled "Pile" is faceup, spreadout.
Rule any(player, card, area) = True.
Action main {
  for player in players {
    player->hand = [2~H; K~S; 3~C].
    play any from player to pile.
    if pile->cards->bottom->rank == K {
      ask player { "Concede" { winner players->last. } "Claim" { winner player. } }
    }
  }
}
`;

const DOOMED = `Game "Doomed" requires 2 players.
Area pile labeled "Pile".
Action main {
  ask players->first { "Left" { } "Right" { } }
  message "{pile->cards->top}".
}
`;

test("each bot has its skill, and a hint is for the one who asks", async ({ editor, page }) => {
  await editor.launchWith(KINGS);
  await editor.openPanel(editor.lens("Run Game"));
  const { view } = editor;
  await editor.sitDown(["Ann", "Bo", "Bot"], 1);
  await editor.button("I am Ann").click();
  await expect(view.getByRole("group", { name: "Bot" })).toContainText("normal bot");

  await test.step("the button rates the cards, until the screen changes hands", async () => {
    await editor.button("Hint").click();
    await expect(view.getByText("A bot would pick K♠.")).toBeVisible();
    await expect(editor.button("King of Spades")).toHaveAccessibleDescription("Hint: best");
    await expect(editor.button("Two of Hearts")).toHaveAccessibleDescription(/worse/);
    await editor.button("Two of Hearts").click();
    await editor.button("I am Bo").click();
    await expect(editor.button("King of Spades")).toBeVisible();
    await expect(view.locator("body")).not.toContainText(/would pick|↑/);
  });

  await test.step("the key rates the buttons", async () => {
    await editor.button("King of Spades").click();
    await expect(editor.button("Concede")).toBeFocused();
    await page.keyboard.press("h");
    await expect(editor.button("Claim")).toContainText("↑");
    await editor.button("Claim").click();
    await expect(view.getByRole("alert")).toContainText("Bo wins");
  });

  await test.step("the lobby gives a bot another skill", async () => {
    await editor.button("New table").click();
    await expect(view.getByLabel("Skill of seat 1")).toBeHidden();
    await view.getByLabel("Seat 2 is a bot").check();
    await view.getByLabel("Skill of seat 2").selectOption("Hard");
    await editor.button("Start game").click();
    await expect(view.getByRole("group", { name: "Bo", exact: true })).toContainText("hard bot");
    await editor.button("Two of Hearts").click();
    await expect(view.getByRole("alert")).toContainText("Bo wins");
  });
});

test("a playtest's fault is replayed and debugged with its skills", async ({ editor, page }) => {
  await editor.launchWith(DOOMED);
  await editor.openPanel(editor.lens("Playtest"));
  const { view } = editor;
  await view.getByLabel("Games at each table").fill("5000");
  await view.getByRole("combobox", { name: "Bots" }).selectOption("Easy");
  await expect(view.getByLabel("Games at each table")).toHaveValue("");
  await view.getByLabel("Games at each table").fill("3");
  await editor.button("Playtest again").click();
  await expect(view.getByRole("status")).toContainText(/3 of 3 games.*by easy bots/);

  await editor.button("Debug this game").click();
  await expect(page.locator(".exception-widget")).toContainText("undefined-value");
  await expect(page.locator(".repl")).toContainText("Skill: easy.");
  await page.locator(".debug-toolbar").getByRole("button", { name: "Stop" }).click();

  await editor.button("Replay this game").click();
  await expect(page.locator(".tab.active", { hasText: "Table: game.pip" })).toBeVisible();
  await expect(view.getByRole("group", { name: "P2" })).toContainText("easy bot");
});
