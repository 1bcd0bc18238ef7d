import { axe, expect, field, test } from "./fixtures.js";

const submit = (page) => page.locator('[data-action="submit"]').click();
const result = (page) => page.getByRole("region", { name: "Submitted JSON" });

test.beforeEach(({ page }) => page.goto(new URL("../../examples/basic.html", import.meta.url).href));

test("the basic example works from disk and shows what was submitted", async ({ page }) => {
  await field(page, "Full name").fill("Ada Lovelace");
  await field(page, "Email address").fill("ada@example.com");
  await field(page, "Seats").fill("2");
  await field(page, "Join the conference dinner").check();
  await field(page, "Company").fill("Engines Ltd");
  const guests = page.locator('[data-path="/guests"]');
  await guests.getByRole("button", { name: "Add" }).click();
  await guests.getByRole("textbox").fill("Mary Somerville");
  await submit(page);

  await expect(result(page)).toBeFocused();
  expect(JSON.parse(await result(page).locator("pre").textContent())).toEqual({
    name: "Ada Lovelace",
    email: "ada@example.com",
    ticket: "Standard",
    seats: 2,
    dinner: true,
    invoice: { company: "Engines Ltd" },
    guests: ["Mary Somerville"],
  });
});

test("the basic example refuses an incomplete booking, accessibly", async ({ page }) => {
  await submit(page);
  await expect(page.locator(".fl-summary").getByRole("link")).toHaveText([/full name/i, /email address/i]);
  await expect(result(page)).toBeHidden();
  expect(await axe(page)).toEqual([]);
});
