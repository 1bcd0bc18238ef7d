/* global Mustache */
import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures.js";

test.use({ locale: "en-US", timezoneId: "UTC" });

const MUSTACHE = readFileSync(new URL("../../node_modules/mustache/mustache.js", import.meta.url), "utf8");
const bundle = "formloom.all.min.js";
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** Renders what the importer of this name makes of its arguments. */
async function imported({ mount, page }, importer, given, data) {
  const form = await mount({}, { bundle });
  await page.evaluate(
    ([importer, given, data]) => {
      const { schema, options } = Formloom[importer](...given);
      globalThis.form.destroy();
      globalThis.form = Formloom.create(schema, options);
      globalThis.form.render("#form", data);
    },
    [importer, given, data],
  );
  return form;
}

test.describe("mithril-ui-form", () => {
  const crew = [
    { id: "a", label: "Ada" },
    { id: "b", label: "Bo" },
  ];

  test("options come from the context, past answers of the same name", async ({ mount, page }) => {
    const fields = [
      { id: "crew", type: "select", options: "crew" },
      { id: "backup", type: "select", options: "crew" },
      { id: "night", type: [{ id: "crew", label: "Watch", type: "options", options: "crew" }] },
    ];
    const form = await imported({ mount, page }, "fromMithril", [fields, { context: [{ crew }] }]);
    await form.field("Crew").selectOption("Ada");
    await form.field("Backup").selectOption("Bo");
    await page.getByRole("checkbox", { name: "Ada" }).check();
    await page.getByRole("checkbox", { name: "Bo" }).check();
    expect(await form.data()).toEqual({ crew: "a", backup: "b", night: { crew: ["a", "b"] } });
  });

  test("options come from a repeat further out that has the field's own name", async ({ mount, page }) => {
    const fields = [
      { id: "crew", repeat: true, type: [{ id: "label", type: "text" }] },
      { id: "night", type: [{ id: "crew", label: "Watch", type: "select", options: "crew" }] },
    ];
    const form = await imported({ mount, page }, "fromMithril", [fields], { crew });
    await form.field("Watch").selectOption("Bo");
    expect((await form.data()).night).toEqual({ crew: "b" });
  });

  test("a placeholder's time has seconds, and its date has no time", async ({ mount, page }) => {
    const fields = [{ type: "md", value: "At {{at:time}} on {{at:date}}." }];
    const i18n = { dateTimeOptions: { timeStyle: "short" } };
    await imported({ mount, page }, "fromMithril", [fields, { i18n }], { at: Date.UTC(2020, 2, 4, 5, 6, 7) });
    await expect(page.getByText(/^At 5:06:07\sAM on 3\/4\/2020\.$/)).toBeVisible();
  });
});

test.describe("Form Builder", () => {
  const optional = { validation: { required: false } };
  const service = (...components) => [
    [
      { _id: "page.start", _type: "page.start", heading: "Start", steps: ["page.ask", "page.check"] },
      { _id: "page.ask", _type: "page.form", heading: "Ask", components },
      { _id: "page.check", _type: "page.summary", heading: "Check", lede: "Calling {phone}, owing {sum, number}" },
    ],
  ];
  const control = (_type, name, label, more) => ({ _id: name, _type, name, label, ...more });

  test("a number is summarised as it was typed, and grouped only by the formatter", async ({ mount, page }) => {
    const given = service(
      control("number", "phone", "Phone"),
      control("number", "sum", "Sum"),
      control("number", "codes", "Code", { repeatable: true }),
    );
    const form = await imported({ mount, page }, "fromFormBuilder", given);
    await press(page, "Start");
    await form.field("Phone").fill("07700900123");
    await form.field("Sum").fill("12000");
    await page.getByRole("textbox").last().fill("0012345");
    await press(page, "Continue");
    await expect(page.locator(".fl-answer-value")).toHaveText(["07700900123", "12000", "0012345"]);
    await expect(page.getByText("Calling 7700900123, owing 12,000")).toBeVisible();
  });

  test("a label that says it is optional does not say so twice", async ({ mount, page }) => {
    const given = service(
      control("text", "a", "County (optional)", optional),
      control("date", "b", "Born (Optional)", optional),
      control("text", "c", "Flat (if known)", { ...optional, optionalText: "(if known)" }),
      control("text", "d", "Optional extras", optional),
    );
    await imported({ mount, page }, "fromFormBuilder", given);
    await press(page, "Start");
    for (const label of ["County (optional)", "Born (Optional)", "Flat (if known)", "Optional extras (optional)"])
      await expect(page.getByText(label, { exact: true })).toBeVisible();
  });

  test("an upload of one file lets only one be chosen", async ({ mount, page }) => {
    const given = service(control("upload", "a", "Photo"), control("upload", "b", "Bills", { maxFiles: 2 }));
    const form = await imported({ mount, page }, "fromFormBuilder", given);
    await press(page, "Start");
    await expect(form.field("Photo")).toHaveJSProperty("multiple", false);
    await expect(form.field("Bills")).toHaveJSProperty("multiple", true);
  });
});

