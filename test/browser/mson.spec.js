import { expect, test } from "./fixtures.js";

test.use({ timezoneId: "America/New_York" });

const field = (label, kind, more) => ({ name: label.toLowerCase(), label, component: `${kind}Field`, ...more });
const rooms = [
  { value: 1, label: "North" },
  { value: 2, parentValue: 1, label: "Library" },
];
const guest = { component: "Form", fields: [field("Name", "PersonName")] };
const booking = {
  component: "Form",
  fields: [
    field("Day", "Date", { required: true }),
    field("Start", "Time"),
    field("Price", "Money"),
    field("Phone", "Phone"),
    field("Code", "Text", { mask: ["/[a-z]/i", "-", "/\\d/"], unmask: "/-/g" }),
    field("Room", "ChainedSelect", { options: rooms }),
    field("Meal", "Select", { options: [{ value: 1, label: "Lunch" }] }),
    field("Guests", "Collection", { formFactory: { component: "Factory", product: guest } }),
    field("Book", "Button", { type: "submit" }),
  ],
};

test("an MSON form stores what is entered as MSON does, and its button emits its name", async ({ mount, page }) => {
  const form = await mount({}, { bundle: "formloom.all.min.js" });
  const saved = { id: "b1", day: null, start: Date.UTC(2020, 0, 2, 15), price: 5, room: null, meal: null, book: null };
  await page.evaluate(
    ([definition, data]) => {
      const { schema, options } = Formloom.fromMson(definition);
      const container = document.querySelector(".fl-form").parentElement;
      globalThis.form = Formloom.create(schema, options);
      globalThis.form.render(container, data);
      globalThis.form.on("action", (...heard) => (globalThis.heard = heard));
    },
    [booking, saved],
  );
  expect(await form.data()).toEqual(saved);
  await expect(page.getByLabel("Start")).toHaveValue("10:00");
  await expect(page.getByLabel("Meal").getByRole("option")).toHaveCount(2);
  await page.getByRole("button", { name: "Book" }).click();
  await expect(page.getByRole("link", { name: "Day: required" })).toBeVisible();
  await page.getByLabel("Day").fill("2020-03-04");
  await page.getByLabel("Start").fill("11:30");
  await page.getByLabel("Price").fill("1,200.50");
  await page.getByLabel("Phone").pressSequentially("2065550100");
  await page.getByLabel("Code").pressSequentially("A1");
  await page.getByLabel("Room 1").selectOption({ label: "North" });
  await page.getByLabel("Room 2").selectOption({ label: "Library" });
  await page.getByLabel("Meal").selectOption({ label: "Lunch" });
  await page.getByRole("button", { name: /^Add/ }).click();
  await page.getByLabel("Name").fill("Al");
  expect(await form.axe()).toEqual([]);
  await page.getByRole("button", { name: "Book" }).click();
  expect(await page.evaluate(() => globalThis.heard)).toEqual([
    "book",
    {
      ...saved,
      day: Date.UTC(2020, 2, 4, 5),
      start: Date.UTC(2020, 0, 2, 16, 30),
      price: "1200.50",
      phone: "(206) 555-0100",
      code: "A1",
      room: [1, 2],
      meal: 1,
      guests: [{ id: expect.stringMatching(/^[\da-f-]{36}$/), name: "Al" }],
    },
  ]);
});
