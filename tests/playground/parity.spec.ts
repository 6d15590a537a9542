// A seed and skills give the same game here as in the native binary.

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { JSHandle } from "@playwright/test";
import { native, startEngine, type Call } from "./support/engine";
import { expect, test } from "./support/fixtures";
import { REPOSITORY } from "./support/site";

function gamesIn(name: string): string[] {
  const folder = path.join(REPOSITORY, name);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const games = files.filter((it) => it.endsWith(".pip")).map((it) => path.join(folder, it));
  expect(games.length).toBeGreaterThan(0);
  return games.sort();
}

async function expectSameGame(
  engine: JSHandle<Call>,
  file: string,
  seed: number,
  skill: string,
  most: number,
): Promise<void> {
  const start = { text: readFileSync(file, "utf8"), seed, skill, bots: "all" };
  const here = engine.evaluate(
    async (call, { start, most }) => {
      await call("game/start", start);
      const all: unknown[] = [];
      for (let state = ""; state !== "over" && all.length < most;) {
        const more = await call<{ events: unknown[]; state: string }>("game/advance", {
          events: most - all.length,
        });
        all.push(...more.events);
        state = more.state;
      }
      return JSON.stringify(all);
    },
    { start, most },
  );
  const there = native(
    ["run", file, "--json", "--bots=all", `--skill=${skill}`, `--seed=${seed}`],
    "",
    most,
  );
  expect(JSON.parse(await here), file).toEqual(await there);
}

/** Thinking takes long, so only the start of such a game is compared, unless `PIP_WHOLE_GAMES` is set. */
const MOST_EVENTS = { random: 1e6, easy: 150, normal: 40, hard: 12 };

for (const [skill, usual] of Object.entries(MOST_EVENTS)) {
  test(`every example is the same game among ${skill} bots`, async ({ page, site }) => {
    const isWhole = !!process.env.PIP_WHOLE_GAMES && skill !== "hard";
    test.setTimeout(isWhole ? 0 : 300_000);
    await page.goto(`${site}table.html`);
    const engine = await startEngine(page);
    for (const [seed, file] of gamesIn("examples").entries()) {
      // `hard` is `normal` with more time.
      if (skill !== "hard" || seed % 6 === 0)
        await expectSameGame(engine, file, seed, skill, isWhole ? 1e6 : usual);
    }
  });
}

test("so is every case that can be played, with its faults and limits", async ({ page, site }) => {
  await page.goto(`${site}table.html`);
  const engine = await startEngine(page);
  for (const file of gamesIn("tests/cases")) {
    const text = readFileSync(file, "utf8");
    if (text.includes("#: run") && !text.includes("#! error"))
      await expectSameGame(engine, file, 1, "random", 500);
  }
});
