// One tab of the playground, as a visitor uses it.

import { expect, type FrameLocator, type Locator, type Page } from "@playwright/test";

export class Playground {
  readonly editor: Locator;
  readonly table: FrameLocator;
  readonly report: FrameLocator;
  /** Whatever answers the table's prompt. */
  readonly options: Locator;

  constructor(
    readonly page: Page,
    readonly site: string,
  ) {
    this.editor = page.locator(".cm-content");
    this.table = page.frameLocator("iframe[title='Card table']");
    this.report = page.frameLocator("iframe[title='Playtest report']");
    this.options = this.table.locator("[data-option]:enabled");
  }

  /** `fragment` is as in `#example=hearts`. */
  async open(fragment = ""): Promise<void> {
    await this.page.goto(this.site + fragment);
    await expect(this.editor).toContainText(/\S/);
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** Pastes over the whole text. */
  async write(text: string): Promise<void> {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.editor.evaluate((editor, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
    }, text);
  }
}
