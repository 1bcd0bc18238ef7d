import { axe, expect, field, test } from "./fixtures.js";

const EXAMPLE = new URL("../../examples/multi-page.html", import.meta.url).href;

const heading = (page) => page.getByRole("heading", { level: 2 }).first();
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

async function expectStep(page, id, title) {
  await expect(heading(page)).toHaveText(title);
  await expect(page).toHaveURL(`${EXAMPLE}#${id}`);
}

test("the steps follow Back and Forward, and the draft survives a reload until it is sent", async ({ page }) => {
  await page.goto(EXAMPLE);
  await field(page, "Full name").fill("Ada Okafor");
  await field(page, "Email address").fill("ada@example.com");
  await press(page, "Continue");
  await field(page, "Date").fill("2030-05-01");
  await field(page, "Number of guests").fill("forty");

  await page.reload();
  await expectStep(page, "event", "Your event");
  await expect(field(page, "Number of guests")).toHaveValue("forty");
  await page.goBack();
  await expectStep(page, "you", "About you");
  await expect(heading(page)).toBeFocused();
  await expect(field(page, "Full name")).toHaveValue("Ada Okafor");
  await page.goForward();
  await expectStep(page, "event", "Your event");

  await field(page, "Number of guests").fill("40");
  await press(page, "Continue");
  await expectStep(page, "check", "Check your answers");
  expect(await axe(page)).toEqual([]);
  await page.goto(`${EXAMPLE}#sent`);
  await expectStep(page, "check", "Check your answers");
  const logged = page.waitForEvent("console");
  await press(page, "Send booking");
  await expectStep(page, "sent", "Booking sent");
  const booking = { name: "Ada Okafor", email: "ada@example.com", date: "2030-05-01", guests: 40 };
  expect(JSON.parse((await logged).text())).toEqual(booking);
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);

  await page.goBack();
  await expectStep(page, "you", "About you");
  await expect(field(page, "Full name")).toHaveValue("");
});

test("a typed address skips no question, and a damaged draft leaves a working form", async ({ page }) => {
  await page.addInitScript(() => sessionStorage.setItem("hall-booking", "[1]"));
  await page.goto(`${EXAMPLE}#check`);
  await expectStep(page, "you", "About you");
  await expect(page.getByText("Your earlier answers could not be restored.")).toBeVisible();
  await page.goto(`${EXAMPLE}#nowhere`);
  await expectStep(page, "you", "About you");
});
