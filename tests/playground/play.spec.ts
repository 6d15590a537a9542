// The table and the report, on the playground's workers.

import type { Report } from "../../web/src/protocol";
import { native } from "./support/engine";
import { expect, test } from "./support/fixtures";
import type { Playground } from "./support/Playground";

const DOORS = `Game "Doors" requires 2 players.
Using extensions.
Number luck = 3.
Action main {
  let die be 0.
  for p in players {
    roll die from 1 to 6.
    ask p {
      "Resign" { winner p->next. }
      "Try" { if die <= luck { winner p. } }
    }
  }
  message "{10 / (die - 6)}".
}`;

const inFrame = (frame: Playground["table"], name: string | RegExp) =>
  frame.getByRole("button", { name });

async function play(playground: Playground, text: string): Promise<void> {
  await playground.open();
  await playground.write(text);
  await playground.button("Play").click();
}

test("a person gets a hint, plays a thinking bot to the end, and plays again", async ({
  playground,
}) => {
  const { table } = playground;
  await play(playground, DOORS.replace("luck = 3", "luck = 6"));
  await inFrame(table, "Hint").click();
  await expect(inFrame(table, "Try")).toHaveAccessibleDescription("Hint: best");
  await inFrame(table, "Try").click();
  await expect(table.getByRole("alert")).toContainText("Player 1 wins");
  await inFrame(table, "Play again").click();
  await expect(inFrame(table, "Resign")).toBeVisible();
});

test("people share the screen, and a fault leads to its line", async ({ playground, page }) => {
  const { table } = playground;
  await play(playground, DOORS.replace("luck = 3", "luck = 0").replace("(die - 6)", "(die - die)"));
  await expect(table.getByRole("heading", { name: "Doors" })).toBeVisible();
  await inFrame(table, "New table").click();
  await table.getByLabel("Seat 2 is a bot").uncheck();
  await table.getByLabel("Name for seat 2").press("Enter");
  for (const name of ["Player 1", "Birch"]) {
    await inFrame(table, new RegExp(name)).click();
    await inFrame(table, "Try").click();
  }
  await inFrame(table, "Show the line").click();
  await expect(page.locator(".cm-activeLine")).toContainText("(die - die)");
});

test("an endless game can be stopped, and makes way for the next", async ({ playground }) => {
  await play(
    playground,
    'Game "Endless" requires 1 players. Action main { forever { message "On". } }',
  );
  await expect(playground.table.getByText("On", { exact: true }).first()).toBeVisible();
  await inFrame(playground.table, /Hurry/).click();
  await playground.button("Stop the game").click();
  await expect(playground.table.getByText("On", { exact: true })).toHaveCount(0);
  await playground.write(DOORS);
  await playground.button("Play").click();
  await expect(inFrame(playground.table, "Resign")).toBeVisible();
});

test("a playtest on several workers has the native binary's findings", async ({
  playground,
  page,
}) => {
  const { report } = playground;
  await playground.open();
  await playground.write(DOORS);
  await playground.button("Playtest").click();
  const findings = report.getByRole("region", { name: "Findings" }).first().getByRole("listitem");
  const expectAsNative = async (
    said: (reports: Report[]) => Report["findings"],
    ...flags: string[]
  ) => {
    const seed =
      /from seed (\d+)/.exec(await report.getByRole("status").first().innerText())?.[1] ?? "";
    const [reports] = await native(
      ["playtest", "-", "--format=json", `--seed=${seed}`, ...flags],
      DOORS,
    );
    await expect(findings).toContainText(
      said(reports as Report[]).map((it) => it.text.replaceAll("`", "")),
    );
  };
  await expect(report.getByRole("status")).toContainText(/of 10,000 games had a fault/);
  await expectAsNative((reports) => reports[0]?.findings ?? []);
  await expect(playground.editor).toContainText(/taken (49|50|51|52|48)%/);

  await test.step("a deep study too", async () => {
    await report.getByLabel("Deep study").check();
    await report.getByLabel("Games at each table").fill("40");
    await report.getByLabel("Minutes").fill("0.05");
    await inFrame(report, "Playtest again").click();
    await expect(report.getByText("Is it tense to the end?")).toBeVisible();
    await expectAsNative(
      (reports) => reports[0]?.findings ?? [],
      "--deep",
      "--games=40",
      "--minutes=0.05",
    );
  });

  await test.step("a what-if, which is stopped and still reports", async () => {
    await page.getByRole("button", { name: /What if/ }).click();
    await expect(report.getByText(/^With luck=6, /).first()).toBeVisible();
    await report.getByLabel("Games at each table").fill("1000000000000");
    await inFrame(report, "Playtest again").click();
    await expect(report.getByText(/^[1-9][\d,]* of [\d,]+ games/)).toBeVisible();
    await inFrame(report, "Stop and report").click();
    await expect(report.getByRole("status")).toContainText("You stopped it early.");
  });

  await test.step("a fault's game is shown at the table", async () => {
    await inFrame(report, "Replay this game").click();
    await expect(playground.table.getByRole("alert")).toContainText("stopped at line 13");
  });
});

test("a worker that dies is replaced, with a message", async ({ playground, page, context }) => {
  const failure = { isOn: true };
  await context.route("**/worker.js", async (route) => {
    const dying = `addEventListener("message", (event) => {
      if (!/^(game.advance|playtest.play)$/.test(event.data.method)) return;
      event.stopImmediatePropagation();
      postMessage({ id: event.data.id, crash: "RangeError: Maximum call stack size exceeded" });
    });`;
    const response = await route.fetch();
    await route.fulfill({ response, body: (failure.isOn ? dying : "") + (await response.text()) });
  });
  await play(playground, DOORS);
  await expect(playground.table.getByRole("alert")).toContainText("Your text is safe.");
  await playground.button("Playtest").click();
  await expect(playground.report.getByRole("alert")).toContainText("ran out of room");
  failure.isOn = false;
  await inFrame(playground.report, "Try again").click();
  await expect(playground.report.getByRole("status")).toContainText("10,000 games");
  await playground.button("Play").click();
  await expect(inFrame(playground.table, "Resign")).toBeVisible();
  await expect(page.locator(".cm-content")).toContainText("Number luck = 3.");
});

test("the opening comment is read as the rules, and keys then answer nothing", async ({
  playground,
  page,
}) => {
  const { table } = playground;
  await play(playground, `# Roll <b>low</b>\n# to win.\n#\n# Or resign.\n${DOORS}`);
  await expect(inFrame(table, "Resign")).toBeVisible();
  await inFrame(table, "Rules").click();
  const rules = table.getByRole("region", { name: "Rules" });
  await expect(rules.getByRole("paragraph")).toHaveText(["Roll <b>low</b> to win.", "Or resign."]);
  await page.keyboard.press("1");
  await page.keyboard.press("Escape");
  await expect(rules).toBeHidden();
  await expect(inFrame(table, "Resign")).toBeVisible();
});
