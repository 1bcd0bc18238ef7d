import { expect, test } from "./fixtures.js";

const LONG = "Donaudampfschifffahrt".repeat(6);

const schema = {
  title: "Service",
  description: `See [the guide](https://example.com) and \`${LONG}\`.\n\n| Key | Use |\n| - | - |\n| ${LONG} | x |`,
  type: "object",
  required: ["name", "tier"],
  properties: {
    name: { type: "string", description: "Such as `web`." },
    tier: { enum: ["Free", LONG] },
    region: { enum: ["eu", LONG], deprecated: true },
    port: { type: "integer", default: 8080 },
    secure: { type: "boolean", description: "Serve over HTTPS only." },
    start: { type: "string", format: "date-time" },
    days: { type: "array", uniqueItems: true, items: { enum: ["Monday", "Tuesday", LONG] } },
    tags: { type: "array", items: { type: "string", minLength: 2 } },
    servers: {
      type: "array",
      items: {
        oneOf: [
          { title: LONG, type: "object", required: ["host"], properties: { host: { type: "string" } } },
          { type: "string" },
        ],
      },
    },
    env: { type: "object", additionalProperties: { type: "string" } },
    free: {},
  },
};

const data = {
  secure: true,
  start: "2024-01-02T10:00:00+01:00",
  tags: ["web", "x"],
  servers: [{}, "a.example"],
  env: { MODE: "live" },
  free: { [LONG]: [1, { on: true }] },
};

/** Styles the page through the CSSOM, which the CSP allows. */
const style = (page, selector, properties) =>
  page.locator(selector).evaluate((element, properties) => {
    for (const [name, value] of Object.entries(properties)) element.style.setProperty(name, value);
  }, properties);

const PAGES = {
  "a light page": {},
  "a dark page": { "color-scheme": "dark", background: "#121212" },
  "a dark page that declares no colour scheme": { color: "#e6e6e6", background: "#20242c" },
  "a tinted page with grey text": { color: "#555", background: "#f4f1ea" },
};

for (const [name, properties] of Object.entries(PAGES))
  test(`a form with errors passes axe on ${name}`, async ({ page, mount }) => {
    const form = await mount(schema, { data, options: { submitButton: true } });
    await style(page, "html", properties);
    await form.submit();
    await expect(form.summary).toBeVisible();
    expect(await form.axe()).toEqual([]);
  });

test("a light page keeps a light form when the system is dark", async ({ page, mount }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const form = await mount(schema, { data });
  await form.validate();
  expect(await form.axe()).toEqual([]);
});

for (const direction of ["ltr", "rtl"])
  test(`deep nesting and long words fit a phone (${direction})`, async ({ page, mount }) => {
    let free = { leaf: "end" };
    for (let depth = 0; depth < 25; depth++) free = { [LONG]: [free] };
    await page.setViewportSize({ width: 360, height: 740 });
    const form = await mount(schema, { data: { ...data, free } });
    await page.evaluate((direction) => (document.dir = direction), direction);
    await form.validate();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const deepest = await page.locator('[data-path$="/leaf"]').boundingBox();
    expect(deepest.width).toBeGreaterThan(200);
  });

test("the stylesheet changes nothing outside the form", async ({ page, mount }) => {
  const html = `<h2>Host</h2><p hidden>Text <a href="#">link</a> <code>code</code></p><ul><li>Item</li></ul>
    <fieldset><legend>Legend</legend><label>Label <input aria-invalid="true" autofocus></label><input type="checkbox">
    <select><option>One</option></select><textarea></textarea><button>Go</button></fieldset>
    <details open><summary>More</summary></details><div id="form"></div>`;
  await mount(schema, { data, html });
  const [styled, bare] = await page.evaluate(() => {
    const read = () =>
      [...document.querySelectorAll("*:not(#form *)")].map((element) =>
        // Unlike getComputedStyle, this leaves out sizes that come from layout.
        [...element.computedStyleMap()].map(([name, value]) => `${name}: ${value}`).join("\n"),
      );
    const styled = read();
    document.styleSheets[0].disabled = true;
    return [styled, read()];
  });
  expect(styled).toEqual(bare);
});

test("custom properties on an ancestor take effect", async ({ page, mount }) => {
  const form = await mount(schema, { data, bundle: "formloom.all.min.js", options: { submitButton: true } });
  await style(page, "body", {
    "--fl-accent": "rgb(0, 100, 60)",
    "--fl-error": "rgb(150, 0, 90)",
    "--fl-radius": "0px",
    "--fl-space": "30px",
  });
  await form.submit();
  await expect(page.getByRole("link", { name: "the guide" })).toHaveCSS("color", "rgb(0, 100, 60)");
  await expect(form.field("Name").first()).toHaveCSS("border-top-color", "rgb(150, 0, 90)");
  await expect(form.field("Port")).toHaveCSS("border-top-left-radius", "0px");
  await expect(form.at("/port")).toHaveCSS("margin-top", "30px");
});

test("a row and an entry are one line each, and hidden still hides them", async ({ mount }) => {
  const form = await mount(schema, { data });
  for (const wrapper of [form.at("/tags/0"), form.at("/env/MODE")]) {
    const control = await wrapper.getByRole("textbox").first().boundingBox();
    expect((await wrapper.boundingBox()).height).toBeLessThan(control.height * 1.5);
    await wrapper.evaluate((element) => (element.hidden = true));
    await expect(wrapper).toBeHidden();
  }
});

test("ticking a checkbox moves nothing", async ({ mount }) => {
  const form = await mount(schema);
  const before = await form.at("/secure").boundingBox();
  await form.at("/secure").getByRole("checkbox").check();
  await expect(form.at("/secure").getByRole("button", { name: "Clear" })).toBeVisible();
  expect((await form.at("/secure").boundingBox()).height).toBe(before.height);
});

test("the asterisk of a required field is not part of its name", async ({ mount }) => {
  const form = await mount(schema);
  await expect(form.at("/name").getByRole("textbox")).toHaveAccessibleName("Name");
});
