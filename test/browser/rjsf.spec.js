import { fromRjsf } from "formloom/importers";
import { expect, test } from "./fixtures.js";

const text = (title, more) => ({ type: "string", title, ...more });

function open(mount, definition, ui, data) {
  const { schema, options } = fromRjsf(definition, ui);
  return mount(schema, { options, data, bundle: "formloom.all.min.js" });
}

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
    mount,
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
  await expect(form.field("Token")).toHaveCount(0);
  await page.getByRole("button", { name: "Book" }).click();
  const start = expect.stringMatching(/^09:30:00/);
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
  await open(mount, { type: "object", properties: { inner } }, {}, { inner: { h: "x" } });
  await expect(page.getByRole("textbox")).toHaveCount(8);
  await expect(page.getByRole("textbox").last()).toHaveValue("x");
  await expect(page.getByRole("button", { name: /^Add/ })).toBeVisible();
});

test("a Backstage template is asked a step at a time", async ({ mount, page }) => {
  const oneOf = [
    { properties: { store: { const: "none" } } },
    { properties: { store: { const: "sql" }, key: text("Key", { "ui:field": "Secret" }) }, required: ["key"] },
  ];
  const form = await open(mount, [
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
