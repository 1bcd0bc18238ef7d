import { axe, expect, field, test } from "./fixtures.js";
import { object, TEXT } from "./helpers.js";

test.use({ timezoneId: "America/New_York" });

async function open({ mount, page }, definition, data) {
  const form = await mount({}, { bundle: "formloom.all.min.js" });
  await page.evaluate(
    ([definition, data]) => {
      const keep = (editor, path, file, { success }) => success(`/files/${path}/${file.name}`);
      const { schema, options } = Formloom.fromJsonEditor(definition, { callbacks: { upload: { keep } } });
      const container = document.querySelector(".fl-form").parentElement;
      globalThis.form = Formloom.create(schema, options);
      globalThis.form.on("action", (name) => (globalThis.action = name));
      globalThis.form.render(container, data);
    },
    [definition, data],
  );
  return form;
}

test("a form with categories, a table, a note and a button is filled in", async ({ mount, page }) => {
  const byPost = { dependencies: { delivery: "post" } };
  const order = object(
    {
      lines: { type: "array", title: "Lines", format: "table", items: object({ item: TEXT }, { title: "Line" }) },
      delivery: { ...TEXT, format: "radio", enum: ["post", "shop"], options: { enum_titles: ["By post", "Collect"] } },
      notice: { format: "info", description: "Allow <b>three days</b>", options: byPost },
      town: { ...TEXT, options: byPost },
      label: { ...TEXT, template: "To {{town}}", watch: { town: "town" } },
      quote: { type: "button", title: "Get a quote", options: { button: { action: "askPrice" } } },
    },
    { format: "categories", basicCategoryTitle: "Order" },
  );
  const form = await open({ mount, page }, order);
  await expect(page.getByText("three days")).toBeHidden();
  await page.getByRole("radio", { name: "By post" }).check();
  await expect(page.getByText("three days")).toBeVisible();
  await field(page, "Town").fill("Ely");
  await page.getByRole("button", { name: "Get a quote" }).click();
  expect(await page.evaluate(() => globalThis.action)).toBe("askPrice");
  await page.getByRole("tab", { name: "Lines" }).click();
  await page.getByRole("button", { name: /^Add/ }).click();
  await page.getByRole("table").getByRole("textbox").fill("Clay");
  expect(await form.data()).toEqual({ delivery: "post", town: "Ely", label: "To Ely", lines: [{ item: "Clay" }] });
  expect(await axe(page)).toEqual([]);
});

test("dates and times are stored as json-editor spells them", async ({ mount, page }) => {
  const times = object({
    day: { ...TEXT, format: "date" },
    opens: { ...TEXT, format: "time" },
    starts: { ...TEXT, format: "datetime-local" },
    ends: { ...TEXT, format: "datetime-local", options: { flatpickr: {} } },
    stamp: { type: "integer", format: "datetime-local" },
    born: { type: "integer", format: "date" },
  });
  const form = await open({ mount, page }, times, { day: "", ends: "2027-03-01 08:00" });
  await expect(field(page, "Ends")).toHaveValue("2027-03-01T08:00");
  await field(page, "Opens").fill("09:30");
  await field(page, "Born").fill("2027-03-01");
  for (const label of ["Starts", "Ends", "Stamp"]) await field(page, label).fill("2027-03-01T09:30");
  expect(await form.data()).toEqual({
    day: "",
    opens: "09:30",
    starts: "2027-03-01T09:30",
    ends: "2027-03-01 09:30",
    stamp: 1803911400,
    born: 1803859200,
  });
  await expect(page.getByText("UTC")).toHaveCount(0);
});

test("a file is stored as a data URL, or as what the host's handler answers", async ({ mount, page }) => {
  const files = object({
    logo: { ...TEXT, media: { binaryEncoding: "base64" } },
    scan: {
      ...TEXT,
      format: "url",
      options: { upload: { upload_handler: "keep" } },
      links: [{ href: "{{self}}", rel: "View" }],
    },
  });
  const form = await open({ mount, page }, files);
  const file = { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("hi") };
  for (const label of ["Logo", "Scan"]) await field(page, label).setInputFiles(file);
  await expect
    .poll(form.data)
    .toEqual({ logo: expect.stringMatching(/^data:text\/plain;.*base64,aGk=$/), scan: "/files/root.scan/a.txt" });
  await expect(page.getByRole("link", { name: "View" })).toHaveAttribute("href", "/files/root.scan/a.txt");
});

test("a collapsed object starts folded, and the rows of tabs are named by their header", async ({ mount, page }) => {
  const kiln = object({ site: TEXT, heat: TEXT }, { title: "Kiln", headerTemplate: "{{i1}}: {{self.heat}} heat" });
  const studio = object({
    extras: object({ note: TEXT }, { title: "Extras", options: { collapsed: true } }),
    kilns: { type: "array", format: "tabs-top", items: kiln },
  });
  await open({ mount, page }, studio, { kilns: [{ site: "Yard", heat: "Low" }] });
  await expect(page.getByRole("tab", { name: /Low heat/ })).toBeVisible();
  await expect(field(page, "Note")).toBeHidden();
  await page.locator("summary", { hasText: "Extras" }).click();
  await expect(field(page, "Note")).toBeVisible();
});

test("a new row with categories opens on its first tab", async ({ mount, page }) => {
  const items = object({ name: TEXT, style: object({ colour: TEXT }) }, { format: "categories" });
  await open({ mount, page }, object({ rows: { type: "array", items } }));
  await page.getByRole("button", { name: /^Add item/ }).click();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Basic");
});
