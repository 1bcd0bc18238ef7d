import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const bundle = "formloom.all.min.js";
const SERVER = object({ name: TEXT, port: { type: "integer", maximum: 65535 } }, { title: "Server" });
const servers = (settings) => object({ servers: { type: "array", items: SERVER, "x-form": settings } });
const data = { servers: [{ name: "web" }, { name: "mail" }, { name: "db", port: 70000 }] };
const names = async (form) => (await form.data()).servers.map(({ name }) => name).join(" ");
const tab = (page, name) => page.getByRole("tab", { name, exact: true });

/** Takes a grip to a height in the window, and keeps hold of it. */
async function dragTo(page, grip, y) {
  await grip.hover();
  await page.mouse.down();
  await page.mouse.move((await grip.boundingBox()).x, y, { steps: 2 });
}
const gripOf = (scope) => scope.locator("[data-action=drag]").first();
const footOf = async (element) => element.boundingBox().then(({ y, height }) => y + height - 2);

test("a row shows its title, keeps its name, and can be duplicated and moved by key", async ({ page, mount }) => {
  const form = await mount(servers({ duplicable: true }), { data, bundle });
  const name = page.getByRole("group", { name: "Server 1", exact: true }).getByLabel("Name");
  await name.fill("www");
  await expect(form.at("/servers/0").getByText("www")).toBeVisible();
  await button(page, "Duplicate Server 1").click();
  await expect(form.at("/servers/1/name").getByRole("textbox")).toBeFocused();
  await page.keyboard.press("Alt+ArrowDown");
  expect(await names(form)).toBe("www mail www db");
  await expect(form.at("/servers/2/name").getByRole("textbox")).toBeFocused();
  expect(await form.axe()).toEqual([]);
});

test("a title does not cover a row's picker", async ({ page, mount }) => {
  await mount({ type: "array", items: { oneOf: [SERVER, TEXT] } }, { data: [{ name: "long ".repeat(20) }] });
  const [title, picker] = [page.locator(".fl-row-title"), page.getByLabel("Kind: Item 1")];
  await picker.click({ trial: true });
  const { x, width } = await title.boundingBox();
  expect(x + width).toBeLessThanOrEqual((await picker.boundingBox()).x);
});

test("a drag is one step to undo, Escape cancels it, and it scrolls the page", async ({ page, mount }) => {
  const form = await mount(servers(), { data, bundle });
  const [first, last] = [form.at("/servers/0"), form.at("/servers/2")];
  await dragTo(page, gripOf(first), await footOf(last));
  await expect(last).toHaveAttribute("data-drop", "after");
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await names(form)).toBe("web mail db");
  await expect(page.locator("[data-drop], [data-dragged]")).toHaveCount(0);

  await page.setViewportSize({ width: 360, height: 250 });
  await dragTo(page, gripOf(first), 248);
  await expect(last).toHaveAttribute("data-drop", "after");
  await page.mouse.up();
  expect(await names(form)).toBe("mail db web");
  await page.keyboard.press("Control+z");
  expect(await names(form)).toBe("web mail db");
});

test("a finger drags a row", async ({ page, mount }) => {
  const form = await mount({ type: "array", items: TEXT }, { data: ["a", "b", "c"] });
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const { x, y } = await gripOf(form.at("/2")).boundingBox();
  await touch("touchStart", { x: x + 9, y: y + 9 });
  await touch("touchMove", { x: x + 9, y: (await form.at("/0").boundingBox()).y });
  await touch("touchEnd");
  await expect.poll(form.data).toEqual(["c", "a", "b"]);
});

test("what a list turns off has no control", async ({ page, mount }) => {
  const form = await mount(servers({ addable: false, removable: false, movable: false, duplicable: true }), { data });
  await expect(page.locator("[data-action]")).toHaveCount(0);
  await form.at("/servers/0/name").getByRole("textbox").press("Alt+ArrowDown");
  expect(await names(form)).toBe("web mail db");
});

test("a long key is shown whole, and a refused key's error starts above it", async ({ page, mount }) => {
  const long = "service.beta.kubernetes.io/aws-load-balancer-type";
  const form = await mount({ type: "object", additionalProperties: TEXT }, { data: { [long]: "nlb" } });
  const key = page.getByLabel("Name");
  expect(await key.evaluate((input) => input.scrollWidth - input.clientWidth)).toBeLessThanOrEqual(1);
  await key.clear();
  await form.validate();
  expect((await page.locator(".fl-entry .fl-error").boundingBox()).x).toBe((await key.boundingBox()).x);
});

