import { axe, expect, field, test } from "./fixtures.js";
import { object, picker, TEXT } from "./helpers.js";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const pets = {
  openapi: "3.0.3",
  paths: { "/pets": { post: { requestBody: { content: { "application/json": { schema: ref("Pet") } } } } } },
  components: {
    schemas: {
      Pet: object(
        { id: { type: "integer", readOnly: true }, species: TEXT, name: TEXT, password: { ...TEXT, writeOnly: true } },
        {
          required: ["id", "species", "name"],
          discriminator: { propertyName: "species", mapping: { cat: "Cat", dog: "Dog" } },
        },
      ),
      Cat: { allOf: [ref("Pet"), object({ lives: { type: "integer", format: "int32" } })] },
      Dog: { allOf: [ref("Pet"), object({ trick: TEXT })] },
      Payment: object(
        { method: TEXT },
        { oneOf: [ref("Card"), ref("Cash")], discriminator: { propertyName: "method" } },
      ),
      Card: object({ holder: TEXT }),
      Cash: object({ currency: TEXT }),
    },
  },
};

const ports = {
  type: "array",
  items: object({ name: TEXT }, { required: ["name"] }),
  "x-kubernetes-list-type": "map",
  "x-kubernetes-list-map-keys": ["name"],
};
const spec = object({ interval: { ...TEXT, format: "duration" }, ports }, { required: ["interval"] });
const openAPIV3Schema = object({ spec, status: object({ phase: TEXT }) }, { required: ["spec"] });
const kilns = {
  kind: "CustomResourceDefinition",
  spec: { group: "example.com", names: { kind: "Kiln" }, versions: [{ name: "v1", schema: { openAPIV3Schema } }] },
};

async function open({ mount, page }, importer, source, choice, data) {
  const form = await mount({}, { bundle: "formloom.all.min.js" });
  await page.evaluate(
    ([importer, source, choice, data]) => {
      const { schema, options } = Formloom[importer](source, choice);
      const container = document.querySelector(".fl-form").parentElement;
      globalThis.form = Formloom.create(schema, options);
      globalThis.form.render(container, data);
    },
    [importer, source, choice, data],
  );
  return form;
}

test("a request is filled from blank, and the pick gives its tag", async ({ mount, page }) => {
  const form = await open({ mount, page }, "fromOpenApi", pets, { operation: "POST /pets" });
  await picker(page).selectOption({ label: "Cat" });
  await field(page, "Name").fill("Rex");
  await field(page, "Lives").fill("9");
  await expect(field(page, "Species")).not.toBeEditable();
  await expect(field(page, "Password")).toHaveAttribute("type", "password");
  await expect(field(page, "ID")).toBeHidden();
  await picker(page).selectOption({ label: "Dog" });
  expect(await form.data()).toEqual({ species: "dog", name: "Rex" });
  expect(await page.evaluate(() => globalThis.form.validate())).toBe(true);
  expect(await axe(page)).toEqual([]);
});

test("a union that has a field for its tag asks once", async ({ mount, page }) => {
  const form = await open({ mount, page }, "fromOpenApi", pets, { schema: "Payment" });
  await expect(picker(page)).toBeHidden();
  await page.getByRole("radio", { name: "Cash" }).check();
  await field(page, "Currency").fill("EUR");
  await page.getByRole("radio", { name: "Card" }).check();
  await field(page, "Holder").fill("A");
  expect(await form.data()).toEqual({ method: "Card", holder: "A" });
});

test("a named schema shows a read-only member only when it has been loaded", async ({ mount, page }) => {
  await open({ mount, page }, "fromOpenApi", pets, { schema: "Cat" });
  await expect(field(page, "ID")).toBeHidden();
  await page.evaluate(() => globalThis.form.setData({ id: 7, species: "cat", name: "Tom" }));
  await expect(field(page, "ID")).toHaveValue("7");
  await expect(field(page, "ID")).not.toBeEditable();
});

test("a custom resource is filled from blank", async ({ mount, page }) => {
  const form = await open({ mount, page }, "fromCrd", kilns);
  await field(page, "Name").fill("first");
  await field(page, "Interval").fill("1h30m");
  for (const row of [1, 2]) {
    await page.getByRole("button", { name: /^Add item/ }).click();
    await field(page, "Name").nth(row).fill("web");
  }
  await page.evaluate(() => globalThis.form.validate());
  await expect(page.getByText("two items with the same Name: see items 1 and 2").first()).toBeVisible();
  await field(page, "Name").last().fill("admin");
  await expect(page.getByText("Status")).toBeHidden();
  expect(await page.evaluate(() => globalThis.form.validate())).toBe(true);
  expect(await form.data()).toEqual({
    apiVersion: "example.com/v1",
    kind: "Kiln",
    metadata: { name: "first" },
    spec: { interval: "1h30m", ports: [{ name: "web" }, { name: "admin" }] },
  });
  expect(await axe(page)).toEqual([]);
});

test("members that are never shown do not count towards folding the others away", async ({ mount, page }) => {
  const data = { apiVersion: "example.com/v1", kind: "Kiln", metadata: { name: "first" }, spec: { interval: "1m" } };
  await open({ mount, page }, "fromCrd", kilns, {}, data);
  await expect(field(page, "Name")).toHaveValue("first");
  await expect(field(page, "Namespace")).toBeVisible();
  await expect(page.getByText("more fields")).toBeHidden();
});
