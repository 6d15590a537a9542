import { defineConfig } from "@playwright/test";
import { onPath } from "../vscode/support/paths";

// Every wait is on a condition, so only a failure takes as long as these.
const PATIENCE = 30_000;

export default defineConfig({
  workers: 1,
  timeout: 4 * PATIENCE,
  expect: { timeout: PATIENCE },
  forbidOnly: true,
  reporter: "list",
  reportSlowTests: null,
  use: {
    actionTimeout: PATIENCE,
    viewport: { width: 1440, height: 900 },
    screenshot: "only-on-failure",
    // One would hide requests from `page.route`. The tests of working offline allow it.
    serviceWorkers: "block",
    launchOptions: {
      executablePath: onPath("chromium"),
      // The browser reaches nothing but the site.
      args: [
        "--disable-quic",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1",
      ],
    },
  },
});
