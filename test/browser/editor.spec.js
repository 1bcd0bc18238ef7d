import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const SCHEMA = object({
  name: { ...TEXT, description: "What the service is called. It appears in every log line." },
  replicas: { type: "integer", minimum: 1, default: 1 },
  note: { type: ["string", "null"] },
  image: object({ repository: TEXT, tag: TEXT, pullPolicy: { enum: ["Always", "Never"] } }),
  probe: object({ http: object({ timeout: { type: "integer", description: "Seconds of patience." } }) }),
  routes: {
    type: "array",
    items: object({ name: TEXT, port: { type: "integer" }, token: { ...TEXT, writeOnly: true } }),
  },
  labels: { type: "object", additionalProperties: TEXT },
});

const DATA = {
  replicas: 2,
  name: "shop",
  image: { repository: "registry/shop", tag: "1.4" },
  routes: [
    { name: "web", port: 80, token: "opensesame" },
    { name: "admin", port: 8080 },
  ],
  labels: { team: "sales", tier: "front" },
};

const open = (mount, schema = SCHEMA, data = DATA, options = {}) =>
  mount(schema, { data, options: { editor: true, ...options }, bundle: "formloom.all.min.js" });

async function choose(page, label, item) {
  await button(page, `Actions for ${label}`).first().click();
  await page.getByRole("menuitem", { name: item }).click();
}

const shownPaths = (page) =>
  page.locator("[data-path]:visible").evaluateAll((wrappers) => wrappers.map(({ dataset }) => dataset.path).slice(1));
const searchBox = (page) => page.getByRole("searchbox");
const filter = (page, name) => page.getByRole("group", { name: "Which fields to show" }).getByRole("button", { name });

test("what is set comes first in the document's order, and the rest on request", async ({ mount, page }) => {
  const form = await open(mount);
  expect((await shownPaths(page)).filter((path) => path.lastIndexOf("/") === 0)).toEqual(
    Object.keys(DATA).map((key) => `/${key}`),
  );
  await expect(form.at("/name")).toContainText("What the service is called.");
  await expect(page.getByText("every log line")).toHaveCount(0);
  await choose(page, "Name", "About this field");
  await expect(page.getByRole("note")).toContainText("every log line");

  await button(page, "1 not set Image").click();
  await form.field("Pull policy").selectOption("Never");
  await expect(form.field("Pull policy")).toBeVisible();
  expect(await form.data()).toEqual({ ...DATA, image: { ...DATA.image, pullPolicy: "Never" } });
});

test("one search finds names, descriptions and values, set or not, and never a secret", async ({ mount, page }) => {
  const form = await open(mount);
  const find = async (query) => {
    await searchBox(page).fill(query);
    await searchBox(page).press("Enter");
    return shownPaths(page);
  };
  expect(await find("image.tag")).toEqual(["/image", "/image/tag"]);
  await expect(form.field("Tag")).toBeFocused();
  expect(await find("8080")).toEqual(["/routes", "/routes/1", "/routes/1/port"]);
  expect(await find("opensesame")).toEqual([]);
  await expect(page.getByText("0 fields found")).toBeVisible();
  expect(await find("patience")).toEqual(["/probe", "/probe/http", "/probe/http/timeout"]);
  await page.keyboard.type("5");
  await searchBox(page).press("Escape");
  await expect(form.at("/probe")).toContainText("http");
  expect((await form.data()).probe).toEqual({ http: { timeout: 5 } });
});

test("Changed shows each change with what it was, and each can be taken back", async ({ mount, page }) => {
  const form = await open(mount);
  await form.field("Tag").fill("2.0");
  await choose(page, "Routes 2", "Move up");
  await form.at("/routes/1").getByLabel("Port", { exact: true }).fill("81");
  await choose(page, "tier", "Remove");
  await filter(page, "Changed").click();
  expect(await shownPaths(page)).toEqual(expect.arrayContaining(["/image/tag", "/routes/1/port", "/labels"]));
  expect(await shownPaths(page)).not.toContain("/routes/0");
  await expect(form.at("/image/tag")).toContainText("Was 1.4");
  await expect(form.at("/routes/1/port")).toContainText("Was 80");
  await expect(form.at("/routes")).toContainText("Reordered");
  await expect(form.at("/labels")).toContainText("Removed: tier");
  for (const label of ["Tag", "Routes", "Labels"]) await choose(page, label, "Back to what was loaded");
  expect(await form.data()).toEqual(DATA);
  await expect(filter(page, "Changed")).toHaveText("Changed");
});

