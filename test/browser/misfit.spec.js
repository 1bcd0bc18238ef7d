import { expect, test } from "./fixtures.js";
import { object, picker, TEXT } from "./helpers.js";

test("a value that a named group widget cannot draw is shown, kept and can be replaced", async ({ mount }) => {
  const loaded = { list: "text", folds: { a: 1 }, tabs: 5, detail: false, paged: 1.5, table: "x", object: ["y"] };
  const names = Object.keys(loaded);
  const row = object({ name: TEXT });
  const named = (widget) => ({ ...(widget === "object" ? row : { type: "array", items: row }), "x-form": { widget } });
  const schema = object(Object.fromEntries(names.map((name) => [name, named(name)])));
  const { at, data, axe } = await mount(schema, { bundle: "formloom.all.min.js", data: loaded });
  const texts = { list: "text", "folds/a": "1", tabs: "5", paged: "1.5", table: "x", "object/0": "y" };
  for (const [path, text] of Object.entries(texts))
    await expect(at(`/${path}`).getByRole("textbox").last()).toHaveValue(text);
  await expect(at("/detail").getByRole("checkbox")).not.toBeChecked();
  expect(await data()).toEqual(loaded);
  expect(await axe()).toEqual([]);

  for (const name of names) {
    await picker(at(`/${name}`)).selectOption(name === "object" ? "Group of fields" : "List");
    await expect(at(`/${name}`).locator(":focus")).toHaveCount(1);
  }
  expect(await data()).toEqual({ list: [], folds: [], tabs: [], detail: [], paged: [], table: [], object: {} });
  await at("/tabs").getByRole("button", { name: "Add item" }).click();
  await expect(at("/tabs").getByRole("tab")).toHaveCount(1);
});
