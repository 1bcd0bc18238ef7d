import { expect, test } from "./fixtures.js";

const string = { type: "string" };
const object = (properties, more) => ({ type: "object", properties, ...more });

async function open({ mount, page }, ...input) {
  const form = await mount({}, { bundle: "formloom.all.min.js" });
  await page.evaluate(([source, ui, data]) => {
    const { schema, options } = Formloom.fromRjsf(source, ui);
    globalThis.form.destroy();
    globalThis.form = Formloom.create(schema, options);
    globalThis.form.render("#form", data);
  }, input);
  return form;
}

test("an rjsf form is filled in from blank, with a condition, defaults and a list", async ({ mount, page }) => {
  const when = (by, name) => ({
    if: { properties: { by: { const: by } } },
    then: { properties: { [name]: string }, required: [name] },
  });
  const schema = object(
    {
      books: { type: "array", items: { ...string, description: "As on the cover" } },
      reader: object({ name: string, branch: { ...string, default: "Central" } }, { required: ["name"] }),
      by: { ...string, enum: ["post", "hand"] },
    },
    { required: ["by"], allOf: [when("post", "street"), when("hand", "desk")] },
  );
  const ui = {
    "ui:order": ["by", "street", "desk", "*"],
    "ui:submitButtonOptions": { submitText: "Borrow" },
    by: { "ui:widget": "radio", "ui:enumNames": ["Send them", "I will collect"] },
    books: { "ui:orderable": false, items: { "ui:title": "Book" } },
  };
  const form = await open({ mount, page }, schema, ui);
  await expect(page.getByRole("textbox", { name: /Street|Desk/ })).toHaveCount(0);
  await page.getByRole("radio", { name: "Send them" }).check();
  await expect(page.getByRole("textbox").first()).toHaveAccessibleName(/Street/);
  await expect(page.getByRole("textbox", { name: "Desk" })).toHaveCount(0);
  await form.field("Street").fill("Mill Lane");
  await page.getByRole("button", { name: /^Add/ }).click();
  const book = page.getByRole("textbox", { name: "Book 1" });
  await expect(book).toHaveAccessibleDescription("As on the cover");
  await book.fill("Tides");
  await expect(page.getByRole("button", { name: /^Move/ })).toHaveCount(0);
  await page.getByRole("button", { name: "Borrow" }).click();
  await expect(page.getByRole("link", { name: "Name is required" })).toBeVisible();
  await form.field("Name").fill("Ash");
  const reader = { name: "Ash", branch: "Central" };
  expect(await form.data()).toEqual({ by: "post", street: "Mill Lane", books: ["Tides"], reader });
  expect(await form.axe()).toEqual([]);
});

test("a time is shown from, and stored in, the original's spelling", async ({ mount, page }) => {
  const schema = object({ opens: { ...string, format: "time" }, shuts: string });
  const form = await open({ mount, page }, schema, { shuts: { "ui:widget": "time" } }, { opens: "08:15:00" });
  await expect(form.field("Opens")).toHaveValue(/^08:15/);
  await form.field("Opens").fill("09:30");
  await form.field("Shuts").fill("17:45");
  expect(await form.data()).toEqual({ opens: "09:30:00", shuts: "17:45:00" });
  expect(await form.errors()).toEqual([]);
});

test("Backstage's pages are steps that end in a review", async ({ mount, page }) => {
  const form = await open({ mount, page }, [
    object({ service: string }, { title: "About", required: ["service"] }),
    object({ token: { ...string, "ui:field": "Secret" } }, { title: "Access" }),
  ]);
  await form.field("Service").fill("ledger");
  await page.getByRole("button", { name: "Continue" }).click();
  await expect(form.field("Token")).toHaveAttribute("type", "password");
  await form.field("Token").fill("sesame");
  await page.getByRole("button", { name: "Continue" }).click();
  await expect(page.getByRole("definition").filter({ hasText: "ledger" })).toBeVisible();
  await expect(page.getByText("sesame")).toHaveCount(0);
  expect(await form.data()).toEqual({ service: "ledger", token: "sesame" });
});
