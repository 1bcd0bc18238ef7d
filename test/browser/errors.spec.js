import { expect, test } from "./fixtures.js";
import { object, TEXT } from "./helpers.js";

const BOOKING = object(
  { name: { ...TEXT, minLength: 3 }, seats: { type: "integer", description: "Up to ten" } },
  { required: ["name"] },
);
const WITH_BUTTON = { options: { submitButton: true } };

test("an error appears on leaving an edited field, and clears as it is mended", async ({ page, mount }) => {
  const form = await mount(BOOKING);
  await form.field("Name").press("Tab");
  await page.keyboard.type("4o");
  await expect(page.locator(".fl-error")).toHaveCount(0);
  await form.field("Seats").blur();
  await expect(form.field("Seats")).toHaveAccessibleDescription("Up to ten Error: Seats must be a whole number");
  await expect(form.field("Seats")).toHaveAttribute("aria-invalid", "true");
  await expect(form.summary).toBeHidden();

  await form.field("Seats").fill("4");
  await expect(form.field("Seats")).toHaveAccessibleDescription("Up to ten");
  await page.keyboard.type("x");
  await expect(page.locator(".fl-error")).toHaveCount(0);
});

test("a field that was left while valid does not complain during later typing", async ({ page, mount }) => {
  const form = await mount(BOOKING);
  await form.field("Name").fill("Ada");
  await form.field("Name").blur();
  await form.field("Name").fill("A");
  await expect(page.locator(".fl-error")).toHaveCount(0);
});

test("an error does not move the target of the click that left its field", async ({ mount }) => {
  const form = await mount(object({ ...BOOKING.properties, gift: { type: "boolean" } }));
  await form.field("Seats").fill("x");
  await form.field("Gift").click({ delay: 50 });
  await expect(form.field("Gift")).toBeChecked();
  await expect(form.field("Seats")).toHaveAttribute("aria-invalid", "true");
});

test("the summary takes focus, links to each field, and shrinks as they are mended", async ({ page, mount }) => {
  const form = await mount(BOOKING, { data: { seats: 1.5 }, ...WITH_BUTTON });
  await expect(form.field("Name")).toHaveAttribute("aria-required", "true");
  await form.submit();
  await expect(form.summary).toBeFocused();
  const links = form.summary.getByRole("link");
  await expect(links).toHaveText(["Name is required", "Seats must be a whole number"]);
  expect(await form.axe()).toEqual([]);

  await links.first().click();
  await page.keyboard.type("Ada");
  await expect(links).toHaveText(["Seats must be a whole number"]);
  await form.field("Seats").fill("1");
  await expect(form.summary).toBeHidden();
});

test("a mended error does not return to the summary and shift the page", async ({ mount }) => {
  const form = await mount(BOOKING);
  await form.submit();
  await form.field("Name").fill("Ada");
  await form.field("Name").fill("A");
  await form.field("Name").blur();
  await expect(form.field("Name")).toHaveAttribute("aria-invalid", "true");
  await expect(form.summary).toBeHidden();
});

test("a list's own error describes its group", async ({ page, mount }) => {
  const form = await mount(object({ tags: { type: "array", items: TEXT, minItems: 2 } }), { data: { tags: ["a"] } });
  await form.submit();
  await expect(page.getByRole("group", { name: "Tags" })).toHaveAccessibleDescription(/at least 2 items/);
});

test("a server's errors are shown until their field is edited", async ({ page, mount }) => {
  const form = await mount(BOOKING, { data: { name: "Ada" } });
  await page.evaluate(() => form.setErrors([{ path: "/name", message: "Taken" }, { message: "Sold out" }]));
  await expect(form.summary).toBeFocused();
  await expect(form.summary.getByRole("link")).toHaveText(["Taken", "Sold out"]);
  await expect(form.field("Name")).toHaveAccessibleDescription(/Taken/);
  await form.field("Name").fill("Bea");
  await expect(form.field("Name")).toHaveAccessibleDescription("");
});
