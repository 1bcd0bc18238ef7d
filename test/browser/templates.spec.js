/* global jfn, answers, draw */
import { readFileSync } from "node:fs";
import { axe, expect, field, test as base } from "./fixtures.js";

const MUSTACHE = readFileSync(new URL("../../node_modules/mustache/mustache.js", import.meta.url), "utf8");
const EXAMPLE = new URL("../../examples/templates.html", import.meta.url).href;
const bundle = "formloom.all.min.js";

/** `start(schema, data, theme)` renders with the global `jfn`, after the theme has been applied to it in the page. */
const test = base.extend({
  async start({ page, mount }, use) {
    await use(async (schema, data, theme = () => {}) => {
      const form = await mount({}, { bundle, html: '<div id="form"></div><div id="other"></div>' });
      await page.evaluate(`${MUSTACHE};void 0`);
      await page.evaluate(() => {
        globalThis.jfn = Formloom.jsonschema2form();
        globalThis.answers = [];
        globalThis.draw = (id, schema, data) => jfn.render({ element: document.getElementById(id), schema, data });
      });
      await page.evaluate(theme);
      await page.evaluate(
        async ([schema, data]) => {
          await new Promise((done) => setTimeout(done));
          draw("form", schema, data);
          globalThis.form = jfn.getForm();
        },
        [schema, data],
      );
      return { ...form, data: () => page.evaluate(() => jfn.toJSON()) };
    });
  },
});

const object = (properties) => ({ type: "object", properties });
const text = { type: "string" };

test("nested values, numbers, false and 0 are read back", async ({ start, page }) => {
  const schema = object({
    inner: object({ price: { type: "number" }, count: { type: "integer" }, gift: { type: "boolean" } }),
    size: { enum: [1, 0, "", "1"] },
    notes: { ...text, typehint: "rich" },
    code: { ...text, typehint: "unknown" },
  });
  const form = await start({ ...schema, patternProperties: { "^x": text } }, { inner: { gift: true } });
  await form.field("Price").pressSequentially("1.50");
  await form.field("Count").fill("0");
  await page.getByRole("checkbox", { name: "Gift" }).uncheck();
  await form.field("Notes").fill("a\nb");
  await form.field("Code").fill("c");
  for (const [index, size] of [1, 0, "", "1"].entries()) {
    await form.field("Size").selectOption({ index: index + 1 });
    expect(await form.data()).toEqual({ inner: { price: 1.5, count: 0, gift: false }, size, notes: "a\nb", code: "c" });
  }
  expect(await form.axe()).toEqual([]);
});

test("a list draws its data, keeps to itself, and loses any item", async ({ start, page }) => {
  const form = await start(object({ tags: { type: "array", items: text }, after: text }), { tags: ["a", "b"] }, () => {
    jfn.template.array_header = '<span class="{{class}} {{id}}">';
    jfn.template.button_del = "<a>x</a>";
  });
  await expect(page.locator("span.array input")).toHaveCount(2);
  await form.at("/tags/0").locator("[data-action=remove]").press("Enter");
  await expect(form.at("/tags/0").getByRole("textbox")).toHaveValue("b");
  await page.getByRole("button", { name: "Add item Tags" }).click();
  await page.keyboard.type("c");
  expect(await form.data()).toEqual({ tags: ["b", "c"] });
});

test("a control keeps focus and caret while its markup changes, is labelled, and shows errors", async ({
  start,
  page,
}) => {
  const form = await start(object({ name: { ...text, maxLength: 3 } }), { name: "ad" }, () => {
    jfn.template.label = "<div><label>{{title}}</label></div>";
    jfn.template.types.string = '{{marks}}<div>{{label}}<input name="{{id}}" value="{{data}}"></div><p>{{data}}</p>';
    jfn.template_data.marks = function () {
      return "<div>*</div>".repeat(this.data.length);
    };
  });
  await form.field("Name").press("Home");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("bc");
  await expect(form.at("/name").getByText("abcd")).toBeVisible();
  await expect(page.locator("#form")).toHaveClass("jfn invalid");
  expect(await page.evaluate(() => jfn.validate())).toBe(false);
  await expect(form.field("Name")).toBeFocused();
  await expect(form.field("Name")).toHaveAccessibleDescription(/3/);
  await page.evaluate(() => form.setValue("/name", "x"));
  await expect(form.field("Name")).toHaveValue("x");
  await expect(page.locator("#form")).toHaveClass("jfn");
});

