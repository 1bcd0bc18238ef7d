// Makes the pictures in docs/ from the pages in examples/. Build first.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { ROOT } from "./bundles.js";
import { findBrowser } from "./find-browser.js";

const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  const page = await browser.newPage({ viewport: { width: 760, height: 600 }, locale: "en-GB" });
  await page.goto(pathToFileURL(join(ROOT, "examples/basic.html")).href);
  await page.getByLabel("Full name").fill("Ada Lovelace");
  await page.getByLabel("Email address").fill("ada@example.com");
  await page.getByLabel("Seats").fill("2.5");
  await page.getByRole("checkbox", { name: "Join the conference dinner" }).check();
  await page.getByRole("button", { name: "Add item Guests" }).click();
  await page.keyboard.type("Charles Babbage");
  await page.screenshot({ path: join(ROOT, "docs/screenshot.png"), fullPage: true });

  await page.setViewportSize({ width: 1180, height: 600 });
  await page.goto(pathToFileURL(join(ROOT, "examples/editor.html")).href);
  await page.getByLabel("Tag", { exact: true }).fill("4.2.0");
  await page.getByText("Was 4.1.0").waitFor();
  await page.getByRole("button", { name: "Actions for Tag" }).click();
  await page.screenshot({ path: join(ROOT, "docs/editor.png"), fullPage: true });
} finally {
  await browser.close();
}
