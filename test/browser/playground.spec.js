import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import axeCore from "axe-core";
import { axe, expect, field } from "./fixtures.js";
import { button, picker } from "./helpers.js";
import { editor, live, paste, region, test } from "./playground-page.js";

const SEATS = '{ "properties": { "seats": { "type": "integer", "maximum": 10 } } }';

const guess = (page) => field(page, "Read as").locator("option:checked");
const output = async (page) => JSON.parse(await region(page, "Data").locator("pre").textContent());

async function save(page, name, path) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  await download.saveAs(path);
  return path;
}

test("a pasted schema is a live form, which outlasts a mistake in its text", async ({ page }) => {
  await paste(page, SEATS);
  await expect.poll(() => output(page)).toEqual({});
  await paste(page, '{ "seats": 3, } // with a comment', "Data to load");
  await expect(field(live(page), "Seats")).toHaveValue("3");
  await field(live(page), "Seats").fill("11");
  expect(await output(page)).toEqual({ seats: 11 });
  await region(page, "Errors").getByRole("button", { name: "/seats" }).click();
  await expect(field(live(page), "Seats")).toBeFocused();

  await paste(page, '{\n  "title": "A",\n  oops\n}');
  await expect(editor(page)).toHaveAccessibleDescription(/line 3, column 3/);
  await expect(page.locator(".cm-lintRange-error")).toHaveText("oops");
  await paste(page, '{ "type": "Object ", "properties": { "a": {} } }');
  await expect(editor(page)).toHaveAccessibleDescription(/#\/type/);
  await paste(page, '{ "$ref": "#/nowhere" }');
  await expect(editor(page)).toHaveAccessibleDescription(/nowhere/);
  await expect(field(live(page), "Seats")).toHaveValue("11");
});

test("each format is recognised, and the guess can be overridden", async ({ page }) => {
  for (const [example, format, text] of [
    ["Allotment application, in steps", "JSON Schema", "About you"],
    ["A plain JSON document", "JSON document", "Customer"],
    ["Form Builder service", "Form Builder", "It takes about 2 minutes."],
    ["MSON form", "MSON", "Monthly gift"],
    ["json-form shorthand", "Shorthand", "How to make it"],
    ["mithril-ui-form fields", "mithril-ui-form", "Lent to someone"],
  ]) {
    await field(page, "Example").selectOption(example);
    await expect(guess(page)).toHaveText(`${format} (detected)`);
    await expect(live(page).locator("body")).toContainText(text);
  }
  await expect(page.getByRole("list", { name: "Import warnings" })).toContainText("/0/icon");
  await field(page, "Read as").selectOption("JSON document");
  expect(await output(page)).toHaveLength(5);

  await page.getByRole("tab", { name: "Design" }).click();
  await button(page, "Convert to JSON Schema").click();
  await expect(field(page, "Field to edit")).toContainText("each item › label");
  expect(await output(page)).toHaveLength(5);
});

test("files are opened and dropped as people save them", async ({ page }) => {
  const open = (buffer) =>
    page.locator("#files").setInputFiles({ name: "a.json", mimeType: "application/json", buffer });
  await open(Buffer.from('\ufeff// Mine\r\n{ "town": "Zürich", }', "utf16le"));
  await expect(field(live(page), "Town")).toHaveValue("Zürich");
  await open(Buffer.from('{ "town": "Málaga" }', "latin1"));
  await expect(page.getByText(/Nothing was opened.*a\.json.*save it as UTF-8/)).toBeVisible();

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "seats.json"));
    return transfer;
  }, SEATS);
  await button(page, "Close file").click();
  await editor(page).dispatchEvent("drop", { dataTransfer });
  await expect(field(live(page), "Seats")).toBeVisible();
});

