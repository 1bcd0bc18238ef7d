import { axe, expect, field, test } from "./fixtures.js";

const bundle = "formloom.all.min.js";

test("in the schema editor each property follows its own type", async ({ page }) => {
  await page.goto(new URL("../../examples/schema-editor.html", import.meta.url).href);
  const property = (name) => page.locator(`[data-path="/properties/${name}"]`);
  const edited = async () => JSON.parse(await page.locator("#result").textContent()).properties;
  const size = { type: "string", default: "M", enum: ["S", "M"] };

  await field(property("count"), "Type").selectOption("number");
  expect(await edited()).toEqual({ size, count: { type: "number", default: 1 } });
  await field(property("count"), "Type").selectOption("boolean");
  await field(property("count"), "Default").check();
  expect(await edited()).toEqual({ size, count: { type: "boolean", default: true } });

  await field(property("size"), "Type").selectOption("integer");
  expect((await edited()).size).toEqual({ type: "integer" });
  await field(property("size"), "Type").selectOption("string");
  expect((await edited()).size).toEqual(size);

  await page.getByRole("button", { name: "Add entry" }).click();
  await page.keyboard.type("weight");
  await field(property("weight"), "Type").selectOption("number");
  await field(property("weight"), "Default").fill("2.5");
  expect((await edited()).weight).toEqual({ type: "number", default: 2.5 });
  expect(await axe(page)).toEqual([]);
});

test("a resolver shows that it is pending, and a failure offers a retry", async ({ page, mount }) => {
  const options = () => ({
    functions: { ask: () => new Promise((resolve, reject) => (globalThis.answer = { resolve, reject })) },
  });
  const form = await mount({ properties: { size: { "x-form": { resolve: "ask" } } } }, { bundle, options });
  await expect(form.at("/size").getByRole("status")).toHaveText("Loading…");
  await expect(form.at("/size").locator("input, select")).toHaveCount(0);
  await page.evaluate(() => globalThis.answer.reject(new Error("down")));
  await page.getByRole("button", { name: "Try again" }).click();
  await page.evaluate(() => globalThis.answer.resolve({ type: "integer", title: "Seats", default: 4 }));
  await expect(form.field("Seats")).toHaveValue("4");
});

test("an awaited placeholder is filled in, and a rejected one says so in place", async ({ page, mount }) => {
  const options = () => ({
    functions: { price: async ({ value }) => `£${value * 5}`, stock: () => Promise.reject(new Error("down")) },
  });
  const seats = { type: "integer", "x-form": { hint: "Costs {{.|price}}. Left: {{|stock}}" } };
  const form = await mount({ properties: { seats } }, { bundle, options, data: { seats: 2 } });
  await expect(form.field("Seats")).toHaveAccessibleDescription("Costs £10. Left: (This could not be loaded.)");
  const texts = await page.evaluate(async () => {
    const hint = () => document.querySelector(".fl-hint").textContent.split(". ")[0];
    globalThis.form.setValue("/seats", 3);
    return [hint(), await globalThis.form.settled().then(hint)];
  });
  expect(texts).toEqual(["Costs Loading…", "Costs £15"]);
});

test("a decorator sees each control once, added rows too, and may change its type", async ({ page, mount }) => {
  const options = () => ({
    decorate(node, { path } = {}) {
      if (node.localName === "input") Object.assign(node, { type: "password", title: node.title + path });
    },
  });
  const form = await mount({ type: "array", items: { type: "string" } }, { bundle, options, data: ["a"] });
  await page.getByRole("button", { name: "Add item" }).click();
  await page.keyboard.type("b");
  expect(await page.locator("input").evaluateAll((all) => all.map(({ type, title }) => type + title))).toEqual([
    "password/0",
    "password/1",
  ]);
  expect(await form.data()).toEqual(["a", "b"]);
});
