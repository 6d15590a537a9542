// Links, which come from strangers and must open in every later release.

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { deflateSync } from "node:zlib";
import { BadLink, pack, unpack } from "../../web/playground/sharing/codec";
import { MAX_SOURCE_BYTES } from "../../web/playground/sharing/sourceLimit";
import { expect, test } from "./support/fixtures";
import type { Playground } from "./support/Playground";
import { expectSaved, linkData, saying } from "./support/saving";
import { REPOSITORY, SITE } from "./support/site";

/** People hold links like this one. It must never be changed to make a test pass. */
const VERSION_1 =
  "1.eJxtjzFOxDAQRXuf4msqkEyEtkGytEi7INGj7RDFbDJmrTh2sJ1iFeUgdLScg5twEpQNCw3dH_158_-MFLgTMnTH9vODNGXh4sILmfEkM5mn8byzCYE0ubyNhYxln2XSv-Y2_nklDaIpt857MiScjzQ9ayrCXSZzPadIQ-ZmmtQDd4IlHV9v74Qkr4NLkrFC7_koKVfqXuoWucS6xRq5cGg4NZXaJGEU3nuB5714aUC7eSS4DMu1DH2lHgcv4HC8WM5p1Jwajd55ucQauzRIpTZ1cTGgYxcwKiAfBmu9LKGVAmxM6OHCuRRGNMIeK9gUu59yJaK_uj1waCpM_0OzmtssWD8jpw9mYFLf-TCEtg";

async function handOf({ options }: Playground, size: number): Promise<(string | null)[]> {
  await expect(options).toHaveCount(size);
  return options.evaluateAll((cards) => cards.map((card) => card.ariaLabel));
}

test("a link of version 1 deals its cards", async ({ playground, page }) => {
  await playground.open(`#play=${VERSION_1}`);
  await expect(page).toHaveTitle(/^Café/);
  expect((await handOf(playground, 2)).join()).toMatch(/Four of Clubs.*Two of Spades/);
});

