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
    await expect(wins.getByRole("listitem")).toHaveText([
      /^Seat 1 +favoured100.0%/,
      /^Seat 2 behind +0.0%/,
    ]);
    const findings = view.getByRole("region", { name: "Findings" }).getByRole("listitem");
    await expect(findings.first()).toContainText("fault");
    await expect(findings.first().getByRole("img", { name: "Concern" })).toBeVisible();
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

const RESULTS = `Game "<b>Results</b>" requires 2 to 3 players.
Using extensions.
Action main {
  if players->size == 2 { winner nobody. }
  ask players->first {
    "Win" { winner players->first. }
    "Tie" { }
  }
}
`;

/** With a `bonus` of 2, the first seat always wins; with 7, line 7 never ends. */
const BONUS = `Game "Bonus" requires 2 players.
Using extensions.
Number bonus = 1.
Action main {
  message "The bonus is {bonus}.".
  if bonus == 7 {
    forever {
      players->first->score = 0.
    }
  }
  players->first->score = bonus.
  players->last->score = 1.
}
`;

const NAP = `Game "Nap" requires 2 players.
Using extensions.
Deck stock = standard.
Action main {
  shuffle stock.
  for p in players { deal 5 from stock to p->hand. }
  for p in players {
    if 7~D in p->hand { p->score += 100. }
    let die be 0.
    ask p {
      "Roll" { roll die from 1 to 6. p->score += die. }
      "<i>Nap</i>" { p->score -= 200. }
    }
  }
}
`;

test("wins, ties and losses are told apart, and shares stand in the source until an edit", async ({
  editor,
  page,
}) => {
  await editor.launchWith(RESULTS, { "pip.playtest.games": 400 });
  await editor.openPanel(editor.lens("Playtest"));
  const { view } = editor;
  const wins = view.getByRole("figure", { name: "Wins" }).getByRole("listitem");
  await expect(view.getByRole("heading", { level: 1 })).toHaveText("Playtest of <b>Results</b>");
  await expect(wins).toHaveText([/Seat 1 +0.0%/, /Seat 2 +0.0%/, /Nobody wins +100.0%/]);

  await editor.button(/^3 players/).click();
  await expect(wins.nth(1)).toHaveText(/0.0% outright, [3-6]\d\.\d% shared/);
  await expect(wins.last()).toContainText("A shared win");
  await view
    .getByRole("figure", { name: "How games end" })
    .getByRole("button", { name: "Line 6", exact: true })
    .click();
  await expect(editor.position).toContainText("Ln 6,");

  await expect(editor.line('"Tie"')).toContainText(/taken\s\d+%/);
  await expect(editor.line("nobody")).toContainText(/50%/);
  await editor.goTo(9, 2);
  await page.keyboard.type(" ");
  await expect(editor.line('"Tie"')).not.toContainText("%");
  await expect(editor.line("nobody")).not.toContainText("%");
});

test("a what-if compares values, and its games keep them", async ({ editor, page }) => {
  await editor.launchWith(BONUS, { "pip.playtest.games": 50 });
  await editor.openPanel(editor.lens("What if?"));
  const { view } = editor;
  const values = view.getByLabel("Values of bonus");
  const compare = async (typed: string) => {
    await values.fill(typed);
    await editor.button("Playtest again").click();
  };
  await expect(view.getByRole("columnheader", { name: "bonus = 1" })).toBeVisible();
  await expect(values).toHaveValue(/^1, \d/);

  await test.step("a refusal stands by the form, and the report stays", async () => {
    await compare("1, many");
    await expect(view.getByRole("alert")).toContainText("many");
    await expect(values).toHaveValue("1, many");
    await expect(view.getByRole("columnheader", { name: "bonus = 1" })).toBeVisible();
  });

  await test.step("an endless game is shown at its loop, and debugged with its value", async () => {
    await view.getByLabel("Games at each table").fill("1");
    await compare("7");
    await expect(view.getByRole("list", { name: "Faults" })).toContainText(/Line 7.*forever \{/);
    await editor.button("Debug this game").click();
    await expect(page.locator(".repl")).toContainText("The bonus is 7.");
    await page.locator(".debug-toolbar").getByRole("button", { name: "Stop" }).click();
  });

  await test.step("a real difference is marked, and each value has its own report", async () => {
    await view.getByLabel("Games at each table").fill("");
    await compare("1, 2");
    const row = view.getByRole("row", { name: /^Seat 1 wins/ });
    await expect(row.getByRole("cell")).toHaveText(["0.0%", "100.0% ▲"]);
    await expect(view.getByRole("row", { name: /^Seat 2's score/ })).not.toContainText(/▲|▼/);
    await view.locator("summary", { hasText: "With bonus = 1" }).click();
    await expect(view.getByRole("figure", { name: "Wins" })).toContainText("100.0% shared");
  });

  await test.step("a finding's game shows the value, and so does the next", async () => {
    await editor
      .button(/^Watch /)
      .first()
      .click();
    await expect(page.locator(".tab.active", { hasText: "Table: game.pip" })).toBeVisible();
    const seed = view.locator(".seed");
    await expect(seed).toContainText("bonus = 2");
    const first = await seed.innerText();
    await editor.button("Play again").click();
    await expect(seed).not.toHaveText(first);
    await expect(seed).toContainText("bonus = 2");
    await expect(view.getByRole("alert")).toContainText("P1 wins");
  });
});

test("a deep playtest answers each question with a chart", async ({ editor, page }) => {
  await editor.launchWith(NAP);
  await editor.command("Pip: Deep Playtest");
  const { view } = editor;
  await expect(view.getByLabel("Deep study")).toBeChecked();
  await editor.button("Stop and report").click();
  await view.getByLabel("Games at each table").fill("100");
  await editor.button("Playtest again").click();

  await expect(view.getByRole("status")).not.toContainText("You stopped it");
  for (const chart of [/better bot/, /same deal/, /^Wins$/, /final result/, /closest/, /decisions/])
    await expect(view.getByRole("figure", { name: chart })).toBeVisible();
  const options = view.getByRole("figure", { name: "Options" });
  await expect(options.getByRole("listitem").last()).toContainText('"<i>Nap</i>" nearly never');
  const card = view.getByRole("figure", { name: "Wins when dealt each card" });
  await expect(card.getByRole("listitem").first()).toContainText("Seven of Diamonds strong");
  await card
    .getByRole("button", { name: /^Watch/ })
    .first()
    .click();
  await expect(page.locator(".tab.active", { hasText: "Table: game.pip" })).toBeVisible();
  await expect(view.getByRole("alert")).toContainText("wins");
});
