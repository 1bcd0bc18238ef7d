// Editing a file in the playground.
import { readFileSync } from "node:fs";
import axeCore from "axe-core";
import { axe, expect, field } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";
import { editor, live, paste, region, test } from "./playground-page.js";

const CONFIG = `# The kiln's controller
name: 'Big kiln'   # as on its door

firing:
  # Celsius
  peak: 1220
  ramp: 1.50
`;
const EDITED = CONFIG.replace("1220", "1260");
const SCHEMA = JSON.stringify(
  object({ name: TEXT, firing: object({ peak: { title: "Top heat", type: "integer", maximum: 1300 } }) }),
);
const PAIR = { "kiln.yaml": CONFIG, "kiln.json": SCHEMA };
const FILE_TEXT = "Text of the file";

/** Made by version 0.1.0, for a town of Zürich in GOV.UK's theme and in German. */
const RELEASED_LINK =
  "#share=eJwti8sNAyEMBXt5ZyqglMgXa_GClfAReBNFiM5yS2PRKnt7mpk3EWTXoqa1wGMSWq9NuqkMgp8Eq69yrXcTgicM61oiYa0Fh8DG_-uVEm7fT9ctEU6_157Z4DG2JJnhYEmywCPW53GHw4NLPDieKAjWDyTcMuE";

const text = (page) => editor(page, FILE_TEXT);
const box = (page, name) =>
  live(page).getByRole("textbox", { name }).and(live(page).locator(":not([data-action=key])"));
const peak = (page) => box(page, "Top heat");
const status = (page) => region(page, "File").getByRole("status");
const question = (page) => page.getByRole("alertdialog");

const choose = (page, files) =>
  page
    .locator("#files")
    .setInputFiles(
      Object.entries(files).map(([name, content]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) })),
    );

async function open(page, files) {
  await choose(page, files);
  await expect(page.locator("#notice")).toContainText(Object.keys(files)[0]);
}

async function saved(page, act = () => button(page, "Save").click()) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

async function editPair(page) {
  await open(page, PAIR);
  await peak(page).fill("1260");
  await expect(status(page)).toHaveText("Unsaved changes");
}

/** The page questions a reload until its work is stored, which takes a moment. */
const stored = (page) =>
  expect.poll(() => page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true })))).toBe(true);

async function reload(page) {
  await stored(page);
  await page.reload();
}

/** Makes the picker and drops give a handle for kiln.yaml, whose content is `disk.text`. */
const useHandle = (page) =>
  page.evaluate((text) => {
    const disk = (globalThis.disk = { text });
    // On a prototype, so that the handle can be stored as a real one can.
    const handle = Object.create({
      kind: "file",
      getFile: async () => new File([disk.text], "kiln.yaml"),
      async createWritable() {
        if (disk.isLocked) throw new Error("It is locked.");
        let written;
        return {
          write: async (bytes) => (written = bytes),
          close: async () => (disk.text = new TextDecoder().decode(written)),
        };
      },
    });
    globalThis.showOpenFilePicker = async () => [handle];
    DataTransferItem.prototype.getAsFileSystemHandle = async () => handle;
  }, CONFIG);
const onDisk = (page) => page.evaluate(() => globalThis.disk.text);

for (const [order, batches] of Object.entries({
  together: [PAIR],
  "config first": [{ "kiln.yaml": CONFIG }, { "kiln.json": SCHEMA }],
  "schema first": [{ "kiln.json": SCHEMA }, { "kiln.yaml": CONFIG }],
}))
  test(`a commented YAML file and its schema, opened ${order}, are saved with one line changed`, async ({ page }) => {
    for (const files of batches) await open(page, files);
    await expect(status(page)).toHaveText("No changes");
    await peak(page).fill("1260");
    expect(await saved(page)).toMatchObject({ name: "kiln.yaml", text: EDITED });
    await expect(status(page)).toHaveText("No changes");
  });

for (const [kind, encode] of Object.entries({
  "CRLF and a byte-order mark": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "mixed line ends": (text) => Buffer.from(text.replace(/(door|Celsius)\n/g, "$1\r\n")),
}))
  test(`a file keeps its ${kind}, through edits on both sides and a reload`, async ({ page }) => {
    await open(page, { ...PAIR, "kiln.yaml": encode(CONFIG) });
    await expect(status(page)).toHaveText("No changes");
    await text(page).press("ControlOrMeta+End");
    await page.keyboard.insertText("cone: 6\n");
    await peak(page).fill("1260");
    await reload(page);
    await expect(peak(page)).toHaveValue("1260");
    await expect(page.locator(".cm-changedLine")).toHaveText(["peak: 1260", "cone: 6"]);
    const { name, bytes } = await saved(page, () => peak(page).press("ControlOrMeta+s"));
    expect([name, bytes]).toEqual(["kiln.yaml", encode(`${EDITED}cone: 6\n`)]);
  });