test("errors in loaded data show unasked, and Invalid lists them while they are mended", async ({ mount, page }) => {
  const form = await open(mount, SCHEMA, { ...DATA, replicas: 0 });
  await expect(form.field("Replicas")).toHaveAccessibleDescription(/must be 1 or more/);
  await filter(page, "Invalid 1").click();
  expect(await shownPaths(page)).toEqual(["/replicas"]);
  await form.field("Replicas").fill("3");
  await expect(filter(page, "Invalid")).toHaveText("Invalid");
  await expect(form.field("Replicas")).toBeFocused();
});

test("the menu gives the values that a control cannot, and only those that are allowed", async ({ mount, page }) => {
  const form = await open(mount, SCHEMA, { note: "x", replicas: 4, routes: [{ name: "web" }], labels: { a: "b" } });
  await button(page, "Actions for Replicas").click();
  await expect(page.getByRole("menuitem")).toHaveText([
    "Back to the default",
    "Edit as JSON",
    "About this field",
    "Remove",
  ]);
  await page.keyboard.press("Enter");
  await expect(button(page, "Actions for Replicas")).toBeFocused();
  await choose(page, "Note", "Set to empty text");
  expect((await form.data()).note).toBe("");
  await choose(page, "Note", "Set to null");
  await choose(page, "Labels", "Set to an empty group");
  await choose(page, "Routes 1", "Duplicate");
  await choose(page, "Document", "Add a key");
  await page.keyboard.type("extra");
  await page.keyboard.press("Enter");
  await page.keyboard.type("one");
  await page.keyboard.press("Shift+Enter");
  await page.keyboard.type("two");
  const routes = [{ name: "web" }, { name: "web" }];
  expect(await form.data()).toEqual({ note: null, replicas: 1, routes, labels: {}, extra: "one\ntwo" });
  await choose(page, "Note", "Remove");
  expect(await form.data()).not.toHaveProperty("note");
});

test("JSON typed into a part is one edit, and a mistake names its line and changes nothing", async ({
  mount,
  page,
}) => {
  const form = await open(mount);
  await choose(page, "Routes", "Edit as JSON");
  const box = page.getByLabel("Routes as JSON");
  await expect(box).toBeFocused();
  await expect(box).toHaveValue(/"token": "\(hidden 1\)"/);
  for (const [text, message] of [
    ['[\n{"name": "a"\n"port": 1}]', "Line 3 has a mistake"],
    ['[{"name": "a",\n"name": "b"}]', 'Line 2 repeats the key "name"'],
    ['[{"port": 12345678901234567891}]', "Line 1 has a number that cannot be stored exactly"],
  ]) {
    await box.fill(text);
    await button(page, "Apply").click();
    await expect(box).toHaveAccessibleDescription(new RegExp(message));
    expect(await form.data()).toEqual(DATA);
  }
  expect(await form.validate()).toBe(false);
  await searchBox(page).fill("replicas");
  await expect(box).toHaveCount(0);
  await searchBox(page).fill("");
  await expect(box).toHaveValue(/12345678901234567891/);
  await box.fill('[{"name": "first"}, {"name": "web", "token": "(hidden 1)"}]');
  await box.press("Control+Enter");
  await expect(box).toHaveCount(0);
  expect(await form.errors()).toEqual([]);
  expect((await form.data()).routes).toEqual([{ name: "first" }, { name: "web", token: "opensesame" }]);
  await button(page, "Undo").click();
  expect(await form.data()).toEqual(DATA);

  await choose(page, "Tag", "Edit as JSON");
  await page.getByLabel("Tag as JSON").fill('"3"');
  await searchBox(page).click();
  await expect(form.field("Tag")).toHaveValue("3");
});

