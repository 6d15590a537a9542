import { defineConfig } from "@playwright/test";
import { browserConfig } from "../vscode/support/browserConfig";

export default defineConfig(browserConfig(45_000), {
  // One would hide requests from `page.route`. The tests of working offline allow it.
  use: { serviceWorkers: "block" },
});
