// The site with no server, and the arrival of a new build.

import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { expect, test as base } from "./support/fixtures";
import { Playground } from "./support/Playground";
import { saying } from "./support/saving";
import { REPOSITORY, serve, SITE, type Served } from "./support/site";

/** A copy of the site on a server of its own, for a test to change or stop. */
const test = base.extend<{ copy: Served & { folder: string } }>({
  serviceWorkers: "allow",
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
  copy: async ({}, use, info) => {
    const folder = info.outputPath("site");
    cpSync(SITE, folder, { recursive: true });
    const served = await serve(folder);
    await use({ ...served, folder });
    await served.stop();
  },
  playground: async ({ page, copy }, use) => {
    const playground = new Playground(page, copy.url);
    await playground.open();
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    await use(playground);
  },
});

/** Its page and its table each say that they are new. */
function publishNewBuild(folder: string): void {
  for (const script of ["index.js", "table.js"])
    appendFileSync(path.join(folder, script), '\ndocument.body.id = "new";');
  const index = path.join(folder, "index.html");
  writeFileSync(index, readFileSync(index, "utf8").replace(/<meta name="build".*\n/, ""));
  const script = pathToFileURL(path.join(REPOSITORY, "web/scripts/offline.mjs")).href;
  const call = "import(process.argv[1]).then((it) => it.addServiceWorker(process.argv[2]))";
  execFileSync(process.execPath, ["--eval", call, script, folder]);
}

async function expectBuild({ page, table, options }: Playground, id: string): Promise<void> {
  await expect(page.locator("body")).toHaveJSProperty("id", id);
  await expect(options).toHaveCount(3);
  await expect(table.locator("body")).toHaveJSProperty("id", id);
}

const cacheNames = (page: Page) => page.evaluate(() => caches.keys());

test("after one visit, all of it works with no server", async ({ playground, page, copy }) => {
  await copy.stop();
  await page.goto("about:blank");
  await playground.open("?from=a-friend#example=crazy-eights");
  await expect(playground.table.getByRole("heading", { name: "Crazy Eights" })).toBeVisible();
  await playground.write(saying("offline"));
  await playground.button("Playtest").click();
  await expect(playground.report.getByText("none with a fault")).toBeVisible();
});

test("a new build arrives whole, and waits for the tabs of the old one", async ({
  playground,
  page,
  context,
  copy,
}) => {
  const neighbour = "pip http://127.0.0.1/elsewhere/ 1";
  await page.evaluate((name) => caches.open(name).then(() => undefined), neighbour);
  const [oldCache] = await cacheNames(page);
  publishNewBuild(copy.folder);

  await test.step("half of one is refused", async () => {
    const table = path.join(copy.folder, "table.js");
    const whole = readFileSync(table);
    cpSync(path.join(SITE, "table.js"), table);
    const outcome = await page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      const worker = registration.installing;
      if (worker) await new Promise((resolve) => (worker.onstatechange = resolve));
      return worker?.state ?? (registration.waiting ? "installed" : "redundant");
    });
    expect(outcome).toBe("redundant");
    writeFileSync(table, whole);
  });

  const other = new Playground(await context.newPage(), copy.url);
  await other.open();
  await expectBuild(other, "");
  await playground.button("Reload").click();
  await expect(page.getByText("other tabs first")).toBeVisible();
  await other.page.close();
  await playground.button("Reload").click();
  await expectBuild(playground, "new");
  await expect.poll(() => cacheNames(page)).not.toContain(oldCache);
  expect(await cacheNames(page)).toEqual([neighbour, expect.stringContaining(copy.url)]);
});

test("a forced reload takes the new build, with none of the old one", async ({
  playground,
  page,
  context,
  copy,
}) => {
  publishNewBuild(copy.folder);
  const browser = await context.newCDPSession(page);
  await Promise.all([
    page.waitForEvent("load"),
    browser.send("Page.reload", { ignoreCache: true }),
  ]);
  await expect(playground.table.locator("body")).toHaveId("new");
  await expectBuild(playground, "new");
});
