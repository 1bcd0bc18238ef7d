import { expect, field, test } from "./fixtures.js";

const bundle = "formloom.all.min.js";
const string = { type: "string" };
const object = (properties, more) => ({ type: "object", properties, ...more });
const eager = (more) => ({ ...string, "x-form": { autofocus: true, ...more } });

test("autofocus goes to the first shown field that asks, once", async ({ mount, page }) => {
  const schema = object({ a: string, b: eager({ show: false }), c: eager({ disabled: true }), d: eager(), e: eager() });
  await mount(schema, { bundle });
  await expect(field(page, "D")).toBeFocused();
  await field(page, "A").focus();
  await page.evaluate(() => form.setData({ d: "x" }));
  await expect(field(page, "A")).toBeFocused();

  for (const around of ["div", "form"]) {
    await page.evaluate(
      ([around, schema]) => {
        const host = document.createElement(around);
        host.append(Object.assign(document.createElement("formloom-form"), { schema }));
        document
          .querySelector("main")
          .replaceChildren(Object.assign(document.createElement("button"), { textContent: "Other" }), host);
      },
      [around, schema],
    );
    await expect(field(page, "D")).toBeFocused();
    await page.getByRole("button", { name: "Other" }).focus();
    await page.evaluate((schema) => (document.querySelector("formloom-form").schema = schema), object({ z: eager() }));
    await expect(field(page, "Z")).toBeEditable();
    await expect(page.getByRole("button", { name: "Other" })).toBeFocused();
  }
});

test("a stepper steps exactly, within its limits", async ({ mount, page }) => {
  const stepper = (more, props) => ({ type: "number", ...more, "x-form": { widget: "stepper", props } });
  const form = await mount(
    object({
      dose: stepper({ multipleOf: 0.1, exclusiveMinimum: 0, maximum: 0.3 }),
      level: stepper({ type: "integer" }, { step: 5, min: -7 }),
      free: stepper({ exclusiveMaximum: 3 }),
      locked: stepper({ readOnly: true }),
    }),
    { bundle },
  );
  const box = (name) => page.getByRole("spinbutton", { name });
  const button = (name) => page.getByRole("button", { name });
  const press = async (name, key, ...values) => {
    for (const value of values) {
      await box(name).press(key);
      await expect(box(name)).toHaveValue(value);
    }
  };
  expect(await form.data()).toEqual({});
  await button("Increase Dose").click();
  await expect(box("Dose")).toHaveValue("0.1");
  await expect(button("Decrease Dose")).toBeDisabled();
  await press("Dose", "ArrowUp", "0.2", "0.3", "0.3");
  await box("Dose").fill("0.25");
  await press("Dose", "ArrowDown", "0.2");
  await press("Level", "ArrowDown", "0", "-5", "-7", "-7");
  await box("Free").fill("many");
  await press("Free", "ArrowUp", "many");
  await box("Free").fill("0.14");
  await press("Free", "ArrowUp", "1.14", "2.14", "2.14");
  await press("Locked", "ArrowUp", "");
  expect(await form.data()).toEqual({ dose: 0.2, level: -7, free: 2.14 });
  expect(await form.axe()).toEqual([]);
});

test("members are called more only when something comes before them", async ({ mount, page }) => {
  const many = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`p${index}`, string]));
  const more = page.getByText(/more fields/).filter({ visible: true });
  const form = await mount(object({ ...many, inner: object(many) }));
  await expect(form.at("/p0")).toBeVisible();
  await page.getByText("Inner", { exact: true }).click();
  await expect(form.at("/inner/p0")).toBeVisible();
  await expect(more).toHaveCount(0);
  expect(await form.axe()).toEqual([]);
  await mount(object(many, { required: ["p3"] }));
  await expect(more).toHaveText("29 more fields");
});

test("every Clear ends the line of its label", async ({ mount, page }) => {
  const boolean = { type: "boolean" };
  const schema = object({
    a: boolean,
    muchLonger: { ...boolean, description: "A hint" },
    text: string,
    group: object({ b: boolean }),
  });
  const form = await mount(schema, { data: { a: true, muchLonger: false, text: "", group: { b: true } } });
  const ends = new Set();
  for (const [path, name] of Object.entries({
    "/a": "A",
    "/muchLonger": "Much longer",
    "/text": "Text",
    "/group": "Group",
    "/group/b": "B",
  })) {
    const clear = await page.getByRole("button", { name: `Clear ${name}`, exact: true }).boundingBox();
    expect(Math.abs(clear.y - (await form.at(path).boundingBox()).y), name).toBeLessThan(8);
    ends.add(Math.round(clear.x + clear.width));
  }
  expect(ends.size).toBe(1);
  expect(await form.axe()).toEqual([]);
});
