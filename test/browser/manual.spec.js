// The built site: the manual beside the playground, in a folder that the build was not told of.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildManual } from "../../scripts/manual.js";
import { startServer } from "../../scripts/server.js";
import { buildSite } from "../../scripts/site.js";
import { axe, expect, field, test as base } from "./fixtures.js";
import { button } from "./helpers.js";

const BASE = "some/folder/";

const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const host = mkdtempSync(join(tmpdir(), "formloom-host-"));
      const folder = join(host, BASE);
      await Promise.all([buildSite(folder), buildManual(folder)]);
      const server = await startServer(0, host);
      await use({ folder, url: server.url + BASE });
      server.close();
      rmSync(host, { recursive: true });
    },
    { scope: "worker", timeout: 240_000 },
  ],

  async page({ page, site }, use) {
    const strays = [];
    const isOutside = ({ protocol, href }) => protocol.startsWith("http") && !href.startsWith(site.url);
    await page.route(isOutside, (route) => {
      strays.push(route.request().url());
      return route.abort();
    });
    page.on("response", (response) => response.status() >= 400 && strays.push(response.url()));
    await use(page);
    expect(strays, "requests that leave the site or find nothing").toEqual([]);
  },
});

// In one worker, so that the site is built once.
test.describe.configure({ mode: "default" });

const heading = (scope, name) => scope.getByRole("heading", { name });
const shown = (example, label) => async () => JSON.parse((await example.getByLabel(label).textContent()) || "null");

async function openGuide(page, site, name) {
  await page.goto(`${site.url}docs/guides/${name}.html`);
  return page.getByTitle("Live example").contentFrame();
}

test("every link and picture leads somewhere, and the index lists every page", ({ site }) => {
  const read = (url) => readFileSync(fileOf(url), "utf8");
  const fileOf = ({ pathname }) => join(site.folder, pathname.slice(BASE.length + 1).replace(/(^|\/)$/, "/index.html"));
  const targetsOf = (page) =>
    [...read(page).matchAll(/<(?:a|img|link|script)\b[^>]*? (?:href|src)="([^"]*)"/g)]
      .map(([, address]) => new URL(address, page))
      .filter(({ origin }) => origin === page.origin);
  const leadsSomewhere = (url) =>
    url.href.startsWith(site.url) &&
    existsSync(fileOf(url)) &&
    (!url.hash || read(url).includes(` id="${decodeURIComponent(url.hash.slice(1))}"`));

  const pages = readdirSync(join(site.folder, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".html") && !name.startsWith("live") && name !== "index.html")
    .map((name) => new URL(`docs/${name}`, site.url));
  const index = new URL("docs/", site.url);
  expect(pages.length).toBeGreaterThan(30);
  expect(targetsOf(index).map(String)).toEqual(expect.arrayContaining(pages.map(String)));

  const deadLinks = (page) => targetsOf(page).flatMap((url) => (leadsSomewhere(url) ? [] : `${page} to ${url}`));
  expect([index, ...pages].flatMap(deadLinks)).toEqual([]);
});

test("a reader goes from the playground through the manual and its search, and back", async ({ page, site }) => {
  await page.goto(site.url);
  await page.getByRole("link", { name: "Manual" }).click();
  await page.getByRole("main").getByRole("link", { name: "Conditions" }).click();
  await expect(field(page.getByTitle("Live example").contentFrame(), "Candles")).toBeVisible();

  // These links were drawn for a page in another folder.
  await page.getByRole("navigation", { name: "Sidebar" }).getByRole("link", { name: "Introduction" }).click();
  await expect(page.getByRole("img", { name: "A booking form" })).not.toHaveJSProperty("naturalWidth", 0);

  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("discriminators");
  await page.getByRole("link", { name: /OpenAPI.*Discriminators/ }).click();
  await expect(page).toHaveURL(`${site.url}docs/openapi.html#discriminators`);
  await expect(heading(page, "Discriminators")).toBeInViewport();

  await page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: "Playground" }).click();
  await expect(heading(page, "Formloom playground")).toBeVisible();
});

test("placeholders are shown as they are written, and a linked source file opens", async ({ page, site }) => {
  await page.goto(`${site.url}docs/x-form.html`);
  await expect(page.getByText("{{path}}", { exact: true }).first()).toBeVisible();
  const address = await page
    .locator('a[href*="source/examples/"]')
    .first()
    .evaluate((link) => link.href);
  expect(await (await page.request.get(address)).text()).toContain("Formloom.create");
});

