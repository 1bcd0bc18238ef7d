import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/find-browser.js";

// Each worker reads this file again. The setting saves it the search.
process.env.CHROMIUM = findBrowser();

export default defineConfig({
  testDir: "test/browser",
  testMatch: "**/*.spec.js",
  fullyParallel: true,
  // Half the cores, as by default, but a machine with two is much quicker when it uses both.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  forbidOnly: Boolean(process.env.CI),
  reporter: process.env.CI ? "dot" : "list",
  use: {
    locale: "en-GB",
    actionTimeout: 5000,
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
});
