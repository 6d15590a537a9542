import { expect, test } from "./support/fixtures";

const DECK = `Game "<i>Cards</i>" requires 1 players.
Using extensions.
Suits Red, Blue.
Ranks 1 to 4, Wild.
Cards 1..4~%.
Cards Wild times 3 saying "<img src=x> Play on anything.".
Action main { }`;

const MILLIMETRES = 25.4 / 96;

test("a game's own cards print at poker size, nine to a page, on A4 and on Letter", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.write(DECK);
  const opened = page.waitForEvent("popup");
  await playground.button("Print the deck").click();
  const sheets = await opened;
  await expect(sheets.getByRole("heading")).toHaveText("The cards of <i>Cards</i>");
  await sheets.reload();
  await expect(sheets.getByRole("listitem")).toHaveCount(11);
  await expect(sheets.getByRole("listitem", { name: "Wild" }).last()).toContainText("<img src=x>");
  const card = await sheets.locator(".card").first().boundingBox();
  expect([card?.width, card?.height].map((it = 0) => (it * MILLIMETRES).toFixed(1))).toEqual([
    "63.5",
    "88.9",
  ]);

  for (const [paper, points] of [
    ["A4", /59[45]\S* 84[12]/],
    ["US Letter", /612 792/],
  ] as const) {
    await sheets.getByLabel("Paper").selectOption(paper);
    const pdf = (await sheets.pdf({ preferCSSPageSize: true })).toString("latin1");
    const sizes = pdf.match(/MediaBox \[[^\]]*\]/g) ?? [];
    expect(sizes).toEqual([expect.stringMatching(points), expect.stringMatching(points)]);
  }
});