test("a theme and a language keep the answers, and travel in the link and the downloads", async ({ page }, info) => {
  const title = "</script><!-- `${a}` \\";
  await paste(page, JSON.stringify({ properties: { seats: { type: "integer", maximum: 10, title } } }));
  await field(live(page), title).fill("11");
  await field(page, "Theme").selectOption("GOV.UK");
  await field(page, "Language").selectOption("de");
  await expect(live(page).getByRole("textbox")).toHaveCSS("border-top-width", "2px");
  await expect(region(page, "Errors")).toContainText("höchstens");
  const data = await save(page, "Download data", info.outputPath("data.json"));
  expect(JSON.parse(readFileSync(data, "utf8"))).toEqual({ seats: 11 });
  const file = await save(page, "Download page", info.outputPath("form.html"));

  await button(page, "Share").click();
  await expect(page).toHaveURL(/#share=/);
  const link = page.url();
  await page.goto(pathToFileURL(file).href);
  await expect(page.getByLabel(title)).toHaveCSS("border-top-width", "2px");
  await page.goto(link);
  await expect(live(page).getByLabel(title)).toHaveClass(/govuk-input/);
  await expect(field(page, "Language")).toHaveValue("de");
  await page.goto(link.slice(0, -9));
  await expect(page.getByText("This link is damaged")).toBeVisible();
});

test("the design tab edits fields and conditions, and keeps what it does not show", async ({ page }) => {
  await paste(
    page,
    '{ // Mine\n"properties": { "kind": { "type": "string" }, "pet": { "type": "string", "x-own": 1.0, "x-form": { "class": "wide" } } } }',
  );
  await expect(field(live(page), "Pet")).toBeVisible();
  await page.getByRole("tab", { name: "Design" }).click();
  await field(page, "Field to edit").selectOption("pet");
  await field(page, "Title").fill("Name of the dog");
  await field(page, "Required").check();
  await page.getByRole("tab", { name: "Conditions" }).click();
  await picker(page.locator('[data-path="/show"]')).selectOption("Compare a value");
  await page.locator('[data-path="/show/path"] input').fill("kind");
  await expect(page.getByText("Not applied yet")).toBeVisible();
  await picker(page.locator('[data-path="/show/equals"]')).selectOption("Text");
  await page.locator('[data-path="/show/equals"]').getByRole("textbox").fill("dog");
  expect(await axe(page)).toEqual([]);

  await field(page, "Field to edit").selectOption("kind");
  await field(page, "Key").fill("animal");
  await button(page, "Add a field").click();
  await button(page, "Move up").click();
  await expect(field(live(page), "Field1")).toBeVisible();
  await button(page, "Remove field").click();
  await expect(field(live(page), "Field1")).toBeHidden();
  await expect(field(live(page), "Name of the dog")).toBeHidden();
  await field(live(page), "Animal").fill("dog");
  await expect(field(live(page), "Name of the dog")).toBeVisible();

  await page.getByRole("tab", { name: "Code" }).click();
  await expect(editor(page)).toContainText(/\/\/ Mine.*"x-own": 1\.0/);
  expect(await editor(page).evaluate((node) => Formloom.parseJson(node.innerText))).toEqual({
    properties: {
      animal: { type: "string" },
      pet: {
        type: "string",
        title: "Name of the dog",
        "x-own": 1,
        "x-form": { class: "wide", show: { path: "animal", equals: "dog" } },
      },
    },
    required: ["pet"],
  });
});

test("the design tab edits the fields of branches and conditionals", async ({ page }) => {
  const schema = (kind, barks) => ({
    allOf: [{ properties: { [kind]: { type: "string" } } }],
    if: { required: [kind] },
    then: { properties: { barks } },
  });
  await paste(page, JSON.stringify(schema("kind", { type: "boolean" })));
  await expect(field(live(page), "Kind")).toBeVisible();
  await page.getByRole("tab", { name: "Design" }).click();
  await field(page, "Field to edit").selectOption("allOf 1 › kind");
  await field(page, "Key").fill("animal");
  await field(page, "Key").blur();
  await field(page, "Field to edit").selectOption("then › barks");
  await field(page, "Title").fill("It barks");
  await page.getByRole("tab", { name: "Code" }).click();
  const edited = await editor(page).evaluate((node) => Formloom.parseJson(node.innerText));
  expect(edited).toEqual(schema("animal", { type: "boolean", title: "It barks" }));
});

test("a document is not changed without a word", async ({ page }) => {
  await paste(page, '{\n"id": 12345678901234567891, "size": 1000000000000000000000 }');
  const warnings = page.getByRole("list", { name: "Import warnings" }).getByRole("listitem");
  await expect(warnings).toHaveText([/^line 2 12345678901234567891 .* becomes 12345678901234567000/]);
  await paste(page, '"42"');
  await expect.poll(() => output(page)).toBe("42");
  await expect(page.locator("#verdict")).toHaveText("Valid");
});

test("it is accessible in light and dark, and fits a phone", async ({ page }) => {
  await page.frames()[1].evaluate(axeCore.source);
  expect(await axe(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 360, height: 740 });
  expect(await axe(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

test("the server gives out the pages and the build, and nothing else of the project", async ({ page, server }) => {
  const status = async (path) => (await page.request.get(server.url + path)).status();
  expect(await status("examples/basic.html")).toBe(200);
  expect(await status("dist/missing.js")).toBe(404);
  expect(await status("package.json")).toBe(404);
  expect(await status("dist/..%2Fpackage.json")).toBe(404);
});