test("a large document draws a little, and opens for focus, an error and scrolling", async ({ mount, page }) => {
  const routes = Array.from({ length: 600 }, (_, port) => ({ name: `route ${port}`, port }));
  const form = await open(mount, SCHEMA, { routes });
  expect((await shownPaths(page)).length).toBeLessThan(60);
  await expect(form.at("/routes/3")).toContainText("name: route 3, port: 3");
  await page.getByText("Show more (550)").scrollIntoViewIfNeeded();
  await expect(form.at("/routes/99")).toBeAttached();
  await page.evaluate(() => form.focus("/routes/400/port"));
  await expect(form.at("/routes/400").getByLabel("Port", { exact: true })).toBeFocused();
  expect((await shownPaths(page)).length).toBeLessThan(60);
  await page.evaluate(() => form.setErrors([{ path: "/routes/7/port", message: "Taken" }]));
  await form.summary.getByRole("link").click();
  await expect(form.at("/routes/7").getByLabel("Port", { exact: true })).toBeFocused();
});

test("data that comes after the form is drawn opens as loaded data does", async ({ mount, page }) => {
  await open(mount);
  const loaded = await shownPaths(page);
  await page.evaluate((data) => (form.render("#form"), form.setData(data)), DATA);
  expect(await shownPaths(page)).toEqual(loaded);
});

test("it works by keyboard alone", async ({ mount, page }) => {
  const form = await open(mount);
  await form.field("Replicas").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  const image = form.at("/image").getByRole("button", { name: "Image", exact: true });
  await expect(image).toBeFocused();
  await page.keyboard.press("ArrowLeft");
  await expect(form.at("/image")).toContainText("repository: registry/shop, tag: 1.4");
  for (const key of ["ArrowDown", "ArrowDown", "ArrowLeft", "Alt+ArrowDown"]) await page.keyboard.press(key);
  expect((await form.data()).routes.map(({ name }) => name)).toEqual(["admin", "web"]);
  await expect(button(page, "Routes 2 web")).toHaveAttribute("aria-expanded", "false");
  await expect(form.at("/routes/1")).not.toContainText("opensesame");
  for (const key of ["Tab", "Enter", "End"]) await page.keyboard.press(key);
  await expect(page.getByRole("menuitem", { name: "Remove" })).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button(page, "Actions for Routes 2")).toBeFocused();
  await page.keyboard.press("/");
  await expect(searchBox(page)).toBeFocused();
  await page.getByRole("navigation").getByRole("button", { name: "Image" }).press("Enter");
  await expect(image).toBeFocused();
  await expect(image).toHaveAttribute("aria-expanded", "true");
});

for (const width of [1280, 360])
  test(`axe finds nothing at ${width} px, with errors, marks, panels and an open menu`, async ({ mount, page }) => {
    await page.setViewportSize({ width, height: 1800 });
    const form = await open(mount, SCHEMA, { ...DATA, replicas: 0, more: { on: true, list: [] } });
    await form.field("Tag").fill("2.0");
    await choose(page, "Labels", "Edit as JSON");
    await form.validate();
    await expect(form.at("/image/tag")).toContainText("Was 1.4");
    expect(await form.axe()).toEqual([]);
    await button(page, "Actions for Routes 1").click();
    expect(await form.axe()).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });

test("a read-only editor offers no edit, and a named widget or layout is kept", async ({ mount, page }) => {
  await open(mount, SCHEMA, DATA, { readOnly: true });
  await button(page, "Actions for Routes 1").click();
  await expect(page.getByRole("menuitem")).toHaveText(["Show as JSON", "About this field"]);

  const layout = [{ type: "section", title: "Source", items: ["repository"] }];
  const ui = { "/routes": { widget: "table" }, "/image": { layout } };
  const form = await open(mount, SCHEMA, DATA, { ui });
  await expect(page.getByRole("columnheader", { name: "Port" })).toBeVisible();
  await expect(form.at("/image")).toContainText("Source");
  expect(await form.axe()).toEqual([]);
});

test("without its extension the option says what is missing, and the form still works", async ({ mount, page }) => {
  const options = () => ({ editor: true, onWarning: (warning) => (globalThis.warning = warning) });
  const form = await mount(SCHEMA, { data: DATA, options });
  await expect(form.field("Tag")).toHaveValue("1.4");
  expect(await page.evaluate(() => globalThis.warning.message)).toContain("formloom/editor");
});
