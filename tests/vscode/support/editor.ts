// The `editor` fixture: a new VS Code window on a new folder, worked as a user would.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test as base, expect, type FrameLocator, type Locator, type Page } from "@playwright/test";
import { startCodeServer, type CodeServer } from "./codeServer";

export class Editor {
  constructor(
    readonly page: Page,
    readonly folder: string,
    private readonly address: string,
  ) {}

  write(name: string, text: string): string {
    const file = path.join(this.folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
    return file;
  }

  read(name: string): string {
    return readFileSync(path.join(this.folder, name), "utf8");
  }

  /** Opens the window. Unless `settings` say otherwise, bots do not pause. */
  async launch(settings: object = {}): Promise<void> {
    this.write(
      ".vscode/settings.json",
      JSON.stringify({ "pip.table.pace": "instant", ...settings }),
    );
    await this.page.goto(`${this.address}?folder=${encodeURIComponent(this.folder)}`);
    await expect(this.page.getByRole("treeitem", { name: ".vscode" })).toBeVisible();
  }

  async open(name: string): Promise<void> {
    await this.page.getByRole("treeitem", { name }).first().click();
    await expect(this.page.locator(".tab.active", { hasText: name })).toBeVisible();
  }

  /** Opens the window on one game, and waits until the server has read it. */
  async launchWith(source: string, settings: object = {}): Promise<void> {
    this.write("game.pip", source);
    await this.launch(settings);
    await this.open("game.pip");
    await expect(this.lens("Playtest")).toBeVisible();
  }

  /** Runs a command from the palette, which lists an extension's only once it has loaded. */
  async command(title: string): Promise<void> {
    const input = this.page.locator(".quick-input-box input");
    await expect(async () => {
      if (!(await input.isVisible()))
        await this.page.locator(".command-center-center").first().click({ timeout: 5000 });
      await input.fill("", { timeout: 5000 });
      await input.fill(`>${title}`, { timeout: 5000 });
      await this.choice(title).click({ timeout: 15_000 });
    }).toPass();
  }

  /** A row of the palette or of a quick pick. */
  choice(label: string): Locator {
    const name = this.page.locator(".label-name").getByText(label, { exact: true });
    return this.page.locator(".quick-input-list .monaco-list-row", { has: name }).first();
  }

  lens(title: string): Locator {
    return this.page.locator(".codelens-decoration a", { hasText: title });
  }

  titleButton(label: string): Locator {
    return this.page.locator(".editor-actions").getByRole("button", { name: label });
  }

  /** Opens the table or the report. A click is lost if VS Code redraws the control under it. */
  async openPanel(control: Locator): Promise<void> {
    const tab = this.page.getByRole("tab", { name: /^(Table|Playtest): / });
    await expect(async () => {
      if (!(await tab.isVisible())) await control.click();
      await expect(tab).toBeVisible({ timeout: 20_000 });
    }).toPass();
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator(".notification-list-item", { hasText: text });
  }

  /** A line of source. The editor draws its spaces as no-break spaces, which this allows for. */
  line(text: string): Locator {
    return this.page.locator(".editor-instance .view-line", { hasText: text }).first();
  }

  get position(): Locator {
    return this.page.locator('[id="status.editor.selection"]');
  }

  async goTo(line: number, column: number): Promise<void> {
    await this.page.getByRole("tab", { name: /^game\.pip/ }).click();
    await expect(this.page.locator(".editor-instance .monaco-editor.focused")).toBeVisible();
    await this.page.keyboard.press("Control+g");
    await this.page.locator(".quick-input-box input").fill(`:${line}:${column}`);
    await expect(this.page.locator(".quick-input-list")).toContainText(
      `line ${line} and character ${column}`,
    );
    await this.page.keyboard.press("Enter");
    await expect(this.position).toContainText(`Ln ${line}, Col ${column}`);
  }

  /** Applies the action at the cursor whose title has this in it. */
  async quickFix(title: string): Promise<void> {
    const action = this.page.locator(".action-widget .monaco-list-row", { hasText: title }).first();
    await expect(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+.");
      await expect(action).toBeVisible({ timeout: 10_000 });
    }).toPass();
    // The menu ignores the pointer until it has moved.
    await action.hover({ force: true });
    await action.click();
  }

  /** The webview that is in front. */
  get view(): FrameLocator {
    return this.page
      .locator("iframe.webview.ready:visible")
      .contentFrame()
      .frameLocator("#active-frame");
  }

  button(name: string | RegExp): Locator {
    return this.view.getByRole("button", { name, exact: true });
  }

  /** Fills in the lobby and starts. A name that ends in "Bot" is a bot's. */
  async sitDown(names: string[], seed: number): Promise<void> {
    const tables = this.view.getByRole("combobox", { name: "Table" });
    if (await tables.isEnabled()) await tables.selectOption(`${names.length} players`);
    for (const [index, name] of names.entries()) {
      await this.view.getByLabel(`Name for seat ${index + 1}`, { exact: true }).fill(name);
      await this.view.getByLabel(`Seat ${index + 1} is a bot`).setChecked(name.endsWith("Bot"));
    }
    await this.view.getByLabel("Seed").fill(`${seed}`);
    await this.button("Start game").click();
  }
}

interface WorkerFixtures {
  trustsFolders: boolean;
  codeServer: CodeServer & { home: string };
}

export const test = base.extend<{ editor: Editor }, WorkerFixtures>({
  trustsFolders: [true, { scope: "worker", option: true }],
  codeServer: [
    async ({ trustsFolders }, use) => {
      const home = mkdtempSync(path.join(tmpdir(), "pip-vscode-"));
      const server = await startCodeServer(home, trustsFolders);
      await use({ ...server, home });
      await server.stop();
      rmSync(home, { recursive: true, force: true, maxRetries: 10 });
    },
    { scope: "worker" },
  ],
  editor: async ({ page, codeServer }, use) => {
    const errors: string[] = [];
    page.on("pageerror", ({ stack = "" }) => {
      if (/dist\/(table|playtest)\.js/.test(stack)) errors.push(stack);
    });
    await use(
      new Editor(page, mkdtempSync(path.join(codeServer.home, "games-")), codeServer.address),
    );
    expect(errors, "errors in the extension's pages").toEqual([]);
  },
});
