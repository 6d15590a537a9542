import { defineConfig } from "@playwright/test";
import { browserConfig } from "./support/browserConfig";

export default defineConfig(browserConfig(90_000));