test("a config alone gets an inferred schema, which follows its text", async ({ page }) => {
  await open(page, { "kiln.yaml": `${CONFIG}owner:\n` });
  await expect(page.getByText("Inferred from the file")).toBeVisible();
  await box(page, "Peak").fill("1260");
  expect((await saved(page)).text).toBe(`${EDITED}owner:\n`);
  await paste(page, CONFIG.replace("1220", "very hot"), FILE_TEXT);
  await expect(box(page, "Peak")).toHaveValue("very hot");
  await expect(region(page, "Errors")).toContainText("Valid");
});

test("each side follows the other, and keeps its focus, caret and scroll position", async ({ page }) => {
  await open(page, { ...PAIR, "kiln.yaml": CONFIG + "# more\n".repeat(200) });
  const scroller = region(page, "File").locator(".cm-scroller");
  await text(page).press("ControlOrMeta+Home");
  for (const key of [...Array(5).fill("ArrowDown"), "End", "Backspace", "5"]) await page.keyboard.press(key);
  await expect(peak(page)).toHaveValue("1225");
  await expect(text(page)).toBeFocused();

  await scroller.evaluate((node) => (node.scrollTop = 60));
  await box(page, "Name").press("Home");
  await page.keyboard.type("My ");
  await expect(text(page)).toContainText("'My Big kiln'");
  await page.keyboard.type("own ");
  await expect(text(page)).toContainText("'My own Big kiln'");
  expect(await scroller.evaluate((node) => node.scrollTop)).toBeGreaterThanOrEqual(60);

  await text(page).focus();
  await page.keyboard.type("0");
  await expect(peak(page)).toHaveValue("12250");
  await expect(page.locator(".cm-deletedChunk")).toHaveText([/'Big kiln'/, /peak: 1220/]);
});

test("a value that is cleared and typed again leaves the file as it was", async ({ page }) => {
  await open(page, PAIR);
  await peak(page).fill("");
  await expect(status(page)).toHaveText("Unsaved changes");
  await peak(page).fill("1220");
  await expect(status(page)).toHaveText("No changes");
});

test("a mistake in the text shows its line, pauses the form and is kept", async ({ page }) => {
  const broken = EDITED.replace("  ramp", "\tramp");
  await open(page, PAIR);
  await paste(page, broken, FILE_TEXT);
  await expect(text(page)).toHaveAccessibleDescription(/kiln\.yaml.*line 7/);
  await expect(live(page).locator("[inert]")).toHaveCount(1);
  await reload(page);
  await expect(page.getByText("The form is paused")).toBeVisible();
  expect((await saved(page)).text).toBe(broken);
  await paste(page, EDITED, FILE_TEXT);
  await expect(peak(page)).toHaveValue("1260");
  await expect(live(page).locator("[inert]")).toHaveCount(0);
});

test("a change that cannot be written is said, and is not left out of a save unasked", async ({ page }) => {
  // YAML allows a plain key of 1,024 characters at most.
  const key = "k".repeat(2000);
  const schema = object({ name: TEXT, [key]: { ...TEXT, title: "Long" } }, { required: [key] });
  await open(page, { "kiln.json": JSON.stringify(schema), "kiln.yaml": "name: Big\n" });
  await box(page, "Long").fill("x");
  await expect(region(page, "Form").getByRole("alert")).toContainText(/not in kiln\.yaml.*cannot be written/);
  await button(page, "Save").click();
  await expect(question(page)).toContainText("could not be written");
  await page.frames()[1].evaluate(axeCore.source);
  expect(await axe(page)).toEqual([]);
  await button(page, "Cancel").click();
  await button(live(page), "Undo").click();
  await expect(status(page)).toHaveText("No changes");
  await expect(region(page, "Form").getByRole("alert")).toBeEmpty();
});

test("a broken schema does not keep the file from being edited", async ({ page }) => {
  await open(page, { ...PAIR, "kiln.json": '{ "$ref": "#/nowhere" }' });
  await expect(region(page, "Definition").getByRole("alert")).toContainText("nowhere");
  await box(page, "Peak").fill("1260");
  expect((await saved(page)).text).toBe(EDITED);
});

test("a wrong guess is corrected, and gives back what it displaced", async ({ page }) => {
  await open(page, { "kiln.json": SCHEMA });
  await open(page, { "odd.yaml": "properties: {}\nname: Odd\n" });
  await button(page, "Edit as the file").click();
  await expect(box(page, "Name")).toHaveValue("Odd");
  await expect(region(page, "Definition")).toContainText("kiln.json");

  await open(page, { "plain.yaml": "title: Anything\n" });
  await button(page, "Use as the definition").click();
  await expect(region(page, "Definition")).toContainText("plain.yaml");
  await expect(region(page, "File")).toContainText("odd.yaml");
});

