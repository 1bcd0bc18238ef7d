// A form behaves the same however it was loaded, and an extension adds only what it names.
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { applyPatch } from "../unit/patches.js";
import { expect, field, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const [CORE, LAYOUTS, ALL] = ["formloom.min.js", "formloom.layouts.min.js", "formloom.all.min.js"];
const BOOLEAN = { type: "boolean" };
const asked = (schema, settings) => ({ ...schema, "x-form": settings });
const textbox = (page, name) => page.getByRole("textbox", { name });

const PET = object({ hasPet: BOOLEAN, pet: asked(TEXT, { show: { path: "hasPet", equals: true }, required: true }) });
const NAME = asked(TEXT, { messages: { required: "Enter a name", "required.summary": "Say who you are" } });
const HIDDEN_MAP = { type: "object", additionalProperties: asked(TEXT, { widget: "hidden" }) };
const GUESTS = asked(
  { type: "array", items: TEXT, minItems: 1 },
  { addLabel: "Add a guest", removeLabel: "Remove guest {number}", props: { keepMinimum: true } },
);

/** Runs in the page. Options with two widgets: one adds to its description, and one lays out its own words. */
function withOwnWidgets() {
  function box(field) {
    const control = field.element("input", "input", { type: "text" });
    control.oninput = () => field.setText(control.value);
    return { control, update: () => control.value === field.text || (control.value = field.text) };
  }
  function metres(field) {
    const drawn = box(field);
    const unit = field.element("span", "", { id: `${field.id}-unit` }, "In metres");
    drawn.control.setAttribute("data-describedby", unit.id);
    return { ...drawn, element: field.element("div", "", {}, drawn.control, unit) };
  }
  function placed(field) {
    const drawn = box(field);
    const place = (name) => field.element("div", "", { "data-testid": `${name}-place` });
    const places = { label: place("label"), hint: place("hint"), error: place("error") };
    const element = field.element("div", "", {}, places.label, drawn.control, places.hint, places.error);
    return { ...drawn, element, places };
  }
  return { widgets: { metres, placed } };
}

test.describe("formloom.min.js alone", () => {
  test("exports what the package does", async ({ mount, page }) => {
    await mount({});
    const names = await page.evaluate(() => Object.keys(Formloom).sort());
    expect(names).toEqual(["FormloomError", "compile", "create", "load", "parseJson", "validate", "widgets"]);
  });

  test("shows a field on a condition", async ({ mount }) => {
    const form = await mount(PET);
    await expect(form.field("Pet")).toBeHidden();
    await form.field("Has pet").check();
    await form.field("Pet").fill("Rex");
    expect(await form.data()).toEqual({ hasPet: true, pet: "Rex" });
    await form.field("Has pet").uncheck();
    await expect(form.field("Pet")).toBeHidden();
    expect(await form.data()).not.toHaveProperty("pet");
  });

  test("takes a label by language", async ({ mount }) => {
    const schema = object({ a: asked(TEXT, { label: { cy: "Enw", en: "Name" } }) });
    await expect((await mount(schema)).field("Name")).toBeVisible();
    await expect((await mount(schema, { options: { locale: "cy" } })).field("Enw")).toBeVisible();
  });

  test("draws Markdown in a hint", async ({ mount, page }) => {
    const form = await mount(object({ code: asked(TEXT, { hint: "It is **long**: see [the guide](/guide)" }) }));
    await expect(page.getByRole("strong")).toHaveText("long");
    await expect(page.getByRole("link", { name: "the guide" })).toHaveAttribute("href", "/guide");
    await expect(form.field("Code")).toHaveAccessibleDescription("It is long: see the guide");
  });

  test("calls decorate with each node and its field", async ({ mount }) => {
    const options = () => ({
      decorate: (node, field) => node.localName === "input" && node.setAttribute("data-for", field.path),
    });
    const form = await mount(PET, { options });
    await expect(form.field("Has pet")).toHaveAttribute("data-for", "/hasPet");
    await form.field("Has pet").check();
    await expect(form.field("Pet")).toHaveAttribute("data-for", "/pet");
  });

  test("holds a submit until a widget's work is done", async ({ mount, page }) => {
    function options() {
      function slow(field) {
        const control = field.element("input", "input", { type: "text" });
        control.oninput = () => {
          const work = new Promise((resolve) => (globalThis.finish = resolve));
          field.waitFor(work.then(() => field.setValue(control.value.toUpperCase())));
        };
        return { element: control, control };
      }
      return { widgets: { slow }, submitButton: true };
    }
    const form = await mount(object({ code: asked(TEXT, { widget: "slow" }) }), { options });
    await page.evaluate(() => {
      globalThis.sent = [];
      form.on("submit", (data) => globalThis.sent.push(data));
    });
    const sent = () => page.evaluate(() => globalThis.sent);
    await form.field("Code").fill("abc");
    expect(await form.errors()).toMatchObject([{ path: "/code", keyword: "pending" }]);
    await form.submit();
    expect(await sent()).toEqual([]);
    await page.evaluate(() => globalThis.finish());
    await expect.poll(sent).toEqual([{ code: "ABC" }]);
  });

  for (const [mark, stars, optional] of [
    ["required", 1, "Town"],
    ["optional", 0, "Town (optional)"],
    ["none", 0, "Town"],
  ])
    test(`marks labels as mark: "${mark}" says`, async ({ mount, page }) => {
      const form = await mount(object({ name: TEXT, town: TEXT }, { required: ["name"] }), { options: { mark } });
      await expect(form.field("Town")).toHaveAccessibleName(optional);
      await expect(page.locator(".fl-required")).toHaveCount(stars);
    });

  test("words an error for the summary by required.summary", async ({ mount }) => {
    const form = await mount(object({ name: NAME }, { required: ["name"] }));
    await form.validate();
    await expect(form.summary.getByRole("link")).toHaveText(["Say who you are"]);
    await expect(form.field("Name")).toHaveAccessibleDescription(/Enter a name/);
  });

  test("adds a widget's data-describedby to its description", async ({ mount }) => {
    const schema = object({ height: asked(TEXT, { widget: "metres", hint: "Without shoes" }) });
    const form = await mount(schema, { options: withOwnWidgets });
    await expect(form.field("Height")).toHaveAccessibleDescription("Without shoes In metres");
  });

  test("fills a widget's places", async ({ mount, page }) => {
    const schema = object({ town: asked(TEXT, { widget: "placed", hint: "Or city" }) }, { required: ["town"] });
    const form = await mount(schema, { options: withOwnWidgets });
    await form.validate();
    await expect(page.getByTestId("label-place")).toHaveText("Town");
    await expect(page.getByTestId("hint-place")).toHaveText("Or city");
    await expect(page.getByTestId("error-place")).toContainText("Town is required");
    await expect(form.field("Town")).toHaveAccessibleDescription(/Or city.*Town is required/);
  });

  test("offers no entry for a map whose entries are hidden", async ({ mount, page }) => {
    await mount(object({ secret: HIDDEN_MAP, open: { type: "object", additionalProperties: TEXT } }));
    await expect(page.getByRole("button", { name: "Add entry" })).toHaveText([/Open/]);
  });

  test("undoes with Ctrl+Z, and redoes with Ctrl+Y", async ({ mount, page }) => {
    const form = await mount(PET);
    await form.field("Has pet").check();
    await page.keyboard.press("Control+z");
    await expect(form.field("Has pet")).not.toBeChecked();
    await page.keyboard.press("Control+y");
    await expect(form.field("Has pet")).toBeChecked();
  });

  test.describe("with another library", () => {
    const ROOT = fileURLToPath(new URL("../..", import.meta.url));

    // Ajv and Zod compile code, which the CSP of `mount` forbids.
    async function run(page, contents) {
      const { outputFiles } = buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false });
      await page.setContent('<div id="form"></div>');
      await page.addScriptTag({ path: `${ROOT}dist/${CORE}` });
      await page.addScriptTag({ content: outputFiles[0].text });
    }

    test("takes the verdict of Ajv", async ({ page }) => {
      await run(
        page,
        `import Ajv from "ajv";
        const ajv = new Ajv({ allErrors: true });
        ajv.addKeyword({ keyword: "even", type: "number", validate: (_, value) => value % 2 === 0 });
        const schema = { type: "object", properties: { seats: { type: "integer", even: true } } };
        (globalThis.form = Formloom.create(schema, { ajv })).render("#form");`,
      );
      await field(page, "Seats").fill("3");
      expect(await page.evaluate(() => form.validate())).toBe(false);
      await expect(field(page, "Seats")).toHaveAttribute("aria-invalid", "true");
      await field(page, "Seats").fill("4");
      expect(await page.evaluate(() => form.validate())).toBe(true);
    });

    test("draws a Zod object, and validates by it", async ({ page }) => {
      await run(
        page,
        `import { z } from "zod";
        globalThis.schema = z.object({ user: z.string().refine((name) => name !== "ada", "Taken") });
        (globalThis.form = Formloom.create(schema)).render("#form");`,
      );
      await field(page, "User").fill("ada");
      expect(await page.evaluate(() => form.validate())).toBe(false);
      await expect(field(page, "User")).toHaveAccessibleDescription(/Taken/);
      expect(await page.evaluate(() => Formloom.validate(globalThis.schema, { user: 1 }).valid)).toBe(false);
    });
  });
});

