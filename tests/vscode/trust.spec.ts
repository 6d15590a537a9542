import { existsSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "./support/editor";
import { HIGH_SPADE } from "./support/games";
import { BINARY } from "./support/paths";

test.use({ trustsFolders: false });

test("a folder chooses the server only once it is trusted", async ({ editor, page }) => {
  const mark = `${editor.folder}/ran`;
  const server = editor.write("server", `#!/bin/sh\ntouch '${mark}'\nexec '${BINARY}' "$@"\n`);
  await editor.launchWith(HIGH_SPADE, { "pip.server.path": server });
  const restricted = page.locator(".statusbar").getByText("Restricted Mode");
  await expect(restricted).toBeVisible();
  expect(existsSync(mark)).toBe(false);

  await restricted.click();
  await page
    .getByRole("button", { name: /^Trust\b/ })
    .first()
    .click();
  await expect.poll(() => existsSync(mark)).toBe(true);
});
