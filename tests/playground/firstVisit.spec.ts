import { expect, test } from "./support/fixtures";

test("the page opens on a game that waits for the visitor's move", async ({ playground }) => {
  await playground.open();
  await expect(playground.options).toHaveCount(3);
});
