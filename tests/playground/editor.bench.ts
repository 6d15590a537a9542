// How long a keystroke takes to reach its diagnostics, in a game of 500 lines.

import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "./support/fixtures";
import { REPOSITORY } from "./support/site";

const LINES = 500;
const ROUNDS = 60;

function longGame(): string {
  let text = readFileSync(path.join(REPOSITORY, "examples/texas-holdem.pip"), "utf8");
  for (let n = 0; text.split("\n").length < LINES; n++) {
    text += `\nAction extra_${n} {\n  for player in players {\n    message "{player->name} has {player->hand->size}.".\n  }\n}\n`;
  }
  return text;
}

test("from a keystroke to its diagnostics", async ({ playground, page }) => {
  await playground.open();
  await playground.write(longGame());
  await expect(page.locator(".pip-warning").last()).toBeVisible();
  // To the end of the last `players`, where one more letter makes an unknown name.
  for (const key of ["ArrowUp", "ArrowUp", "ArrowUp", "ArrowUp", "End", "ArrowLeft", "ArrowLeft"])
    await page.keyboard.press(key);
  const times = await playground.editor.evaluateHandle((content) => {
    const times: number[] = [];
    let [pressed, hadError] = [0, false];
    addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
    new MutationObserver(() => {
      const hasError = content.querySelector(".pip-error") !== null;
      if (hasError !== hadError) times.push(performance.now() - pressed);
      hadError = hasError;
    }).observe(content, { subtree: true, childList: true, attributes: true });
    return times;
  });
  for (let round = 1; round <= ROUNDS; round++) {
    await page.keyboard.press(round % 2 ? "z" : "Backspace");
    // A typist's pace.
    await page.waitForTimeout(100);
    await expect.poll(() => times.evaluate((it) => it.length)).toBe(round);
  }
  const sorted = (await times.jsonValue()).sort((a, b) => a - b);
  const at = (share: number): number => sorted[Math.floor(share * ROUNDS)] ?? NaN;
  console.log(
    `keystroke to diagnostics: ${at(0.5).toFixed(1)} ms, and ${at(0.9).toFixed(1)} ms at the 90th centile`,
  );
});