test("folds are drawn when opened, are rearranged while closed, and open for errors", async ({ page, mount }) => {
  const form = await mount(servers({ widget: "folds" }), { data, bundle });
  const inputs = page.locator("input");
  await button(page, "Move down Server 1").click();
  await expect(button(page, "Move down Server 2")).toBeFocused();
  await dragTo(page, gripOf(form.at("/servers/0")), await footOf(form.at("/servers/2")));
  await page.mouse.up();
  expect(await names(form)).toBe("web db mail");
  await button(page, "Remove Server 1").click();
  await expect(button(page, "db Server 1")).toBeFocused();
  await expect(inputs).toHaveCount(0);

  await form.validate();
  await expect(button(page, "Error: db Server 1")).toHaveAttribute("aria-expanded", "true");
  await expect(inputs).toHaveCount(2);
  expect(await form.axe()).toEqual([]);
  await form.field("Port").fill("5432");
  await button(page, "db Server 1").press("Enter");
  await expect(form.field("Port")).toBeHidden();

  await page.evaluate(() => globalThis.form.focus("/servers/1"));
  await expect(form.at("/servers/1/name").getByRole("textbox")).toBeFocused();
  await button(page, "Add item Servers").click();
  await page.keyboard.type("cache");
  await expect(button(page, "cache Server 3")).toHaveAttribute("aria-expanded", "true");
});

for (const [widget, next] of Object.entries({ tabs: "ArrowRight", detail: "ArrowDown" }))
  test(`${widget} draws one row, which follows keys, focus, edits and errors`, async ({ page, mount }) => {
    await page.setViewportSize({ width: 360, height: 700 });
    const form = await mount(servers({ widget }), { data, bundle });
    await expect(page.locator("input")).toHaveCount(2);
    await button(page, "Move down Server 1").click();
    await expect(page.getByRole("tab")).toHaveText(["mail", "web", "db"]);
    await expect(form.field("Name")).toHaveValue("web");
    await tab(page, "web").press("Home");
    await page.keyboard.press(next);
    await expect(tab(page, "web")).toBeFocused();

    await form.field("Port").fill("x");
    await tab(page, "mail").click();
    await expect(tab(page, "Error: web")).toBeVisible();
    await page.evaluate(() => globalThis.form.focus("/servers/1/port"));
    await expect(form.field("Port")).toHaveValue("x");
    await button(page, "Remove Server 2").click();
    await expect(form.field("Name")).toHaveValue("db");

    await button(page, "Add item Servers").click();
    await page.keyboard.type("cache");
    await expect(page.getByRole("tabpanel", { name: "cache" })).toBeVisible();
    await form.validate();
    await expect(tab(page, "Error: db")).toHaveAttribute("aria-selected", "true");
    expect(await form.axe()).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await form.field("Port").fill("1");
    await expect(tab(page, "db")).toHaveAttribute("aria-selected", "true");
  });

test("the titles beside a detail pane can be dragged", async ({ page, mount }) => {
  const form = await mount(servers({ widget: "detail" }), { data, bundle });
  await dragTo(page, gripOf(tab(page, "web")), await footOf(tab(page, "db")));
  await page.mouse.up();
  await tab(page, "web").press("Alt+ArrowUp");
  await expect(tab(page, "web")).toBeFocused();
  expect(await names(form)).toBe("mail web db");
});

test("a closed fold of one value takes focus when its neighbour goes, and no title tells a secret", async ({
  page,
  mount,
}) => {
  const listOf = (items) => ({ type: "array", items, "x-form": { widget: "folds" } });
  const schema = object({ tags: listOf(TEXT), pins: listOf({ ...TEXT, format: "password" }) });
  const form = await mount(schema, { data: { tags: ["red", "blue"], pins: ["1234", "5678"] }, bundle });
  const blue = page.getByRole("button", { name: /^blue/ });
  await blue.click();
  await blue.click();
  await form
    .at("/tags/0")
    .getByRole("button", { name: /^Remove/ })
    .click();
  await expect(blue).toBeFocused();
  await expect(blue).toHaveAttribute("aria-expanded", "false");
  await expect(form.at("/pins")).not.toContainText("1234");
});

test("the rows of a table are dragged, moved by key and duplicated", async ({ page, mount }) => {
  const form = await mount(servers({ widget: "table", duplicable: true }), { data, bundle });
  const name = (index) => form.at(`/servers/${index}/name`).getByRole("textbox");
  await dragTo(page, gripOf(form.at("/servers/0")), await footOf(form.at("/servers/2")));
  await expect(form.at("/servers/2")).toHaveAttribute("data-drop", "after");
  await page.mouse.up();
  expect(await names(form)).toBe("mail db web");
  await name(2).press("Alt+ArrowUp");
  await expect(name(1)).toBeFocused();
  await button(page, "Duplicate Server 1").click();
  await expect(name(1)).toBeFocused();
  expect(await names(form)).toBe("mail mail web db");
});

for (const widget of ["folds", "tabs", "detail"])
  test(`${widget} works in the editor`, async ({ page, mount }) => {
    const form = await mount(servers({ widget }), { data, bundle, options: { editor: true } });
    await expect(page.locator(".fl-doc")).toBeVisible();
    await page.evaluate(() => globalThis.form.focus("/servers/1/name"));
    await expect(form.at("/servers/1/name").getByRole("textbox")).toBeFocused();
    await form.at("/servers/1/name").getByRole("textbox").fill("post");
    expect(await names(form)).toBe("web post db");
    await form.validate();
    await expect(form.at("/servers/2/port").getByRole("textbox")).toBeVisible();
  });
