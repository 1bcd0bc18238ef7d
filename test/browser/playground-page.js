// The playground's page, for its specs.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startServer } from "../../scripts/server.js";
import { buildSite } from "../../scripts/site.js";
import { expect, field, test as base } from "./fixtures.js";

export const editor = (page, name = "Definition") => page.getByRole("textbox", { name, exact: true });
export const live = (page) => page.getByTitle("The live form").contentFrame();
export const region = (page, name) => page.getByRole("region", { name, exact: true });

/** `test`, whose `page` starts on the playground's first example. `server` serves a new build of the site. */
export const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = mkdtempSync(join(tmpdir(), "formloom-site-"));
      await buildSite(site);
      const server = await startServer(0, site);
      await use(server);
      server.close();
      rmSync(site, { recursive: true });
    },
    { scope: "worker" },
  ],

  async page({ page, server }, use) {
    await page.goto(server.url);
    await expect(field(live(page), "Email")).toBeVisible();
    await use(page);
  },
});

/** Replaces an editor's text. */
export async function paste(page, text, name) {
  await editor(page, name).press("ControlOrMeta+a");
  await editor(page, name).evaluate((node, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    node.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}