test("unsaved changes are not replaced without a question", async ({ page }) => {
  await editPair(page);
  for (const replace of [
    () => choose(page, { "other.yaml": "name: Other\n" }),
    () => field(page, "Example").selectOption("MSON form"),
    () => button(page, "Close file").click(),
  ]) {
    await replace();
    await expect(question(page)).toContainText("kiln.yaml has unsaved changes");
    await button(page, "Cancel").click();
    await expect(peak(page)).toHaveValue("1260");
  }
  await choose(page, { "other.yaml": "name: Other\n" });
  await button(page, "Discard them").click();
  await expect(box(page, "Name")).toHaveValue("Other");
});

for (const way of ["picked", "dropped"])
  test(`a ${way} file is saved in place`, async ({ page }) => {
    await useHandle(page);
    if (way === "picked") await button(page, "Open files").click();
    else {
      const dataTransfer = await page.evaluateHandle((text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], "kiln.yaml"));
        return transfer;
      }, CONFIG);
      await editor(page).dispatchEvent("drop", { dataTransfer });
    }
    await box(page, "Peak").fill("1260");
    await page.keyboard.press("ControlOrMeta+s");
    await expect(page.getByText("Saved kiln.yaml.")).toBeVisible();
    expect(await onDisk(page)).toBe(EDITED);
  });

test("saving in place asks before it replaces another program's changes, and offers a download if it fails", async ({
  page,
}) => {
  await useHandle(page);
  await button(page, "Open files").click();
  await box(page, "Peak").fill("1260");
  await page.evaluate(() => Object.assign(globalThis.disk, { text: "name: Theirs\n", isLocked: true }));
  await button(page, "Save").click();
  await expect(question(page)).toContainText("changed by something else");
  await button(page, "Save anyway").click();
  await expect(question(page)).toContainText("It is locked.");
  expect((await saved(page, () => button(page, "Download it").click())).text).toBe(EDITED);
  expect(await onDisk(page)).toBe("name: Theirs\n");
});

test("a file of several documents offers each, and keeps the edits to all", async ({ page }) => {
  const both = "kind: Kiln\nheat: 1\n---\n# The second\nkind: Wheel\nspeed: 2\n";
  await open(page, { "studio.yaml": both });
  await box(page, "Heat").fill("3");
  await field(page, "Document").selectOption("2: Wheel");
  await box(page, "Speed").fill("4");
  await reload(page);
  await expect(box(page, "Speed")).toHaveValue("4");
  expect((await saved(page)).text).toBe(both.replace("1", "3").replace("2", "4"));
});

test("an OpenAPI document in YAML offers its operations and schemas, and the pick outlasts a reload", async ({
  page,
}) => {
  const api = `openapi: 3.0.3
info: { title: Studio, version: "1" }
paths:
  /glazes:
    post:
      requestBody: { content: { application/json: { schema: { properties: { colour: { type: string } } } } } }
components:
  schemas:
    Kiln: { properties: { shelves: { type: integer } } }
`;
  await open(page, { "studio.yaml": api });
  await expect(field(page, "Form for").getByRole("option")).toHaveText(["POST /glazes", "Kiln"]);
  await expect(box(page, "Colour")).toBeVisible();
  await field(page, "Form for").selectOption("Kiln");
  await box(page, "Shelves").fill("3");
  await reload(page);
  await expect(box(page, "Shelves")).toHaveValue("3");
});

test("a CRD offers its versions, and a config's apiVersion picks one", async ({ page }) => {
  const version = (name, title, storage) => ({
    name,
    served: true,
    storage,
    schema: { openAPIV3Schema: object({ spec: object({ peak: { type: "integer", title } }) }) },
  });
  const versions = [version("v1", "New heat", true), version("v1beta1", "Old heat", false)];
  const spec = { group: "example.org", names: { kind: "Kiln" }, scope: "Namespaced", versions };
  await open(page, {
    "kilns.json": JSON.stringify({ apiVersion: "apiextensions.k8s.io/v1", kind: "CustomResourceDefinition", spec }),
  });
  await expect(field(page, "Form for")).toHaveValue("v1");
  await open(page, {
    "big.yaml": "apiVersion: example.org/v1beta1\nkind: Kiln\nmetadata: { name: big }\nspec: { peak: 9 }\n",
  });
  await expect(box(page, "Old heat")).toHaveValue("9");
  await field(page, "Form for").selectOption("v1");
  await expect(box(page, "New heat")).toHaveValue("9");
  await expect(status(page)).toHaveText("No changes");
});

