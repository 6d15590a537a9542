// Saved games and links, as a visitor sees them.

import { readFile } from "node:fs/promises";
import { deflateSync } from "node:zlib";
import { expect, type Locator } from "@playwright/test";
import type { Playground } from "./Playground";

export const saying = (words: string): string =>
  `Game "Small" requires 1 player. Action main { message "${words}". }`;

/** A link's data, made without the playground's own code. */
export const linkData = (text: string | Buffer, header: object = { name: "Linked" }): string =>
  `1.${deflateSync(Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), Buffer.from(text)])).toString("base64url")}`;

/** The latest first. */
export async function expectSaved(playground: Playground, names: string[]): Promise<void> {
  await playground.button("My games").click();
  await expect(playground.page.getByRole("dialog")).toBeVisible();
  await expect(playground.page.locator(".games strong")).toHaveText(names);
  await playground.button("Close").click();
}

export async function openSaved(playground: Playground, name: string): Promise<void> {
  await playground.button("My games").click();
  await playground.page.locator(".games").getByText(name, { exact: true }).click();
}

export async function downloadBy(button: Locator): Promise<{ name: string; text: string }> {
  const [download] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  return {
    name: download.suggestedFilename(),
    text: await readFile(await download.path(), "utf8"),
  };
}
