import { expect, field, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

/* global el, host, sent, finish, fail */

const NAME = object({ name: TEXT });
const ALL = "formloom.all.min.js";
const inHost = (more, before = "") => `${before}<form id="host"><div id="form"></div>${more}</form>`;
const submitted = (page) => page.evaluate(() => sent);

/** Notes the id of the button behind each submit that reaches the page. */
const noteSubmits = (page) =>
  page.evaluate(() => {
    globalThis.sent = [];
    addEventListener("submit", (event) => {
      event.preventDefault();
      sent.push(event.submitter?.id ?? "none");
    });
  });

const listenSlowly = (page) =>
  page.evaluate(() => {
    globalThis.sent = [];
    addEventListener("submit", (event) => event.preventDefault());
    form.on("submit", (data) => {
      sent.push(data);
      return new Promise((finish, fail) => Object.assign(globalThis, { finish, fail }));
    });
  });

/** Opens a page that has only markup and the full script. */
async function open(page, html) {
  const body = `<!doctype html><html lang="en"><title>Test</title><script src="/all.js"></script>${html}`;
  await page.route("http://localhost/all.js", (route) => route.fulfill({ path: `dist/${ALL}` }));
  await page.route("http://localhost/away", (route) => route.fulfill({ contentType: "text/html", body: "Away" }));
  await page.route("http://localhost/", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("http://localhost/");
}

const element = (schema, more = "") =>
  `<formloom-form id="el" name="order" schema='${JSON.stringify(schema)}' ${more}></formloom-form>`;

for (const way of ["render", "the element"])
  test(`${way} takes the language from outside any shadow roots`, async ({ page }) => {
    await open(page, '<div lang="de"><div id="outer"></div></div>');
    await page.evaluate((way) => {
      const inside = (parent, tag) => parent.attachShadow({ mode: "open" }).appendChild(document.createElement(tag));
      const schema = { properties: { sum: { type: "number" } } };
      const place = inside(inside(document.getElementById("outer"), "div"), way === "render" ? "div" : "formloom-form");
      globalThis.form = way === "render" ? Formloom.create(schema) : Object.assign(place, { schema }).formloom;
      if (way === "render") form.render(place);
    }, way);
    await field(page, "Sum").fill("1.234");
    expect(await page.evaluate(() => form.getData())).toEqual({ sum: 1234 });
  });

test("links take stored values, and code takes plain text", async ({ page, mount }) => {
  const layout = [
    "query",
    { type: "content", text: "[Find {{number}}](/s?q={{query}}) `{{query}}`" },
    { type: "button", name: "open", label: "Open", href: "/orders/{{number}}?q={{query}}" },
  ];
  const schema = object({ query: TEXT, number: { type: "integer" } }, { "x-form": { layout } });
  const form = await mount(schema, { bundle: ALL, data: { number: 12345 } });
  await form.field("Query").fill("R&D#1");
  await expect(page.getByRole("link", { name: "Find 12,345" })).toHaveAttribute("href", "/s?q=R%26D%231");
  await expect(page.getByRole("link", { name: "Open" })).toHaveAttribute("href", "/orders/12345?q=R%26D%231");
  await expect(page.getByRole("code")).toHaveText("R&D#1");
});

test("a description may have indented code, reference links, underlined headings and entities", async ({
  page,
  mount,
}) => {
  const description = "Title\n=====\nSee [the guide][1] &mdash; or:\n\n    - a: *b*\n\n[1]: /guide";
  const form = await mount(object({ name: { ...TEXT, description } }));
  await expect(page.getByRole("link", { name: "the guide" })).toHaveAttribute("href", "/guide");
  await expect(form.field("Name")).toHaveAccessibleDescription("Title See the guide — or: - a: *b*");
});

for (const [where, cancel] of Object.entries({
  "on the form": () => (host.onreset = () => false),
  "on the window": () => addEventListener("reset", (event) => event.preventDefault()),
}))
  test(`a reset that is cancelled ${where} keeps the data`, async ({ page, mount }) => {
    const form = await mount(NAME, { html: inHost('<button type="reset">Reset</button>') });
    await page.evaluate(cancel);
    await form.field("Name").fill("Ada");
    await button(page, "Reset").click();
    await expect(form.field("Name")).toHaveValue("Ada");
    expect(await form.data()).toEqual({ name: "Ada" });
  });

test("a reset that is only kept from bubbling takes effect at once", async ({ page, mount }) => {
  const form = await mount(NAME, { html: inHost("") });
  await form.field("Name").fill("Ada");
  const data = await page.evaluate(() => {
    host.onreset = (event) => event.stopPropagation();
    host.reset();
    return form.getData();
  });
  expect(data).toEqual({});
});

for (const [what, html, expected] of [
  ["an image button", inHost('<input type="image" id="a" alt="A"><button id="b">B</button>'), ["a"]],
  ["a button outside the form", inHost('<button id="b">B</button>', '<button id="a" form="host">A</button>'), ["a"]],
  ["no button of another form", inHost('<button id="a" form="other">A</button><button id="b">B</button>'), ["b"]],
  ["nothing if the first is disabled", inHost('<input type="image" alt="A" disabled><button>B</button>'), []],
])
  test(`Enter presses ${what}`, async ({ page, mount }) => {
    const form = await mount(NAME, { html });
    await noteSubmits(page);
    await form.field("Name").press("Enter");
    expect(await submitted(page)).toEqual(expected);
  });

const SEND = { type: "button", name: "send", label: "Send", submit: true };
for (const [whose, schema, settings] of [
  ["the form's", NAME, { options: { submitButton: "Send" } }],
  ["a layout's", { ...NAME, "x-form": { layout: ["name", SEND] } }, { bundle: ALL }],
  ["the host's", NAME, { html: inHost("<button>Send</button>") }],
])
  test(`${whose} button is busy until an async listener has finished`, async ({ page, mount }) => {
    const form = await mount(schema, settings);
    await listenSlowly(page);
    await button(page, "Send").dblclick();
    await expect(button(page, "Send")).toBeDisabled();
    await expect(button(page, "Send")).toBeFocused();
    await expect(page.locator("[aria-live]").getByText("Sending…")).toBeAttached();
    await form.field("Name").press("Enter");
    expect(await submitted(page)).toHaveLength(1);
    await page.evaluate(() => finish());
    await expect(page.getByText("Sending…")).toHaveCount(0);
    await button(page, "Send").click();
    expect(await submitted(page)).toHaveLength(2);
  });

test("a listener that rejects is heard of by the person and by the page, and can be tried again", async ({
  page,
  mount,
}) => {
  await mount(NAME, { options: { submitButton: "Send" } });
  await listenSlowly(page);
  await button(page, "Send").click();
  const reason = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener("unhandledrejection", (event) => (event.preventDefault(), resolve(event.reason)));
        fail("offline");
      }),
  );
  expect(reason).toBe("offline");
  await expect(page.getByText("could not be sent")).toBeVisible();
  await button(page, "Send").click();
  expect(await submitted(page)).toHaveLength(2);
});