test("the first form refuses an empty booking, and submits a good one", async ({ page, site }) => {
  const example = await openGuide(page, site, "first-form");
  await button(example, "Book").click();
  await expect(field(example, "Full name")).toHaveAccessibleDescription(/required/);
  await field(example, "Full name").fill("Ada");
  await field(example, "Email address").fill("ada@example.com");
  await field(example, "Places").fill("2");
  await example.getByRole("radio", { name: "Morning" }).check();
  await button(example, "Book").click();
  await expect
    .poll(shown(example, "Submitted data"))
    .toEqual({ name: "Ada", email: "ada@example.com", places: 2, session: "Morning" });
});

test("the cake order follows its conditions, and remembers an address", async ({ page, site }) => {
  const example = await openGuide(page, site, "conditions");
  const choose = (name) => example.getByRole("radio", { name, exact: true }).check();
  const weddingCake = example.getByRole("radio", { name: "Wedding cake" });
  await expect(weddingCake).toBeVisible();
  await choose("Delivery");
  await expect(weddingCake).toBeHidden();
  await field(example, "Address").fill("1 Mill Lane");
  await choose("Collection");
  await expect.poll(shown(example, "Data")).toEqual({ method: "Collection" });
  await choose("Delivery");

  await choose("Cupcake");
  await field(example, "Candles").fill("3");
  await field(example, "Candles").blur();
  await expect(field(example, "Candles")).toHaveAccessibleDescription(/holds one candle/);
  await choose("Sponge");
  await field(example, "This is a gift").check();
  await field(example, "Words for the card").fill("Hooray");
  await expect
    .poll(shown(example, "Data"))
    .toEqual({ method: "Delivery", address: "1 Mill Lane", cake: "Sponge", candles: 3, isGift: true, card: "Hooray" });
});

test("the allotment application survives a reload, takes its extra step and is sent", async ({ page, site }) => {
  const example = await openGuide(page, site, "multi-page");
  await field(example, "Full name").fill("Ada");
  await field(example, "Email address").fill("ada@example.com");
  await button(example, "Continue").click();
  await example.getByRole("radio", { name: "Half" }).check();
  await page.reload();
  await example.getByRole("checkbox", { name: "I want to keep hens" }).check();
  await button(example, "Continue").click();
  await field(example, "How many hens?").fill("3");
  await button(example, "Continue").click();
  await expect(heading(example, "Check your answers")).toBeVisible();
  await button(example, "Submit").click();
  await expect(example.getByText("We will write to ada@example.com.")).toBeVisible();
  await expect
    .poll(shown(example, "Submitted data"))
    .toEqual({ name: "Ada", email: "ada@example.com", size: "Half", keepsHens: true, hens: 3 });

  await page.reload();
  await expect(field(example, "Full name")).toHaveValue("");
});

test("the admin screen shows the server's error, and saves a cleared note as null", async ({ page, site }) => {
  const example = await openGuide(page, site, "admin-screen");
  await field(example, "Code").fill("MUG-2");
  await button(example, "Save").click();
  await expect(field(example, "Code")).toHaveAccessibleDescription(/Another product has this code/);
  await field(example, "Code").fill("MUG-3");
  await field(example, "Note").clear();
  await button(example, "Save").click();
  await expect
    .poll(shown(example, "Saved record"))
    .toEqual({ id: 7, name: "Blue mug", code: "MUG-3", price: 12.5, note: null });
});

test("the config editor downloads the file with only the edited value changed", async ({ page, site }) => {
  const example = await openGuide(page, site, "config-editor");
  const text = example.getByRole("group", { name: "shop.yaml" });
  await expect(text).toContainText("tag: '4.1.0' # pinned");
  const expected = (await text.textContent()).replace("4.1.0", "4.2.0");
  await field(example, "Tag").fill("4.2.0");
  await expect(text).toHaveJSProperty("textContent", expected);

  const [download] = await Promise.all([page.waitForEvent("download"), button(example, "Download").click()]);
  expect(download.suggestedFilename()).toBe("shop.yaml");
  expect(readFileSync(await download.path(), "utf8")).toBe(expected);
});

test("the donation widget takes a preset or a typed amount, and gets the form's errors", async ({ page, site }) => {
  const example = await openGuide(page, site, "own-widgets");
  const amount = field(example, "Amount in pounds");
  await amount.fill("1");
  await button(example, "Donate").click();
  await expect(amount).toHaveAccessibleDescription(/2/);
  await button(example, "£10").click();
  await expect(amount).toHaveValue("10");
  await expect(example.getByRole("button", { pressed: true })).toHaveText("£10");
  await amount.fill("12.5");
  await expect(example.getByRole("button", { pressed: true })).toHaveCount(0);
  await button(example, "Donate").click();
  await expect.poll(shown(example, "Submitted data")).toEqual({ pounds: 12.5 });

  await page.goto(`${site.url}docs/live/own-widgets.html`);
  expect(await axe(page)).toEqual([]);
});