test("radios and number inputs from a template store typed values", async ({ start, page }) => {
  const form = await start(object({ size: { enum: [0, 1] }, price: { type: "number" } }), {}, () => {
    jfn.template.types.string_enum = "{{label}}{{values}}";
    jfn.template.types.string_enum_value = '<label><input type="radio" value="{{value}}">{{value}}</label>';
    jfn.template.types.number = '<input type="number">';
  });
  await page.getByRole("group", { name: "Size" }).getByLabel("0").check();
  await form.field("Price").pressSequentially("-1.05");
  expect(await form.data()).toEqual({ size: 0, price: -1.05 });
});

test("a number input reports what it would round, and keeps its point in any language", async ({ start, page }) => {
  const form = await start(object({ price: { type: "number" } }), {}, () => {
    document.documentElement.lang = "de";
    jfn.template.types.number = '<input type="number">';
  });
  await form.field("Price").fill("12345678901234567891");
  await expect(form.field("Price")).toHaveValue("12345678901234567891");
  expect(await form.data()).toEqual({});
  expect(await form.errors()).toMatchObject([{ keyword: "inexact" }]);
  await form.field("Price").clear();
  await page.keyboard.type("1.050");
  await expect(form.field("Price")).toHaveValue("1.050");
  expect(await form.data()).toEqual({ price: 1.05 });
});

for (const [kind, types] of Object.entries({
  option: { string_enum: "<select><option></option>{{values}}</select>" },
  radio: { string_enum: "{{values}}", string_enum_value: '<label><input type="radio">{{caption}}</label>' },
}))
  test(`a disabled ${kind} from a template cannot be chosen`, async ({ start, page }) => {
    await start({});
    await page.evaluate((types) => {
      const options = ["S", { value: "L", disabled: { path: "small", equals: true } }];
      const schema = { properties: { small: { type: "boolean" }, size: { type: "string", "x-form": { options } } } };
      Formloom.create(schema, Formloom.templateOptions({ templates: { types } })).render("#other");
    }, types);
    const large = page.getByRole(kind, { name: "L", exact: true });
    await field(page, "Small").check();
    await expect(large).toBeDisabled();
    await field(page, "Small").uncheck();
    await expect(large).toBeEnabled();
  });

test("a builder is a schema, names are not keywords, and a schema that contains itself is refused", async ({
  start,
  page,
}) => {
  const form = await start(
    { ...object({ extends: text, b: text }), dependentRequired: { extends: ["b"] } },
    { extends: "x" },
  );
  expect(await form.errors()).toMatchObject([{ path: "/b" }]);
  await page.evaluate(() => draw("other", Formloom.schema().object({ town: { type: "string" } })));
  await expect(form.field("Town")).toBeVisible();
  const drawLoop = () => {
    const schema = { type: "array" };
    draw("other", Object.assign(schema, { items: schema }));
  };
  await expect(page.evaluate(drawLoop)).rejects.toThrow(/FormloomError/);
});

test("every function gets the field as this, beside constants", async ({ start }) => {
  const form = await start(object({ a: { ...text, title: "R & D", unit: "kg" } }), {}, () => {
    jfn.template.types.string = "{{label}}<input><p>{{ first }} {{{second}}} {{last}}</p>";
    jfn.template_data.first = function (name) {
      return `<b>${name} ${this.unit}</b>`;
    };
    jfn.template_data.second = function () {
      return jfn.mustache.render("<i>{{title}}</i>", this);
    };
    jfn.template_data.last = 0;
  });
  expect(await form.at("/a").locator("p").innerHTML()).toBe("<b>first kg</b> <i>R &amp; D</i> 0");
  await expect(form.field("R & D")).toBeVisible();
});

for (const value of [
  "\"'><img src=x onerror=alert(1)>",
  "x onfocus=alert(1) autofocus",
  " Java\tScript:alert(1)",
  "&#x003c;\ufdd0003c",
  "",
])
  test(`${JSON.stringify(value)} stays text, in templates and through functions`, async ({ start, page }) => {
    const schema = object({ a: { ...text, custom: value }, b: { enum: [value] }, [`k${value}`]: { type: "number" } });
    const form = await start(schema, { a: value }, () => {
      jfn.template.types.string = `<input value={{data}} class=a><p title='{{custom}}' {{custom}}>{{{data}}}</p>
        <a href="{{data}}">link</a>{{echo}}`;
      jfn.template_data.echo = function () {
        return this.data && `<b title=${this.data}>${this.custom}</b><a href="${this.data}">link</a>`;
      };
    });
    await expect(form.at("/a").locator("input.a")).toHaveValue(value);
    const shown = await form
      .at("/a")
      .locator("p[title], b")
      .evaluateAll((all) => all.map((one) => [one.textContent, one.title, one.attributes.length]));
    expect(shown).toEqual(Array(value ? 2 : 1).fill([value, value, 1]));
    await expect(page.locator("img, [onerror], [onfocus], [autofocus]")).toHaveCount(0);
    expect(await page.locator("a").evaluateAll((all) => all.map((one) => one.protocol))).not.toContain("javascript:");
  });

