import { expect } from "@playwright/test";
import { test, type Editor } from "./support/editor";
import { ENDLESS, HIGH_SPADE, MARKET } from "./support/games";
import { example } from "./support/paths";

const MARKUP = "<img src=x onerror=alert(1)>";

const hand = (editor: Editor) => editor.view.getByRole("group", { name: "Your hand" });
const faces = (editor: Editor) => editor.view.locator("[data-card]");
const log = (editor: Editor) => editor.view.getByRole("log");

test("a game is played to its winner, and restarted after an edit", async ({ editor, page }) => {
  await editor.launchWith(HIGH_SPADE, { "pip.table.pace": "fast" });
  await editor.openPanel(editor.titleButton("Run Game"));
  await editor.sitDown([MARKUP, "Bot"], 42);
  const { view } = editor;

  await test.step("only the playable cards are offered, and the bot's face away", async () => {
    await expect(hand(editor).getByRole("button")).toHaveCount(2);
    await expect(hand(editor).getByRole("img", { name: "Two of Hearts" })).toBeVisible();
    await expect(view.getByRole("img", { name: "Hand of 3 cards" })).toBeVisible();
    await expect(view.getByRole("figure", { name: "Stock, 3 cards" })).toBeVisible();
    await expect(faces(editor)).toHaveCount(3);
    await expect(log(editor).getByText("Your secret")).toHaveCount(1);
  });

  await test.step("a click plays a card, and a button answers", async () => {
    await editor.button("King of Spades").click();
    const trick = view.getByRole("figure", { name: "Trick, 2 cards" });
    await expect(trick.getByRole("img", { name: "King of Spades" })).toBeVisible();
    await editor.button("Claim the win").click();
    await expect(view.getByRole("alert")).toContainText(`${MARKUP} wins`);
    await expect(log(editor)).toContainText(`${MARKUP} plays a spade.`);
    await expect(view.locator("img")).toHaveCount(0);
  });

  await test.step("the page allows nothing but its own script and style", async () => {
    const policy = view.locator('meta[http-equiv="Content-Security-Policy"]');
    await expect(policy).toHaveAttribute("content", /^default-src 'none'; script-src 'nonce-/);
    await expect(policy).not.toHaveAttribute("content", /unsafe|\*|https?:/);
  });

  await test.step("an edit with an error is refused, with a link to it", async () => {
    await editor.goTo(7, 49);
    await page.keyboard.type(" or ");
    await editor.button("Restart with the same seed").click();
    await expect(view.getByText("Line 7 has an error")).toBeVisible();
    await editor.goTo(1, 1);
    await editor.button("Go to line 7").click();
    await expect(editor.position).toContainText("Ln 7,");
  });

  await test.step("the mended edit is played with the same seed, by keyboard", async () => {
    await editor.goTo(7, 53);
    await page.keyboard.insertText("True");
    await editor.button("Try again").click();
    await expect(hand(editor).getByRole("button")).toHaveCount(3);
    await expect(view.getByText("Seed 42")).toBeVisible();
    await expect(editor.button("Two of Hearts")).toBeFocused();
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("Enter");
    await expect(
      view.getByRole("figure").getByRole("img", { name: "Ace of Spades" }),
    ).toBeVisible();
    await expect(editor.button("Concede")).toBeFocused();
    await page.keyboard.press("1");
    await expect(view.getByRole("alert")).toContainText("Bot wins");
  });
});

test("people who share the screen never see each other's cards", async ({ editor }) => {
  await editor.launchWith(HIGH_SPADE);
  await editor.openPanel(editor.lens("Run Game"));
  await editor.sitDown(["Ann", "Bo"], 1);
  const body = editor.view.locator("body");
  const markup = () => body.evaluate((it) => new XMLSerializer().serializeToString(it));

  await expect(editor.view.getByRole("alertdialog")).toContainText("Pass the screen to Ann");
  await expect(faces(editor)).toHaveCount(0);
  await expect(body).not.toContainText("secret");
  await editor.button("I am Ann").click();
  await expect(log(editor)).toContainText("Your secret is the Ace of Spades.");
  await editor.button("King of Spades").click();

  await expect(editor.button("I am Bo")).toBeVisible();
  await expect(faces(editor)).toHaveCount(1);
  expect(await markup()).not.toMatch(/Ace of|Two of Hearts|Seven of|secret/);
  await editor.button("I am Bo").click();
  await expect(log(editor)).toContainText("Your secret is the Seven of Spades.");
  expect(await markup()).not.toMatch(/Ace of|Two of Hearts|"AS"|"2H"/);
});

test("an endless game of bots can be paused, hurried and closed", async ({ editor, page }) => {
  await editor.launchWith(ENDLESS, { "pip.table.pace": "slow" });
  await editor.openPanel(editor.lens("Watch bots play"));
  await expect(log(editor)).toContainText("Turn 2");
  await editor.button("Pause").click();
  await expect(editor.button("Resume")).toBeVisible();

  await editor.button("Hurry to the end").click();
  await expect(log(editor)).toContainText(/Turn \d{4}/);
  expect(await log(editor).locator("p").count()).toBeLessThanOrEqual(400);

  await page
    .locator(".tab", { hasText: "Table: game.pip" })
    .getByRole("button", { name: "Close" })
    .click();
  await expect(page.locator("iframe.webview")).toHaveCount(0);
  await editor.command("Pip: Run Game");
  await editor.sitDown(["Ann", "Bot"], 1);
  await editor.button("Go on").click();
  await expect(log(editor).locator("p")).toHaveText(["Turn 1", "You chose: Go on", "Turn 2"]);
});

test("options are found among thousands, in a pile, and on the table", async ({ editor, page }) => {
  editor.write("golf.pip", example("golf"));
  await editor.launchWith(`Game "Choices" requires 1 players.
Using extensions.
Action main {
  let me be players->first.
  ask me "Your bid?" for me->score from 1 to 5000.
  let pack be standard.
  deal 1 of me choice from pack to me->hand.
  message "{me->score} and the {me->hand->top}".
}
`);
  await editor.openPanel(editor.lens("Run Game"));
  await editor.sitDown(["Ann"], 1);
  await editor.view.getByLabel("Find an option").fill("432");
  await page.keyboard.press("Enter");
  await editor.button("Nine of Diamonds").click();
  await expect(log(editor)).toContainText("432 and the Nine of Diamonds");

  await editor.command("View: Close All Editors");
  await editor.open("golf.pip");
  await editor.openPanel(editor.titleButton("Run Game"));
  await editor.sitDown(["Ann"], 7);
  await editor.view.getByRole("figure", { name: "Column 2, 5 cards" }).getByRole("button").click();
  await expect(editor.view.getByRole("figure", { name: "Column 2, 4 cards" })).toBeVisible();
});

test("cards fly across the table, unless less motion is wanted", async ({ editor, page }) => {
  await editor.launchWith(HIGH_SPADE, { "pip.table.pace": "fast" });
  await editor.openPanel(editor.lens("Run Game"));
  await editor.sitDown(["Ann", "Bot"], 1);
  const play = async () => {
    await expect(editor.button("King of Spades")).toBeVisible();
    const flown = await editor.view.locator(".flights").evaluateHandle((layer) => {
      const cards: (string | null)[] = [];
      new MutationObserver((changes) => {
        const added = changes.flatMap((change) => [...change.addedNodes] as Element[]);
        cards.push(...added.map((card) => card.getAttribute("data-card")));
      }).observe(layer, { childList: true });
      return cards;
    });
    await editor.button("King of Spades").click();
    await expect(editor.button("Concede")).toBeVisible();
    return flown.jsonValue();
  };

  expect(await play()).not.toEqual([]);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await editor.button("Restart").click();
  expect(await play()).toEqual([]);
});

test("Klondike hides its buried cards, and is played by pointing at piles", async ({ editor }) => {
  await editor.launchWith(example("klondike"));
  await editor.openPanel(editor.lens("Run Game"));
  await editor.sitDown(["Ann"], 7);
  const pile = (name: string) => editor.view.getByRole("figure", { name });

  await expect(pile("Column 7, 7 cards").locator(".card")).toHaveCount(7);
  await expect(faces(editor)).toHaveCount(7);
  await expect(editor.view.locator(".values li")).toHaveText(["Redeals 2"]);
  await editor.button("Stock").click();
  await expect(pile("Waste, 1 card").getByRole("img")).toBeVisible();
  await expect(pile("Stock, 23 cards")).toBeVisible();
});

test("words fit their cards, and a seat's Areas keep to one row", async ({ editor, page }) => {
  await page.setViewportSize({ width: 1800, height: 900 });
  await editor.launchWith(`Game "Fit" requires 1 player.
Using extensions.
Suits Teal marked "■".
Ranks 1 to 7, Moon, Mammoth.
Suit trumps labeled "Trumps".
Player has Area called melds[up to 4] labeled "Meld" is faceup, spreadout.
Player has Area called spare labeled "Spare".
Action main {
  let me be players->first.
  me->hand = standard.
  let numbers be 1..7~Teal.
  deal numbers from me->hand to me->spare.
  for i from 1 to 2 { deal 3 from me->spare to me->melds[i]. }
  ask me { "Stop" { } }
}
`);
  await editor.openPanel(editor.lens("Run Game"));
  await editor.sitDown(["Ann"], 1);
  const { view } = editor;
  await expect(editor.button("Stop")).toBeVisible();

  const titles = hand(editor).locator(".panel > :first-child");
  await expect(titles).toHaveText(["Moon", "Mammoth"]);
  const lines = await titles.evaluateAll((all) =>
    all.map((title) => {
      const words = document.createRange();
      words.selectNodeContents(title);
      return words.getClientRects().length;
    }),
  );
  expect(lines).toEqual([1, 1]);

  const bottoms = await view
    .locator(".within-reach .holder")
    .evaluateAll((all) => all.map((it) => Math.round(it.getBoundingClientRect().bottom)));
  expect(bottoms).toEqual([bottoms[0], bottoms[0], bottoms[0]]);
  await expect(view.locator(".values .swatch")).toHaveCSS("background-color", "rgb(0, 128, 128)");
});

test("a game of its own deck is played by picking, pointing and typing", async ({
  editor,
  page,
}) => {
  await editor.launchWith(MARKET);
  await editor.openPanel(editor.lens("Run Game"));
  await editor.sitDown(["Ann", "Bot"], 1);
  const { view } = editor;
  const bot = view.getByRole("group", { name: "Bot" });

  await test.step("sayings, marks and values are text, and a secret is its owner's", async () => {
    await expect(hand(editor).getByRole("img", { name: "Wild" })).toContainText("<img src=x> Play");
    await expect(hand(editor).getByRole("img", { name: "1 of Coins" })).toContainText("<b>");
    await expect(view.locator("img, .card b")).toHaveCount(0);
    await expect(view.locator(".values li")).toHaveText(["Pot 12", "Role Spy"]);
    await expect(bot.getByRole("img")).toHaveAccessibleName("Red 10");
    await expect(bot.getByRole("figure", { name: "Melds, 0 cards" })).toBeVisible();
  });

  await test.step("a set is picked card by card, and either copy will do", async () => {
    await expect(hand(editor).getByRole("button")).toHaveCount(3);
    await editor.button("Yellow 7").last().click();
    await expect(editor.button("Confirm")).toBeDisabled();
    await editor.button("Yellow 7").first().click();
    await page.keyboard.press("Space");
    await editor.button("Red 7").click();
    await expect(view.getByRole("button", { pressed: true })).toHaveCount(2);
    await page.keyboard.press("c");
    await expect(view.getByRole("figure", { name: "Melds, 2 cards" })).toBeVisible();
  });

  await test.step("the arrows follow a grid, and a back can be pointed at", async () => {
    await expect(editor.button("Stall 1")).toBeFocused();
    for (const key of ["ArrowRight", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    await bot.getByRole("button", { name: "Card 3" }).click();
    const stall = view.getByRole("figure", { name: "Stall 5, 1 card" });
    await expect(stall.getByRole("img", { name: "10 of Coins" })).toBeVisible();
  });

  await test.step("a typed line reaches the game, which is then lost", async () => {
    await expect(view.getByLabel("Your own answer")).toBeFocused();
    await page.keyboard.type(" 2 <i>pies\n");
    await expect(log(editor)).toContainText("You cry: 2 <i>pies");
    await expect(view.getByRole("alert")).toContainText("Nobody wins");
    await expect(view.getByRole("alert")).toHaveClass(/loss/);
  });
});
