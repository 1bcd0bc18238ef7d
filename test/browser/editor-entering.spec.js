import { expect, test } from "./fixtures.js";

const bundle = "formloom.all.min.js";
const options = { editor: true };

test("a box for listed values or other text suggests each value once", async ({ mount, page }) => {
  const anyOf = [{ enum: ["old", "new", null] }, { const: "new" }, { pattern: "^v" }];
  const schema = { type: "object", properties: { target: { type: ["string", "null"], anyOf } } };
  for (const settings of [{}, { bundle, options }]) {
    const form = await mount(schema, settings);
    const box = page.getByRole("combobox", { name: "Target" });
    expect(await box.evaluate(({ list }) => [...list.options].map(({ value }) => value))).toEqual(["old", "new"]);
    await box.fill("v2");
    expect(await form.data()).toEqual({ target: "v2" });
  }
});
