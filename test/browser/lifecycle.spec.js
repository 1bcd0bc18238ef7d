import { expect, field, test } from "./fixtures.js";
import { object, TEXT } from "./helpers.js";

const PERSON = object({ name: TEXT, size: { enum: ["S", "M"] } }, { required: ["name", "size"] });
const ADA = { name: "Ada", size: "S" };

test("setData changes the values and leaves focus where it is", async ({ page, mount }) => {
  const form = await mount(object({ tags: { type: "array", items: TEXT } }), { data: { tags: ["a", "b"] } });
  await form.field("Tags 2").focus();
  await page.evaluate(() => form.setData({ tags: ["c", "d", "e"] }));
  await expect(form.field("Tags 2")).toHaveValue("d");
  await expect(form.field("Tags 2")).toBeFocused();
});

test("reset takes away edits, unreadable text and errors", async ({ page, mount }) => {
  const form = await mount(object({ seats: { type: "integer" } }), { data: { seats: 2 } });
  await form.field("Seats").fill("x");
  await form.submit();
  expect(await page.evaluate(() => [form.isDirty(), form.reset(), form.isDirty()])).toEqual([true, undefined, false]);
  await expect(form.field("Seats")).toHaveValue("2");
  await expect(form.summary).toBeHidden();
});

test("rendering again starts over, even from an edited field", async ({ page, mount }) => {
  const form = await mount(PERSON);
  await form.field("Name").fill("Bo");
  await page.evaluate((data) => form.render("#form", data), ADA);
  await expect(form.field("Name")).toHaveValue("Ada");
});

for (const tag of ["div", "form"]) {
  test(`two forms in one ${tag} are independent`, async ({ page, mount }) => {
    const form = await mount(PERSON, {
      data: ADA,
      html: `<${tag}><div id="form"></div><div id="other"></div></${tag}>`,
    });
    await page.evaluate((schema) => Formloom.create(schema).render("#other"), PERSON);
    await field(page.locator("#other"), "Name").fill("Bo");
    await field(page.locator("#other"), "M").check();
    await expect(field(page.locator("#form"), "S")).toBeChecked();
    expect(await form.data()).toEqual(ADA);
    const ids = await page.locator("[id]").evaluateAll((all) => all.map(({ id }) => id));
    expect(new Set(ids).size).toBe(ids.length);
  });
}

test("destroy leaves no element and no listener", async ({ page, mount }) => {
  await mount(PERSON, { html: '<form><div id="form"></div></form>' });
  const debug = await page.context().newCDPSession(page);
  const countListeners = async () => {
    const { result } = await debug.send("Runtime.evaluate", { expression: "document" });
    const { listeners } = await debug.send("DOMDebugger.getEventListeners", { objectId: result.objectId, depth: -1 });
    return listeners.length;
  };
  expect(await countListeners()).toBeGreaterThan(0);
  await page.evaluate(() => form.destroy());
  expect(await countListeners()).toBe(0);
  expect(await page.locator("main").innerHTML()).toBe('<form><div id="form"></div></form>');
});

test("a render that fails leaves the form that was there in working order", async ({ page, mount }) => {
  const form = await mount(PERSON, { data: ADA });
  const renderCycle = () => {
    const data = {};
    form.render("#form", Object.assign(data, { data }));
  };
  await expect(page.evaluate(renderCycle)).rejects.toThrow(/FormloomError/);
  await form.field("Name").fill("Bo");
  expect(await form.data()).toEqual({ ...ADA, name: "Bo" });
});

test("inside a shadow root, undo keeps focus in the form", async ({ page, mount }) => {
  const form = await mount({ type: "array", items: TEXT }, { html: '<div id="form"></div><div id="host"></div>' });
  await page.evaluate(() => form.render(document.getElementById("host").attachShadow({ mode: "open" }), ["a"]));
  await page.getByRole("button", { name: "Remove" }).click();
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(form.field("Item 1")).toBeFocused();
});