test("of several documents, the one that a CRD describes is shown first", async ({ page }) => {
  const versions = [{ name: "v1", served: true, storage: true, schema: { openAPIV3Schema: object({ peak: TEXT }) } }];
  const spec = { group: "example.org", names: { kind: "Kiln" }, versions };
  await open(page, {
    "all.yaml": "apiVersion: v1\nkind: Secret\n---\napiVersion: example.org/v1\nkind: Kiln\npeak: hot\n",
  });
  await open(page, {
    "kilns.json": JSON.stringify({ apiVersion: "apiextensions.k8s.io/v1", kind: "CustomResourceDefinition", spec }),
  });
  await expect(field(page, "Document")).toHaveValue("2: Kiln");
  await expect(box(page, "Peak")).toHaveValue("hot");
});

test("a file of comments alone can be filled in", async ({ page }) => {
  await open(page, {
    "kiln.json": JSON.stringify(object({ name: TEXT }, { required: ["name"] })),
    "kiln.yaml": "# To do\n",
  });
  await expect(status(page)).toHaveText("No changes");
  await box(page, "Name").fill("Small");
  expect((await saved(page)).text).toBe("# To do\nname: Small\n");
});

test("a long integer is warned of, and kept", async ({ page }) => {
  await open(page, { "order.json": '{ "id": 12345678901234567891, "size": 1 }' });
  await expect(page.getByText("1 import warning")).toBeVisible();
  await box(page, "Size").fill("2");
  expect((await saved(page)).text).toBe('{ "id": 12345678901234567891, "size": 2 }');
});

test("a file too large for localStorage outlasts a reload", async ({ page }) => {
  const padding = `# ${"x".repeat(998)}\n`.repeat(6000);
  await open(page, { ...PAIR, "kiln.yaml": CONFIG + padding });
  await peak(page).fill("1260");
  await reload(page);
  await expect(peak(page)).toHaveValue("1260");
  expect((await saved(page)).text === EDITED + padding).toBe(true);
});

test("a failure to store the work is said", async ({ page }) => {
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("The disk is full.", "QuotaExceededError");
    };
  });
  await editPair(page);
  await expect(page.getByText("a reload would lose it. The disk is full.")).toBeVisible();
});

test("a released link opens, but asks first if that would replace stored work", async ({ page, server }) => {
  await editPair(page);
  await stored(page);
  await page.goto("about:blank");
  await page.goto(server.url + RELEASED_LINK);
  await expect(question(page)).toContainText("unsaved changes to kiln.yaml");
  await button(page, "Cancel").click();
  await expect(peak(page)).toHaveValue("1260");

  const other = await page.context().newPage();
  await other.goto(server.url + RELEASED_LINK);
  await button(other, "Discard and open").click();
  await expect(box(other, "Town")).toHaveValue("Zürich");
  await expect(box(other, "Town")).toHaveClass(/govuk-input/);
  await expect(field(other, "Language")).toHaveValue("de");
  await reload(page);
  await expect(peak(page)).toHaveValue("1260");
});

test("a link carries the open file", async ({ page, browser }) => {
  await editPair(page);
  await button(page, "Share").click();
  await expect(page.getByText("It holds all of kiln.yaml")).toBeVisible();
  const other = await browser.newPage();
  await other.goto(page.url());
  await expect(peak(other)).toHaveValue("1260");
  expect(await saved(other)).toMatchObject({ name: "kiln.yaml", text: EDITED });
  await other.close();
});

test("the gallery's file is accessible with a change marked, in light and dark, and fits a phone", async ({ page }) => {
  await field(page, "Example").selectOption("YAML config and schema");
  await box(page, "Port").fill("9090");
  await expect(button(page, "Show 1 change")).toBeVisible();
  await page.frames()[1].evaluate(axeCore.source);
  expect(await axe(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 360, height: 740 });
  await button(page, "Show definition").click();
  expect(await axe(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  await button(page, "Close file").click();
  expect(await axe(page)).toEqual([]);
});

test("a new YAML file is filled in through the definition, and outlasts a reload", async ({ page }) => {
  await open(page, { "kiln.json": JSON.stringify({ ...object({ name: TEXT }), required: ["name"] }) });
  await button(page, "New YAML file").click();
  await expect(status(page)).toHaveText("No changes");
  await box(page, "Name").fill("Big kiln");
  await expect(status(page)).toHaveText("Unsaved changes");
  await reload(page);
  expect(await saved(page)).toMatchObject({ name: "new.yaml", text: "name: Big kiln\n" });
});

test("a new YAML file asks before it replaces answers", async ({ page }) => {
  await field(live(page), "Email").fill("kiln@example.com");
  await button(page, "New YAML file").click();
  await button(question(page), "Cancel").click();
  await expect(field(live(page), "Email")).toHaveValue("kiln@example.com");
  await button(page, "New YAML file").click();
  await button(question(page), "Discard them").click();
  await expect(box(page, "Email")).toHaveValue("");
  await expect(page.locator("#file-name")).toHaveText("new.yaml");
});
