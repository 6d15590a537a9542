// How Playwright runs the tests of VS Code and of the playground.

import type { PlaywrightTestConfig } from "@playwright/test";
import { onPath } from "./paths";

/** Every wait is on a condition, so only a failure takes `patience` milliseconds. */
export const browserConfig = (patience: number): PlaywrightTestConfig => ({
  workers: 2,
  fullyParallel: true,
  timeout: 5 * patience,
  expect: { timeout: patience },
  forbidOnly: true,
  reporter: "list",
  reportSlowTests: null,
  use: {
    actionTimeout: patience,
    viewport: { width: 1440, height: 900 },
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: onPath("chromium"),
      // The browser reaches nothing but this computer.
      args: [
        "--disable-quic",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1",
      ],
    },
  },
});
