// Every test fails on a page's error, a breach of its security policy, or a request to another host.

import { test as base, expect, type BrowserContext } from "@playwright/test";
import { Playground } from "./Playground";
import { serve, SITE } from "./site";

interface Fixtures {
  /** What has gone wrong so far. A test that expects something takes it out. */
  mishaps: string[];
  /** In the test's `page`, and not yet opened. */
  playground: Playground;
  /** Makes another tab of the same profile. */
  secondTab: () => Promise<Playground>;
  /** Makes a tab in a profile that has never been here. */
  freshProfile: () => Promise<Playground>;
}

async function watch(context: BrowserContext, mishaps: string[]): Promise<void> {
  context.on("weberror", (error) => mishaps.push(error.error().stack ?? error.error().message));
  context.on("console", (message) => {
    if (/Content.Security.Policy/i.test(message.text())) mishaps.push(message.text());
  });
  context.on("request", (request) => {
    const { protocol, hostname, href } = new URL(request.url());
    if (/^(http|ws)/.test(protocol) && hostname !== "127.0.0.1") mishaps.push(`asked for ${href}`);
  });
  await context.addInitScript(() => {
    addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI }) =>
      console.error(`Content Security Policy: ${violatedDirective} blocked ${blockedURI}`),
    );
  });
}

export const test = base.extend<Fixtures, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
    async ({}, use) => {
      const served = await serve(SITE);
      await use(served.url);
      await served.stop();
    },
    { scope: "worker" },
  ],
  mishaps: [
    async ({ context }, use) => {
      const mishaps: string[] = [];
      await watch(context, mishaps);
      await use(mishaps);
      expect(mishaps).toEqual([]);
    },
    { auto: true },
  ],
  playground: ({ page, site }, use) => use(new Playground(page, site)),
  secondTab: ({ context, site }, use) =>
    use(async () => new Playground(await context.newPage(), site)),
  freshProfile: async ({ browser, site, mishaps }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async () => {
      const context = await browser.newContext();
      contexts.push(context);
      await watch(context, mishaps);
      return new Playground(await context.newPage(), site);
    });
    for (const context of contexts) await context.close();
  },
});

export { expect };
