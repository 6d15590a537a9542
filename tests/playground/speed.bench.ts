// Times one worker beside one thread of the native binary, which must be a release build.

import { readFileSync } from "node:fs";
import path from "node:path";
import type { Report } from "../../web/src/protocol";
import { native, startEngine } from "./support/engine";
import { test } from "./support/fixtures";
import { REPOSITORY } from "./support/site";

const ROUNDS = 5;
const RUNS = [
  { file: "tests/bench/hearts-hand.pip", skill: "random", games: 30_000 },
  { file: "examples/crazy-eights.pip", skill: "random", games: 15_000 },
  { file: "examples/gin-rummy.pip", skill: "random", games: 200 },
  { file: "tests/bench/hearts-hand.pip", skill: "normal", games: 3 },
];

const median = (figures: number[]) => figures.toSorted((a, b) => a - b)[figures.length >> 1] ?? NaN;

test("one worker, beside the native binary", async ({ page, site }) => {
  test.setTimeout(0);
  await page.goto(`${site}table.html`);
  const engine = await startEngine(page);
  console.log(
    "| Game | Bots | Native, games a second | One worker | Ratio |\n|---|---|--:|--:|--:|",
  );
  for (const { file, skill, games } of RUNS) {
    const text = readFileSync(path.join(REPOSITORY, file), "utf8");
    const [there, here]: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      const players = file.includes("hearts") ? 4 : 2;
      const flags = [
        `--games=${games}`,
        `--skill=${skill}`,
        `--players=${players}`,
        "--seed=1",
        "--threads=1",
      ];
      const [reports] = await native(["playtest", "-", "--format=json", ...flags], text);
      there.push(games / ((reports as Report[])[0]?.seconds ?? NaN));
      const seconds = await engine.evaluate(
        async (call, request) => {
          const { plan, batches } = await call<{ plan: string; batches: number }>(
            "playtest/open",
            request,
          );
          const started = performance.now();
          await call("playtest/join", { text: request.text, plan });
          await call("playtest/add", {
            tallies: await call("playtest/play", { from: 0, to: batches }),
            seconds: 0,
          });
          return (performance.now() - started) / 1000;
        },
        { text, file, skill, games, players, seed: 1 },
      );
      here.push(games / seconds);
    }
    const rates = [there, here].map((it) => Number(median(it).toPrecision(3)).toLocaleString("en"));
    const ratio = median(here.map((rate, round) => rate / (there[round] ?? NaN))).toFixed(2);
    console.log(`| ${path.basename(file, ".pip")} | ${skill} | ${rates.join(" | ")} | ${ratio} |`);
  }
});
