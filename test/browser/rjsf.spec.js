import { expect, test } from "./fixtures.js";
import { object } from "./helpers.js";
import { openWith } from "./imported-page.js";

const text = (title, more) => ({ type: "string", title, ...more });
const string = { type: "string" };

const open = openWith("fromRjsf");

test("a form with a uiSchema is filled in", async ({ mount, page }) => {
  const properties = {
    seats: { type: "integer", title: "Seats" },
    name: text("Name"),
    isMember: { type: "boolean", title: "Member" },
    phone: text("Phone"),
    start: text("Start", { format: "time" }),
    token: text("Token", { default: "abc" }),
  };
  const form = await open(
    { mount, page },
    { type: "object", properties },
    {
      "ui:order": ["name", "*"],
      "ui:submitButtonOptions": { submitText: "Book" },
      name: { "ui:title": "Guest", "ui:autofocus": true, "ui:help": "As on your ticket" },
      seats: { "ui:widget": "updown" },
      isMember: { "ui:widget": "radio" },
      phone: { "ui:options": { inputType: "tel" } },
      token: { "ui:widget": "hidden" },
    },
  );
  await expect(form.field("Guest")).toBeFocused();
  await expect(form.field("Guest")).toHaveAccessibleDescription("As on your ticket");
  await page.keyboard.type("Ada");
  await page.getByRole("spinbutton", { name: "Seats" }).fill("2");
  await page.getByRole("radio", { name: "No" }).check();
  await form.field("Phone").fill("0123");
  await form.field("Start").fill("09:30");
  await expect(page.getByText(/UTC/)).toHaveCount(0);
  await expect(form.field("Token")).toHaveCount(0);
  await page.getByRole("button", { name: "Book" }).click();
  const start = "09:30:00";
  expect(await form.data()).toEqual({ name: "Ada", seats: 2, isMember: false, phone: "0123", start, token: "abc" });
  expect(await form.errors()).toEqual([]);
  expect(await form.axe()).toEqual([]);
});

test("members keep their order, whichever have values, and a map still takes entries", async ({ mount, page }) => {
  const letters = [..."abcdefgh"];
  const inner = {
    type: "object",
    properties: Object.fromEntries(letters.map((key) => [key, text(key)])),
    additionalProperties: { type: "string" },
  };
  await open({ mount, page }, { type: "object", properties: { inner } }, {}, { inner: { h: "x" } });
  await expect(page.getByRole("textbox")).toHaveCount(8);
  await expect(page.getByRole("textbox").last()).toHaveValue("x");
  await expect(page.getByRole("button", { name: /^Add/ })).toBeVisible();
});

test("a Backstage template is asked a step at a time", async ({ mount, page }) => {
  const oneOf = [
    { properties: { store: { const: "none" } } },
    { properties: { store: { const: "sql" }, key: text("Key", { "ui:field": "Secret" }) }, required: ["key"] },
  ];
  const form = await open({ mount, page }, [
    { title: "Service", required: ["name"], properties: { name: text("Name") } },
    {
      title: "Storage",
      properties: { store: text("Store", { enum: ["none", "sql"], "ui:widget": "radio" }) },
      dependencies: { store: { oneOf } },
    },
  ]);
  const next = page.getByRole("button", { name: "Continue" });
  await next.click();
  await expect(form.summary).toContainText("Name");
  await form.field("Name").fill("ledger");
  await next.click();
  await page.getByRole("radio", { name: "sql" }).check();
  await form.field("Key").fill("hunter2");
  await next.click();
  await expect(page.getByRole("heading", { name: "Review" })).toBeVisible();
  await expect(page.locator("#form")).toContainText("ledger");
  await expect(page.locator("#form")).not.toContainText("hunter2");
  expect(await form.data()).toEqual({ name: "ledger", store: "sql", key: "hunter2" });
});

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

test("a file keeps its name in the data, and a text box has the rows that were asked for", async ({ mount, page }) => {
  const properties = { list: text("List", { format: "data-url" }), old: text("Old", { format: "data-url" }) };
  const form = await open(
    { mount, page },
    object({ ...properties, story: text("Story") }),
    { story: { "ui:widget": "textarea", "ui:options": { rows: 20 } } },
    { old: "data:text/plain;name=100%+a%20b.txt;base64,aGk=" },
  );
  await expect(page.getByRole("button", { name: /Remove 100%\+a b\.txt/ })).toBeVisible();
  await form.field("List").setInputFiles({ name: "a b.csv", mimeType: "text/csv", buffer: Buffer.from("hi") });
  await expect
    .poll(() => page.evaluate(() => globalThis.form.getValue("/list")))
    .toBe("data:text/csv;name=a%20b.csv;base64,aGk=");
  expect((await form.field("Story").boundingBox()).height).toBeGreaterThan(20 * 18);
});