test("an async listener does not hold up the host form's own submit", async ({ page, mount }) => {
  await mount(NAME, { html: inHost('<button id="a">Send</button>') });
  await noteSubmits(page);
  await page.evaluate(() => void form.on("submit", () => new Promise(() => {})));
  await button(page, "Send").click();
  expect(await submitted(page)).toEqual(["a"]);
});

test("going back restores all but the secrets that were typed", async ({ page }) => {
  const schema = object({
    name: TEXT,
    password: { ...TEXT, format: "password" },
    pin: { ...TEXT, "x-form": { widget: "password" } },
    token: { ...TEXT, writeOnly: true },
    rows: { type: "array", items: object({ user: TEXT, phrase: { ...TEXT, writeOnly: true } }) },
  });
  await open(page, `<form id="host">${element(schema, `data='{"token":"given","rows":[{}]}'`)}</form>`);
  for (const label of ["Name", "Password", "Pin", "User", "Phrase"]) await field(page, label).fill("typed");
  expect(await page.evaluate(() => JSON.parse(new FormData(host).get("order")).password)).toBe("typed");
  await page.goto("http://localhost/away");
  await page.goBack();
  await expect(field(page, "Name")).toHaveValue("typed");
  expect(await page.evaluate(() => el.data)).toEqual({ name: "typed", token: "given", rows: [{ user: "typed" }] });
});

const REQUIRED = { ...NAME, required: ["name"] };
const HOST = '<form id="host"><button id="a">Send</button></form>';
for (const [where, html] of Object.entries({
  "before it": HOST + element(REQUIRED, 'form="host"'),
  "after it": element(REQUIRED, 'form="host"') + HOST,
  "in place of the one around it": `<form>${element(REQUIRED, 'form="host"')}<button id="b">Other</button></form>${HOST}`,
}))
  test(`the element belongs to a form that it names ${where}`, async ({ page }) => {
    await open(page, html);
    await noteSubmits(page);
    await button(page, "Send").click();
    await expect(page.getByRole("link", { name: "Name is required" })).toBeVisible();
    await field(page, "Name").fill("Ada");
    await field(page, "Name").press("Enter");
    expect(await submitted(page)).toEqual(["a"]);
  });

test("the element's own button submits the form that it names", async ({ page }) => {
  await open(page, `<form id="host"></form>${element(REQUIRED, 'form="host"')}`);
  await page.evaluate(() => {
    el.options = { submitButton: "Go" };
    globalThis.sent = [];
    host.onsubmit = () => !sent.push(new FormData(host).get("order"));
  });
  await field(page, "Name").fill("Ada");
  await button(page, "Go").click();
  expect(await submitted(page)).toEqual(['{"name":"Ada"}']);
});