// On the example's page, because the strict CSP of the others forbids any inline handler.
test("a template keeps its own event handlers, but none with data in it", async ({ page }) => {
  await page.goto(EXAMPLE);
  await page.evaluate(() => {
    const string = `<u onclick="go('{{id}}')">own</u><u onclick="go('{{data}}')">data</u>{{echo}}`;
    function echo() {
      return `<u onclick="go('${this.data}')">function</u>`;
    }
    const options = Formloom.templateOptions({ templates: { types: { string } }, variables: { echo } });
    Formloom.create({ type: "string" }, options).render("#order", "');alert('");
  });
  await expect(page.locator("u")).toHaveCount(3);
  await expect(page.locator("[onclick]")).toHaveText(["own"]);
});

test("a promise is filled in, a stale one dropped and a rejection shown", async ({ start, page }) => {
  const form = await start(object({ a: text }), {}, () => {
    jfn.template.types.string = "{{label}}<p>{{slow}}</p><input>";
    jfn.template_data.slow = function () {
      return new Promise((resolve, reject) => answers.push({ data: this.data, resolve, reject }));
    };
  });
  expect(await form.validate()).toBe(true);
  await form.field("A").pressSequentially("xy");
  const seen = await page.evaluate(async () => {
    const settled = form.settled().then(() => document.querySelector("[data-path='/a'] p").innerHTML);
    setTimeout(() => answers[2].resolve("<b>new</b>"));
    const markup = await settled;
    answers[1].resolve("old");
    return [markup, answers.map(({ data }) => data)];
  });
  expect(seen).toEqual(["<b>new</b>", ["", "x", "xy"]]);
  await expect(form.at("/a").locator("p")).toHaveText("new");
  await page.keyboard.type("z");
  await page.evaluate(() => answers[3].reject(new Error("No <answer>")));
  await expect(form.at("/a").locator("p").getByRole("alert")).toHaveText("No <answer>");
  await expect(form.field("A")).toBeFocused();
});

test("forms share no state, and rendering again adds no listeners", async ({ start, page }) => {
  const schema = object({ list: { type: "array", items: { type: "integer", minimum: 5 } } });
  await start(schema, { list: [5] });
  await page.evaluate((schema) => [jfn.render(), draw("other", schema)], schema);
  await page.locator("#form [data-action=add]").last().click();
  await page.keyboard.type("6");
  const data = await page.evaluate(() => [...document.querySelectorAll(".jfn")].map((one) => jfn.toJSON(one)));
  expect(data).toEqual([{ list: [5, 6] }, {}]);
});

test("setSchema follows references, and a validator has its say", async ({ start, page }) => {
  const form = await start(undefined, {}, () => {
    const known = { base: { properties: { name: { $ref: "name" } } }, name: { type: "string" } };
    jfn.setSchema({ type: "object", extends: "base" }, (reference) => known[reference]);
    jfn.validator = { validate: ({ name }) => name === "Ada", error: { message: "Ask for Ada" } };
  });
  expect(await page.evaluate(() => jfn.validate())).toBe(false);
  await expect(form.summary).toContainText("Ask for Ada");
  await form.field("Name").fill("Ada");
  expect(await page.evaluate(() => jfn.validate())).toBe(true);
});

test("a missing engine and a broken template are named", async ({ mount, page }) => {
  await mount({}, { bundle });
  await expect(page.evaluate(() => Formloom.templateOptions())).rejects.toThrow(/need the "mustache" package/);
  await page.evaluate(`${MUSTACHE};void 0`);
  await expect(page.evaluate(() => Formloom.templateOptions({ templates: { label: "{{#a}}" } }))).rejects.toThrow(
    /templates.label: Unclosed section/,
  );
});

test("the example mixes templates with standard widgets", async ({ page }) => {
  await page.goto(EXAMPLE);
  await expect(page.getByText("We deliver to LS1 4AP on Fridays")).toBeVisible();
  await field(page, "Name").fill("Ada");
  await page.getByRole("button", { name: /^Drop/ }).first().click();
  await page.getByRole("button", { name: "Order" }).click();
  const data = JSON.parse(await page.locator("#data").textContent());
  expect(data).toEqual({ name: "Ada", postcode: "LS1 4AP", packets: 0, plants: ["Sweet pea"] });
  expect(await axe(page)).toEqual([]);
});
