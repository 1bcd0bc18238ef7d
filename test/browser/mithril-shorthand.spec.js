import { expect, test } from "./fixtures.js";

test.use({ locale: "en-US", timezoneId: "America/New_York" });

/** Renders what `make` imports. It runs in the page, so its definition can hold functions. */
async function open({ mount, page }, make, data) {
  const form = await mount({}, { bundle: "formloom.all.min.js" });
  await page.evaluate(
    ([{ schema, options }, data]) => {
      globalThis.form.destroy();
      globalThis.form = Formloom.create(schema, options);
      globalThis.form.render("#form", data);
    },
    [await page.evaluateHandle(make), data],
  );
  return form;
}

test("saved mithril-ui-form data is shown, and edits are stored in its formats", async ({ mount, page }) => {
  const saved = {
    $key: 1,
    day: Date.UTC(2020, 2, 4, 5),
    days: "mon",
    seats: null,
    cost: 250,
    made: "2019-01-02",
    note: "**Hi**",
  };
  const make = () =>
    Formloom.fromMithril([
      { id: "day", type: "date", className: "col s6" },
      { id: "start", type: "datetime", className: "col s6" },
      { id: "days", type: "options", options: ["mon", "tue"] },
      { id: "seats", type: "number" },
      { id: "cost", type: "number", transform: (way, value) => (way === "from" ? value / 100 : value * 100) },
      { id: "made", type: "date", readonly: true },
      { id: "note", type: "md" },
    ]);
  const form = await open({ mount, page }, make, saved);
  await expect(form.field("Day")).toHaveValue("2020-03-04");
  await expect(form.field("Mon")).toBeChecked();
  await expect(form.field("Cost")).toHaveValue("2.5");
  await expect(form.field("Made")).toHaveText("1/2/2019");
  await expect(page.locator("strong")).toHaveText("Hi");
  await expect(page.getByRole("button", { name: /Add entry|\$key/ })).toHaveCount(0);
  expect(await form.data()).toEqual(saved);
  await form.field("Day").fill("2021-01-02");
  await form.field("Start").fill("2021-01-02T10:30");
  await form.field("Tue").check();
  await form.field("Seats").fill("4");
  await form.field("Cost").fill("3");
  const edits = {
    day: Date.UTC(2021, 0, 2, 5),
    start: "Sat, 02 Jan 2021 15:30:00 GMT",
    days: ["mon", "tue"],
    seats: 4,
    cost: 300,
  };
  expect(await form.data()).toEqual({ ...saved, ...edits });
  expect(await form.axe()).toEqual([]);
});

test("a repeat keeps to its limits, and feeds options by path", async ({ mount, page }) => {
  const make = () =>
    Formloom.fromMithril([
      {
        id: "teams",
        label: "New team",
        repeat: true,
        min: 1,
        max: 2,
        onNewItem: (_, id, index) => ({ id: id + index }),
        type: [{ id: "label", type: "text" }],
      },
      { id: "teamId", label: "Team", type: "select", options: "teams" },
      { id: "crew", type: "options", options: "teams.teamId.members" },
    ]);
  const form = await open({ mount, page }, make, { teams: [{ id: "r", label: "Red", members: ["ada"] }] });
  await expect(page.getByRole("button", { name: /Remove/, disabled: false })).toHaveCount(0);
  await page.getByRole("combobox", { name: "Team" }).selectOption("Red");
  await form.field("Ada").check();
  await page.getByRole("button", { name: "New team", exact: true }).click();
  await expect(page.getByRole("button", { name: "New team", exact: true })).toBeHidden();
  await expect(page.getByRole("button", { name: /Remove Team/, disabled: false })).toHaveCount(2);
  expect(await form.data()).toMatchObject({ teams: [{ id: "r" }, { id: "teams1" }], teamId: "r", crew: ["ada"] });
});

test("a shorthand's own editors get their properties", async ({ mount, page }) => {
  const make = () => {
    const cards = Symbol("cards");
    const stepper = (field) => {
      const control = field.element("button", "button", { type: "button" }, "More");
      control.onclick = () => field.setValue(field.settings.props.next(field.value));
      return { element: control, control };
    };
    const deck = (field) => {
      const add = field.element("button", "button", { type: "button" }, "Deal");
      add.onclick = () => field.add();
      const element = field.element("div", "", {}, add);
      field.drawChildren(element);
      return { element };
    };
    const points = {
      $type: "stepper",
      $next: (value) => value * 2,
      $computedProps: ({ name }) => ({ label: `Points for ${name}` }),
    };
    const types = { stepper: Object.assign(stepper, { defaultValue: 3 }), [cards]: deck };
    return Formloom.fromShorthand({ name: "string", hands: [cards, { points }] }, { types });
  };
  const form = await open({ mount, page }, make);
  await page.getByRole("button", { name: "Deal" }).click();
  await form.field("Name").fill("Ada");
  await page.getByRole("group", { name: "Hand 1" }).getByLabel("Points for Ada").click();
  expect(await form.data()).toEqual({ name: "Ada", hands: [{ points: 6 }] });
});