test("a friend gets the same deal in a fresh profile, and sees code only by asking", async ({
  playground,
  page,
  context,
  freshProfile,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await playground.open();
  const hand = await handOf(playground, 3);
  await playground.button("Share").click();
  await page.getByLabel("Deal the same cards").check();
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(/#play=1\./);
  await playground.button("Copy the link").click();
  await expect(page.getByText("The link is copied.")).toBeVisible();

  const friend = await freshProfile();
  await friend.page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  expect(await handOf(friend, 3)).toEqual(hand);
  await expect(friend.editor).toBeHidden();
  await friend.button("See the code").click();
  await expect(friend.editor).toBeVisible();
  await expect(friend.editor).toContainText("hand_size");
  await expectSaved(friend, []);
});

test("a bad link gets a clear message, and the open game stays", async ({ playground, page }) => {
  const alert = page.getByRole("alert");
  await playground.open(`#play=${VERSION_1.slice(0, -9)}`);
  await expect(alert).toContainText("cut off");
  await playground.write(saying("mine"));
  for (const [data, message] of [
    ["2.AAAA", "later version"],
    [VERSION_1.replace("sqk", "qsk"), "damaged"],
    [linkData(Buffer.alloc(8 * MAX_SOURCE_BYTES, "#")), "at most 16 MiB"],
    ["1.%%%", "damaged"],
  ] as const) {
    await playground.open(`#edit=${data}`);
    await expect(alert).toContainText(message);
    await expect(playground.editor).toContainText("mine");
  }
});

test("the codec keeps any text, and refuses what is cut off or misshapen", async () => {
  const game = { name: "A\n“name”", text: "\uFEFF🂡 é\r\n\0" };
  const link = await pack(game);
  expect(await unpack(link)).toEqual(game);
  expect(await unpack(`${link.slice(0, 9)}\n${link.slice(9)}).`)).toEqual(game);
  for (let length = 0; length < link.length; length++)
    await expect(unpack(link.slice(0, length))).rejects.toThrow(BadLink);
  for (const header of [[], { name: 1 }, { name: "", seating: { seats: [null], teams: 0 } }])
    await expect(unpack(linkData("", header))).rejects.toThrow(/damaged/);
  await expect(unpack(linkData(Buffer.of(0xff)))).rejects.toThrow(/damaged/);
});

test("a link passes on no stray field, and is not slowed by its punctuation", async () => {
  const seating = { seats: [{ name: "Ann", isBot: false }], teams: 0 };
  const strays = { seats: [{ ...seating.seats[0], more: 1 }], teams: 0, more: 1 };
  expect((await unpack(linkData("", { name: "", seating: strays }))).seating).toEqual(seating);
  const endless = '{"name":"","seating":{"seats":[],"teams":0,"set":{"target":1e999}}}\n';
  await expect(unpack(`1.${deflateSync(endless).toString("base64url")}`)).rejects.toThrow(BadLink);
  const start = process.cpuUsage();
  await expect(unpack(`1.${".".repeat(200_000)}A`)).rejects.toThrow(BadLink);
  expect(process.cpuUsage(start).user).toBeLessThan(2e6);
});

test("a link holds as much as the command line reads, and no more", async () => {
  const limits = readFileSync(path.join(REPOSITORY, "syntax/src/limits.rs"), "utf8");
  expect(limits).toContain(`MAX_SOURCE_BYTES: usize = ${MAX_SOURCE_BYTES >> 20} << 20;`);
  const text = "#".repeat(MAX_SOURCE_BYTES);
  expect((await unpack(linkData(text))).text.length).toBe(MAX_SOURCE_BYTES);
  await expect(unpack(linkData(`${text}#`))).rejects.toThrow(/too large/);
  await expect(pack({ name: "", text: `${text}#` })).rejects.toThrow(/too large/);
});

test("markup in every name, label and saying stays text", async ({ playground, page }) => {
  const markup = (place: string) => `<img class=planted src=x>${place}</script>`;
  const text = `Game "${markup("title")}" requires 1 player.
Using extensions.
Suits Red marked "<b>".
Ranks 1 to 2.
Cards 1..2~% saying "${markup("saying")}".
Area pile labeled "${markup("area")}" is faceup.
String note labeled "${markup("label")}" = "${markup("value")}".
Action main {
  pile->cards = standard.
  message "${markup("message")}".
  for p in players { ask p { "${markup("option")}" { } "Other" { } } }
}`;
  const seating = { seats: [{ name: "<img class=planted>", isBot: false }], teams: 0 };
  await playground.open(`#edit=${linkData(text, { name: markup("name"), seating })}`);
  for (const place of ["title", "area", "label", "value", "message", "option"])
    await expect(playground.table.locator("main")).toContainText(markup(place));
  await expect(playground.table.locator("main")).toContainText("<img class=planted>");
  await expect(playground.table.locator("main")).toContainText("saying</script>");
  await page.keyboard.press("ControlOrMeta+s");
  await playground.button("Playtest").click();
  await expect(playground.report.locator("main")).toContainText("none with a fault");
  await expect(playground.report.locator("main")).toContainText(markup("title"));
  await playground.button("My games").click();
  await expect(page.getByRole("dialog")).toContainText(markup("name"));
  await expect(page).toHaveTitle(`${markup("name")} · Pip playground`);
  for (const frame of page.frames()) await expect(frame.locator(".planted")).toHaveCount(0);
});

test("every page's policy stops a script that is planted in it", async ({
  page,
  site,
  mishaps,
}) => {
  const pages = readdirSync(SITE).filter((name) => name.endsWith(".html"));
  for (const name of pages) {
    await page.goto(site + name);
    await page.evaluate(() => {
      const script = document.createElement("script");
      script.textContent = "document.title = 'planted'";
      document.body.append(script);
    });
    await expect.poll(() => mishaps.join()).toContain("script-src-elem blocked inline");
    await expect(page).not.toHaveTitle("planted");
    expect(mishaps.splice(0).filter((it) => !it.includes("script-src"))).toEqual([]);
  }
  expect(pages).toHaveLength(4);
});
