import { expect, test } from "./fixtures.js";
import { object } from "./helpers.js";
import { openWith } from "./imported-page.js";

const string = { type: "string" };
const control = (path, more) => ({ type: "Control", scope: `#${path.replace(/^|\//g, "/properties/")}`, ...more });
const stack = (...elements) => ({ type: "VerticalLayout", elements });
const category = (label, ...elements) => ({ type: "Category", label, elements });

const open = openWith("fromJsonForms");

test("a JSON Forms stepper is filled in, with a rule, tabs and a table", async ({ mount, page }) => {
  const schema = object({
    name: string,
    posted: { type: "boolean" },
    home: object({ town: string, region: string }),
    books: { type: "array", items: object({ title: string }, { title: "Book" }) },
    ref: string,
  });
  const rule = { effect: "SHOW", condition: { scope: "#/properties/posted", schema: { const: true } } };
  const tabs = [category("Where", control("home/town")), category("What", control("books"))];
  const ui = {
    type: "Categorization",
    options: { variant: "stepper" },
    elements: [
      category("You", control("name", { label: "Full name" }), control("posted")),
      { ...category("Parcel", { type: "Categorization", elements: tabs }), rule },
    ],
  };
  const saved = { ref: "r1", revision: 3, home: { region: "East" } };
  const form = await open({ mount, page }, schema, ui, saved);
  await expect(page.getByRole("textbox")).toHaveCount(1);
  await form.field("Full name").fill("Ash");
  await form.field("Posted").check();
  await page.getByRole("button", { name: "Continue" }).click();
  await expect(page.getByRole("textbox")).toHaveCount(1);
  await expect(page.getByRole("button", { name: "Add entry" })).toHaveCount(0);
  await form.field("Town").fill("Ely");
  await page.getByRole("tab", { name: "What" }).click();
  await page.getByRole("button", { name: /^Add/ }).click();
  await page.getByRole("table").getByRole("textbox").fill("Tides");
  const answers = { name: "Ash", posted: true, home: { region: "East", town: "Ely" }, books: [{ title: "Tides" }] };
  expect(await form.data()).toEqual({ ...saved, ...answers });
  expect(await form.axe()).toEqual([]);
});

test("dates and times are shown from, and stored in, the original's spellings", async ({ mount, page }) => {
  const schema = object({ opens: { ...string, format: "time" }, day: { ...string, format: "date" }, sent: string });
  const ui = stack(
    control("opens"),
    control("day", { options: { dateSaveFormat: "DD.MM.YYYY" } }),
    control("sent", { options: { format: "date-time", dateTimeSaveFormat: "YYYY/MM/DD [at] h:mm a" } }),
  );
  const form = await open({ mount, page }, schema, ui, {
    opens: "08:15:00",
    day: "04.03.2020",
    sent: "2001/02/03 at 12:05 am",
  });
  await expect(form.field("Opens")).toHaveValue(/^08:15/);
  await expect(form.field("Day")).toHaveValue("2020-03-04");
  await expect(form.field("Sent")).toHaveValue("2001-02-03T00:05");
  await form.field("Opens").fill("17:45");
  await form.field("Day").fill("2021-12-31");
  await form.field("Sent").fill("2002-03-04T13:07");
  expect(await form.data()).toEqual({ opens: "17:45:00", day: "31.12.2021", sent: "2002/03/04 at 1:07 pm" });
  expect(await form.errors()).toEqual([]);
});

test("a member that is named by itself and with its object is drawn once", async ({ mount, page }) => {
  const schema = object({ home: object({ town: string, region: string }) });
  const form = await open({ mount, page }, schema, stack(control("home/town"), control("home")), {});
  await expect(form.field("Town")).toHaveCount(1);
  await expect(form.field("Region")).toBeVisible();
});
