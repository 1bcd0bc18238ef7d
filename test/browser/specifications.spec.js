import { generateSpecifications, readAll } from "../../scripts/specifications.js";
import { expect, test } from "./fixtures.js";
import { picker } from "./helpers.js";

const bundle = "formloom.all.min.js";

for (const kind of ["condition", "layout", "widget"])
  test(`every ${kind} example passes axe, before and after it is validated`, async ({ mount, page }) => {
    test.setTimeout(300_000);
    const { axe, summary } = await mount({}, { bundle });
    for (const [path, examples] of readAll("examples.json").filter(([path]) => path.startsWith(kind)))
      for (const example of examples) {
        const name = `${path}: ${example.name}`;
        await page.evaluate(({ schema, data }) => {
          form.destroy();
          form = Formloom.create(schema, { submitButton: true });
          form.render("#form", data);
          return form.settled();
        }, example);
        expect.soft(await axe(), name).toEqual([]);
        if (await page.evaluate(() => form.validate())) continue;
        await expect(summary, name).toBeVisible();
        expect.soft(await axe(), `${name}, with errors`).toEqual([]);
      }
  });

const { $defs } = new Map(generateSpecifications()).get("formloom.schema.json");

test("a condition can be written in a form made from its schema", async ({ mount }) => {
  const { at, field, data, errors, axe } = await mount({ $defs, $ref: "#/$defs/condition" }, { bundle });
  await picker(at("")).selectOption("All of these");
  await at("/all").getByRole("button", { name: /^Add/ }).click();
  await field("Field").fill("country");
  await at("/all/0/equals").getByRole("textbox").fill("Wales");
  expect(await data()).toEqual({ all: [{ path: "country", equals: "Wales" }] });
  expect(await errors()).toEqual([]);
  expect(await axe()).toEqual([]);
});

test("a form made from the x-form schema offers the props of the chosen widget", async ({ mount }) => {
  const { field, data, errors } = await mount({ $defs, $ref: "#/$defs/x-form" }, { bundle });
  await field("Widget").fill("textarea");
  await field("Rows").fill("8");
  expect(await data()).toEqual({ widget: "textarea", props: { rows: 8 } });
  expect(await errors()).toEqual([]);
});
