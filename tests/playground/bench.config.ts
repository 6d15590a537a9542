// For `tests/bench/run playground`.

import { defineConfig } from "@playwright/test";
import tests from "./playwright.config";

export default defineConfig(tests, { testMatch: "*.bench.ts", workers: 1 });