test.describe("templates", () => {
  const schema = { properties: { name: { type: "string", title: "R&D <name>" } } };

  /** Renders with the settings of `templateOptions` that `make` returns in the page. */
  async function templated({ mount, page }, make, given = schema) {
    const form = await mount({}, { bundle });
    await page.evaluate(`${MUSTACHE};void 0`);
    await page.evaluate(
      ([settings, given]) => {
        globalThis.form.destroy();
        globalThis.form = Formloom.create(given, Formloom.templateOptions(settings));
        globalThis.form.render("#form");
      },
      [await page.evaluateHandle(make), given],
    );
    return form;
  }

  test("what a function returns opens, closes or repeats a section as in Mustache", async ({ mount, page }) => {
    const make = () => {
      const results = { no: false, yes: true, zero: 0, blank: "", none: [], two: [1, 2], one: { n: 3 }, nil: null };
      const variables = Object.fromEntries(Object.entries(results).map(([name, result]) => [name, () => result]));
      const text = Object.keys(results)
        .map((name) => `{{#${name}}}+{{n}}{{/${name}}}{{^${name}}}-{{/${name}}}`)
        .join(" ");
      globalThis.expected = Mustache.render(`${text} {{no}} {{zero}}`, variables);
      return { variables, templates: { types: { string: `<input><p id="out">${text} {{no}} {{zero}}</p>` } } };
    };
    await templated({ mount, page }, make);
    await expect(page.locator("#out")).toHaveText("- + - - - ++ +3 - false 0");
    await expect(page.locator("#out")).toHaveText(await page.evaluate(() => globalThis.expected));
  });

  test("a section follows its function as the value changes, also through a promise", async ({ mount, page }) => {
    const make = () => ({
      templates: { types: { string: '<input><p id="out">{{#isOn}}on{{/isOn}}{{#words}}[{{.}}]{{/words}}</p>' } },
      variables: {
        isOn: (_, raw) => raw("data").length > 3,
        async words(_, raw) {
          return [this.title, raw("data")];
        },
      },
    });
    await templated({ mount, page }, make);
    await expect(page.locator("#out")).toHaveText("[R&D <name>][]");
    await page.getByRole("textbox").fill("<b>x</b>");
    await expect(page.locator("#out")).toHaveText("on[R&D <name>][<b>x</b>]");
  });

  test("a lambda wraps its section, in which data stays text", async ({ mount, page }) => {
    const make = () => ({
      templates: { types: { string: "<input>{{#mark}}{{data}}!{{/mark}}<i>{{mark}}</i>" } },
      variables: {
        mark: () =>
          function (text, render) {
            return `<mark title="${this.title}">${render(text)}</mark>`;
          },
      },
    });
    await templated({ mount, page }, make);
    await page.getByRole("textbox").fill("<b>{{title}}</b>");
    await expect(page.locator("mark")).toHaveText("<b>{{title}}</b>!");
    await expect(page.locator("mark")).toHaveAttribute("title", "R&D <name>");
    await expect(page.locator("i")).toBeEmpty();
  });

  test("a function or lambda that throws shows its message in place of its section", async ({ mount, page }) => {
    const make = () => {
      const fail = () => {
        throw new Error("Broken");
      };
      const string = "<input>{{#fail}}open{{/fail}}{{#lambda}}open{{/lambda}}";
      return { templates: { types: { string } }, variables: { fail, lambda: () => fail } };
    };
    await templated({ mount, page }, make);
    await expect(page.getByText("Broken")).toHaveCount(2);
    await expect(page.getByText("open")).toHaveCount(0);
  });

  test("a view of the host's own may hold a lambda", async ({ mount, page }) => {
    await templated({ mount, page }, () => ({}));
    const rendered = await page.evaluate(() => {
      const view = { name: "x", twice: () => (text, render) => render(text + text) };
      return Formloom.jsonschema2form().mustache.render("{{#twice}}{{name}}{{/twice}}", view);
    });
    expect(rendered).toBe("xx");
  });

  test("a jsonschema2form list starts with no rows", async ({ mount, page }) => {
    await templated({ mount, page }, () => ({}));
    await page.evaluate(() => {
      const tags = { type: "array", items: { type: "string" }, minItems: 2 };
      const element = document.body.appendChild(document.createElement("div"));
      globalThis.form.destroy();
      Formloom.jsonschema2form().render({ element, schema: { properties: { tags }, required: ["tags"] } });
    });
    await page.locator(".button_add").click();
    await expect(page.getByRole("textbox")).toHaveCount(1);
  });

  const LABELS = {
    function: () => ({
      templates: { nestingtag: "fieldset" },
      variables: {
        label() {
          return `<h3>${this.title}</h3>`;
        },
      },
    }),
    template: () => ({ templates: { nestingtag: "fieldset", label: "<h3>{{title}}</h3>" } }),
  };
  for (const [kind, make] of Object.entries(LABELS))
    test(`a label ${kind} gives a form a heading only if it has a title`, async ({ mount, page }) => {
      await templated({ mount, page }, make);
      await expect(page.locator("h3")).toHaveText(["R&D <name>"]);
      await templated({ mount, page }, make, { ...schema, title: "Team" });
      await expect(page.locator("h3")).toHaveText(["Team", "R&D <name>"]);
    });
});
