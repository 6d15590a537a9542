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

/**
 * Thinking takes long, so unless `PIP_WHOLE_GAMES` is set, only so many events of every so-manyth
 * example are compared. Each skill is the one before with more time.
 */
const SAMPLES = {
  random: { events: 1e6, every: 1 },
  easy: { events: 100, every: 1 },
  normal: { events: 40, every: 3 },
  hard: { events: 12, every: 10 },
};

for (const [skill, usual] of Object.entries(SAMPLES)) {
  test(`the examples are the same games among ${skill} bots`, async ({ page, site }) => {
    const isWhole = !!process.env.PIP_WHOLE_GAMES && skill !== "hard";
    const { events, every } = isWhole ? SAMPLES.random : usual;
    test.setTimeout(isWhole ? 0 : 300_000);
    await page.goto(`${site}table.html`);
    const engine = await startEngine(page);
    for (const [seed, file] of gamesIn("examples").entries()) {
      if (seed % every === 0) await expectSameGame(engine, file, seed, skill, events);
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
