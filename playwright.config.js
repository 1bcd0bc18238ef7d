import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/find-browser.js";

// Each worker reads this file again. The setting saves it the search.
process.env.CHROMIUM = findBrowser();

export default defineConfig({
  testDir: "test/browser",
  testMatch: "**/*.spec.js",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: process.env.CI ? "dot" : "list",
  use: {
    locale: "en-GB",
    actionTimeout: 5000,
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
});