for (const bundle of [CORE, LAYOUTS, ALL])
  test(`addLabel, removeLabel and keepMinimum all hold in ${bundle}`, async ({ mount, page }) => {
    const form = await mount(object({ guests: GUESTS }), { bundle, data: { guests: ["Ada"] } });
    await expect(button(page, "Remove guest 1")).toBeDisabled();
    await button(page, "Add a guest").click();
    await page.keyboard.type("Bo");
    await expect(button(page, "Remove guest 2")).toBeEnabled();
    await button(page, "Remove guest 1").click();
    expect(await form.data()).toEqual({ guests: ["Bo"] });
    await expect(button(page, "Remove guest 1")).toBeDisabled();
  });

test.describe("an English form has the same markup, data and errors", () => {
  const schema = object(
    {
      name: NAME,
      ...PET.properties,
      height: asked(TEXT, { widget: "metres", hint: "Without **shoes**" }),
      town: asked(TEXT, { widget: "placed", label: { en: "Town", de: "Stadt" } }),
      agrees: asked(BOOLEAN, { widget: "radios" }),
      size: { enum: ["small", "large"] },
      days: { type: "array", uniqueItems: true, items: { enum: ["Mon", "Tue"] } },
      born: { ...TEXT, format: "date" },
      seats: { type: "integer", minimum: 1 },
      guests: GUESTS,
      secret: HIDDEN_MAP,
    },
    { required: ["name", "town", "agrees", "guests"] },
  );

  /** Runs in the page. The form's markup, a tag to a line, with ids numbered in the order that they appear. */
  function markup() {
    const ids = [];
    const number = (id) => (ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1);
    const holdsIds = /( (?:id|for|name|list|aria-controls|aria-labelledby|\w+-describedby)="| href="#)([^"]*)/g;
    return document
      .getElementById("form")
      .innerHTML.replace(holdsIds, (_, start, list) => start + list.split(/ +/).map(number).join(" "))
      .split(/(?=<)/);
  }

  async function story({ mount, page }, bundle, more) {
    const form = await mount({}, { bundle });
    await page.evaluate(
      ([schema, own, more]) => (globalThis.form = Formloom.create(schema, { ...own, ...more })).render("#form"),
      [schema, await page.evaluateHandle(withOwnWidgets), more],
    );
    const state = async () => ({
      markup: await page.evaluate(markup),
      data: await form.data(),
      errors: await form.errors(),
    });
    const fresh = await state();
    await form.field("Has pet").check();
    await form.field("Seats").fill("0");
    await form.validate();
    return { fresh, failed: await state() };
  }

  const german = { messages: { de: { required: "{label} fehlt", addEntry: "Eintrag hinzufügen" } } };
  for (const mark of ["required", "none"])
    for (const [way, bundle, extensions] of [
      ["with German texts", CORE, [german]],
      [`in ${LAYOUTS}`, LAYOUTS],
      [`in ${ALL}`, ALL],
    ])
      test(`${way}, with mark: "${mark}"`, async ({ mount, page }) => {
        const plain = await story({ mount, page }, CORE, { mark });
        expect(await story({ mount, page }, bundle, { mark, extensions })).toEqual(plain);
      });
});

test.describe("a built-in widget under another name", () => {
  for (const widget of ["tags", "myTags"])
    test(`${widget} shows the errors of its items`, async ({ mount, page }) => {
      const schema = object({ codes: asked({ type: "array", items: { ...TEXT, minLength: 3 } }, { widget }) });
      const form = await mount(schema, {
        bundle: ALL,
        options: () => ({ widgets: { myTags: Formloom.widgets.tags } }),
      });
      await textbox(page, "Codes").pressSequentially("abc,x,");
      expect(await form.data()).toEqual({ codes: ["abc", "x"] });
      await form.validate();
      await expect(textbox(page, "Codes")).toHaveAccessibleDescription(/must be at least 3 characters/);
    });

  test("myRadios invents no answer for a required boolean", async ({ mount, page }) => {
    const schema = object({ a: asked(BOOLEAN, { widget: "myRadios" }) }, { required: ["a"] });
    const form = await mount(schema, { options: () => ({ widgets: { myRadios: Formloom.widgets.radios } }) });
    await expect(page.getByRole("radio", { checked: false })).toHaveCount(2);
    expect(await form.data()).toEqual({});
    await page.getByRole("radio", { name: "No" }).check();
    expect(await form.data()).toEqual({ a: false });
  });
});

test.describe("an extension of one's own", () => {
  test("adds a widget", async ({ mount, page }) => {
    function options() {
      function counter(field) {
        const control = field.element("input", "input", { type: "text", readonly: true });
        const more = field.element("button", "button", { type: "button" }, "One more");
        more.onclick = () => field.setValue((field.value ?? 0) + 1);
        const element = field.element("div", "inline", {}, control, more);
        return { element, control, update: () => (control.value = field.text) };
      }
      return { extensions: [{ widgets: { counter } }] };
    }
    const form = await mount(object({ seats: asked({ type: "integer" }, { widget: "counter" }) }), { options });
    await button(page, "One more").click();
    await button(page, "One more").click();
    await expect(form.field("Seats")).toHaveValue("2");
    expect(await form.data()).toEqual({ seats: 2 });
  });

  for (const name of ["noted", "radios"])
    test(`wraps a built-in widget, as ${name}`, async ({ mount, page }) => {
      function options() {
        const { radios } = Formloom.widgets;
        const noted = Object.assign((field) => {
          const drawn = radios(field);
          const note = field.element("p", "", { role: "note" }, "You can change this later");
          return { ...drawn, element: field.element("div", "", {}, drawn.element, note) };
        }, radios);
        return { extensions: [{ widgets: { noted, radios: noted } }] };
      }
      const schema = object({ agrees: asked(BOOLEAN, { widget: name }) }, { required: ["agrees"] });
      const form = await mount(schema, { options });
      const group = page.getByRole("group", { name: "Agrees" });
      await expect(group.getByRole("note")).toHaveText("You can change this later");
      expect(await form.data()).toEqual({});
      await group.getByRole("radio", { name: "Yes" }).check();
      expect(await form.data()).toEqual({ agrees: true });
    });

  test("adds a format", async ({ mount }) => {
    const options = () => ({ extensions: [{ formats: { iban: (text) => /^[A-Z]{2}\d{20}$/.test(text) } }] });
    const form = await mount(object({ account: { ...TEXT, format: "iban" } }), { options });
    await form.field("Account").fill("DE89");
    expect(await form.validate()).toBe(false);
    await expect(form.field("Account")).toHaveAccessibleDescription(/Account must be a valid iban/);
    await form.field("Account").fill("DE89370400440532013000");
    expect(await form.validate()).toBe(true);
  });

  test("adds a language", async ({ mount }) => {
    const options = { extensions: [{ messages: { de: { required: "{label} fehlt" } } }] };
    const html = '<div id="form" lang="de"></div>';
    const form = await mount(object({ name: TEXT }, { required: ["name"] }), { options, html });
    await form.validate();
    await expect(form.field("Name")).toHaveAccessibleDescription(/Name fehlt/);
  });

  for (const bundle of [LAYOUTS, ALL])
    test(`adds a layout node to ${bundle}`, async ({ mount, page }) => {
      function options() {
        function draw(part, page) {
          const title = page.element("h2");
          page.watch(() => (title.textContent = part.text(part.node.title)));
          return page.element("div", "callout", { role: "note" }, title, page.drawParts(part.children));
        }
        return { extensions: [{ layoutNodes: { callout: { settings: ["title", "items"], draw } } }] };
      }
      const show = { path: "name", present: true };
      const layout = ["name", { type: "callout", title: "Where {{name}} lives", items: ["town"], show }];
      const form = await mount(asked(object({ name: TEXT, town: TEXT }), { layout }), { bundle, options });
      const callout = page.getByRole("note");
      await expect(callout).toBeHidden();
      await form.field("Name").fill("Ada");
      await expect(callout.getByRole("heading")).toHaveText("Where Ada lives");
      await field(callout, "Town").fill("Bath");
      await form.field("Name").fill("Bo");
      await expect(callout.getByRole("heading")).toHaveText("Where Bo lives");
      expect(await form.data()).toEqual({ name: "Bo", town: "Bath" });
    });
});

test(`${LAYOUTS} has steps, and no importers, authoring or templates`, async ({ mount, page }) => {
  const items = ["name", "town"].map((id) => ({ type: "step", id, items: [id] }));
  const schema = asked(object({ name: TEXT, town: TEXT }), { layout: [{ type: "steps", items }] });
  const form = await mount(schema, { bundle: LAYOUTS });
  await form.field("Name").fill("Ada");
  await button(page, "Continue").click();
  await expect(form.field("Town")).toBeVisible();
  await expect(form.field("Name")).toBeHidden();
  const names = await page.evaluate(() => Object.keys(Formloom).sort());
  expect(names).toEqual(["FormloomError", "compile", "create", "load", "parseJson", "validate", "widgets"]);
});

test("the patches of what a person does keep a copy of the data current", async ({ mount, page }) => {
  let mirror = { guests: ["Ada", "Bo"], rooms: { hall: "Tea" } };
  const schema = object({
    ...PET.properties,
    guests: { type: "array", items: TEXT },
    rooms: { type: "object", additionalProperties: TEXT },
  });
  const form = await mount(schema, { data: mirror });
  await page.evaluate(() => {
    globalThis.patches = [];
    form.on("edit", ({ patch }) => globalThis.patches.push(patch));
  });
  const press = (pointer, name) => form.at(pointer).getByRole("button", { name }).click();
  for (const act of [
    () => form.field("Has pet").check(),
    () => form.field("Pet").pressSequentially("Rex"),
    () => form.field("Has pet").uncheck(),
    () => page.keyboard.press("Control+z"),
    () => press("/guests/0", "Move down"),
    () => press("/guests", "Add item").then(() => page.keyboard.type("Cy")),
    () => press("/guests/0", "Remove"),
    () => textbox(form.at("/rooms/hall"), "Name").fill("porch"),
    () => press("/rooms", "Add entry").then(() => page.keyboard.type("a/b\tCake")),
  ]) {
    await act();
    mirror = (await page.evaluate(() => globalThis.patches.splice(0))).reduce(applyPatch, mirror);
    expect(mirror, `${act}`).toEqual(await form.data());
  }
  expect(mirror).toMatchObject({ hasPet: true, pet: "Rex", guests: ["Ada", "Cy"], rooms: { porch: "Tea" } });
});
