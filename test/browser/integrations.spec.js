import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { axe, expect, field, test } from "./fixtures.js";

const schema = {
  type: "object",
  properties: { name: { type: "string" }, seats: { type: "number" } },
  required: ["name"],
};
const ELEMENT = `<formloom-form id="el" name="order" schema='${JSON.stringify(schema)}' data='{"seats":1}'></formloom-form>`;
const HOST = `<form id="host"><fieldset id="set">${ELEMENT}</fieldset><button>Send</button><button type="reset">Reset</button></form><form id="other"></form>`;

/* global el, host, other, sent */

/** Opens a page with the full script, or else with a module that is bundled from source. */
async function open(page, html, contents) {
  const root = fileURLToPath(new URL("../..", import.meta.url));
  await page.route("http://localhost/", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<!doctype html><html lang="en"><title>Test</title><main>${html}</main>`,
    }),
  );
  await page.route("http://localhost/order.json", (route) => route.fulfill({ json: schema }));
  await page.goto("http://localhost/");
  await page.addStyleTag({ path: `${root}dist/formloom.css` });
  await page.evaluate(() => {
    globalThis.sent = [];
    addEventListener("submit", (event) => {
      event.preventDefault();
      sent.push(Object.fromEntries(new FormData(event.target)));
    });
  });
  if (!contents) return page.addScriptTag({ path: `${root}dist/formloom.all.min.js` });
  const stdin = { contents: `const schema = ${JSON.stringify(schema)}; ${contents}`, resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false, logLevel: "error" });
  await page.addScriptTag({ content: outputFiles[0].text });
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const submitted = (page) => page.evaluate(() => sent);

test("the element validates, submits and resets with its form", async ({ page }) => {
  await open(page, HOST);
  expect(await page.evaluate(() => [host.checkValidity(), el.validationMessage])).toEqual([false, "Name is required"]);
  await press(page, "Send");
  await expect(page.locator(".fl-summary")).toBeFocused();
  await field(page, "Name").fill("Ada");
  await press(page, "Send");
  expect(await submitted(page)).toEqual([{ order: '{"seats":1,"name":"Ada"}' }]);
  await press(page, "Reset");
  expect(await page.evaluate(() => [el.data, el.validity.valueMissing])).toEqual([{ seats: 1 }, true]);
  await page.evaluate(() => (el.data = { name: "Bo" }));
  await expect(field(page, "Name")).toHaveValue("Bo");
  expect((await axe(page)).filter(({ id }) => id !== "target-size")).toEqual([]);
});

for (const id of ["el", "set"])
  test(`disabling #${id} takes the element out of its form`, async ({ page }) => {
    await open(page, HOST);
    await field(page, "Seats").fill("7");
    await page.locator(`#${id}`).evaluate((one) => (one.disabled = true));
    await expect(field(page, "Name")).toBeDisabled();
    await press(page, "Send");
    await page.locator(`#${id}`).evaluate((one) => (one.disabled = false));
    await press(page, "Send");
    await expect(page.locator(".fl-summary")).toBeFocused();
    await expect(field(page, "Seats")).toHaveValue("7");
    expect(await submitted(page)).toEqual([{}]);
  });

test("the element survives moves, and lets go of the form that it left", async ({ page }) => {
  await open(page, HOST);
  await field(page, "Seats").fill("4o");
  await page.evaluate(() => host.prepend(el));
  await expect(field(page, "Seats")).toHaveValue("4o");
  await field(page, "Seats").fill("4");
  await page.evaluate(async () => {
    const moved = el;
    moved.remove();
    await new Promise((done) => setTimeout(done));
    other.append(moved);
  });
  await press(page, "Send");
  expect(await submitted(page)).toEqual([{}]);
  expect(await page.evaluate(() => new FormData(other).get("order"))).toBe('{"seats":4}');
  await page.evaluate(() => other.reset());
  await expect(field(page, "Seats")).toHaveValue("1");
});

test("the browser restores what was typed", async ({ page }) => {
  await page.route("http://localhost/all.js", (route) => route.fulfill({ path: "dist/formloom.all.min.js" }));
  await page.route("http://localhost/away", (route) => route.fulfill({ contentType: "text/html", body: "Away" }));
  await open(page, `<script src="/all.js"></script>${HOST}`);
  await field(page, "Name").fill("Ada");
  await page.goto("http://localhost/away");
  await page.goBack();
  await expect(field(page, "Name")).toHaveValue("Ada");
});

test("src is fetched, and a broken schema keeps the last good form", async ({ page }) => {
  await open(page, '<formloom-form id="el" src="/order.json"></formloom-form>');
  await field(page, "Name").fill("Ada");
  const message = await page.evaluate(
    () =>
      new Promise((done) => {
        el.addEventListener("formloom-error", (event) => (event.preventDefault(), done(event.detail.error.message)));
        el.schema = { minimum: "x" };
      }),
  );
  expect(message).toBe("#/minimum: must be a number");
  await expect(field(page, "Name")).toHaveValue("Ada");
});

test("a schema is drawn again when its order changes, or when it was changed in place", async ({ page }) => {
  await open(page, HOST);
  const labels = page.locator("#el label");
  await page.evaluate(() => {
    const { name, seats } = el.schema.properties;
    el.schema = { ...el.schema, properties: { seats, name } };
  });
  await expect(labels).toHaveText([/Seats/, /Name/]);
  await page.evaluate(() => {
    el.schema.properties.seats.title = "Places";
    el.schema = { ...el.schema };
  });
  await expect(labels).toHaveText([/Places/, /Name/]);
});

test("a schema that contains itself is reported each time", async ({ page }) => {
  await open(page, HOST);
  const names = await page.evaluate(async () => {
    const names = [];
    el.addEventListener("formloom-error", (event) => (event.preventDefault(), names.push(event.detail.error.name)));
    for (const title of ["One", "Two"]) {
      const schema = {};
      el.schema = Object.assign(schema, { items: schema, title });
      await new Promise((done) => setTimeout(done));
    }
    return names;
  });
  expect(names).toEqual(["FormloomError", "FormloomError"]);
});

test("data that is set on the form inside is sent, and outlasts a redraw", async ({ page }) => {
  await open(page, HOST);
  await page.evaluate(() => el.formloom.setData({ name: "Bo" }));
  await press(page, "Send");
  expect(await submitted(page)).toEqual([{ order: '{"name":"Bo"}' }]);
  expect(await page.evaluate(() => ((el.options = { mark: "none" }), el.data))).toEqual({ name: "Bo" });
});

test("a new schema or options keep focus, caret, typed text, a server's errors and dirtiness", async ({ page }) => {
  await open(page, HOST);
  await field(page, "Name").fill("Ada");
  await page.evaluate(() => el.formloom.setErrors([{ path: "/name", message: "Taken" }]));
  await field(page, "Seats").fill("1e");
  await page.keyboard.press("ArrowLeft");
  await page.evaluate(() => {
    const { data } = el;
    el.schema = { ...el.schema, properties: { note: { type: "string" }, ...el.schema.properties } };
    el.data = data;
  });
  await expect(field(page, "Note")).toBeVisible();
  await page.keyboard.type("x");
  await page.evaluate(() => (el.options = { onWarning() {} }));
  await page.keyboard.type("y");
  await expect(field(page, "Seats")).toHaveValue("1xye");
  await expect(field(page, "Name")).toHaveAccessibleDescription(/Taken/);
  expect(await page.evaluate(() => [el.formloom.isDirty(), host.checkValidity()])).toEqual([true, false]);
  await field(page, "Seats").fill("3");
  await field(page, "Name").fill("Bo");
  await press(page, "Send");
  expect((await submitted(page)).map(({ order }) => JSON.parse(order))).toEqual([{ seats: 3, name: "Bo" }]);
});

test("a draft that is opened in the element is what it sends", async ({ page }) => {
  await open(page, HOST);
  await field(page, "Name").fill("Ada");
  const draft = await page.evaluate(() => el.formloom.getState());
  await press(page, "Reset");
  await page.evaluate((state) => el.formloom.setState(state), draft);
  await press(page, "Send");
  expect(await submitted(page)).toEqual([{ order: '{"seats":1,"name":"Ada"}' }]);
});

test("steps go on although a later one is not valid yet, are told of, and outlast new options", async ({ page }) => {
  await open(page, HOST);
  const layout = [
    {
      type: "steps",
      items: ["seats", "name"].map((name) => ({ type: "step", id: name, title: `Your ${name}`, items: [name] })),
    },
  ];
  await page.evaluate((layout) => (el.schema = { ...el.schema, "x-form": { layout } }), layout);
  await page.evaluate(() => host.addEventListener("formloom-step", ({ detail }) => sent.push(detail.step)));
  await page.locator("[data-action=next]").click();
  await page.evaluate(() => (el.options = { mark: "none" }));
  await expect(field(page, "Name")).toBeVisible();
  expect(await submitted(page)).toEqual([{ id: "name", title: "Your name" }]);
});

test("properties set before the upgrade count, and an async refinement holds up the submit", async ({ page }) => {
  await open(
    page,
    '<form><my-form id="el" name="order"></my-form><button>Send</button></form>',
    `import { z } from "zod"; import { defineElement } from "formloom/element";
    const isFree = (name) => new Promise((done) => setTimeout(done, 100, name !== "root"));
    Object.assign(el, { schema: z.object({ name: z.string().refine(isFree, "Taken") }), data: { name: "Bo" } });
    defineElement("my-form");`,
  );
  await expect(field(page, "Name")).toHaveValue("Bo");
  await field(page, "Name").fill("root");
  await field(page, "Name").blur();
  await expect(field(page, "Name")).toHaveAccessibleDescription(/Taken/);
  await field(page, "Name").fill("Ada");
  await field(page, "Name").press("Enter");
  await expect.poll(() => submitted(page)).toEqual([{ order: '{"name":"Ada"}' }]);
});

const APPS = {
  React: `import { createElement as h, StrictMode, useState } from "react"; import { createRoot } from "react-dom/client";
    function App() {
      const [data, setData] = useState({ name: "Ada" });
      return h("div", null,
        h("formloom-form", { schema: { ...schema }, options: {}, data, "onformloom-change": (event) => setData(event.detail.data) }),
        h("output", { id: "state" }, JSON.stringify(data)),
        h("button", { onClick: () => setData({ name: "Bo" }) }, "Load"));
    }
    createRoot(app).render(h(StrictMode, null, h(App)));`,
  Vue: `import { createApp, h, ref } from "vue";
    const data = ref({ name: "Ada" });
    createApp(() => [
      h("formloom-form", { schema: { ...schema }, data: data.value, onFormloomChange: (event) => (data.value = event.detail.data) }),
      h("output", { id: "state" }, JSON.stringify(data.value)),
      h("button", { onClick: () => (data.value = { name: "Bo" }) }, "Load"),
    ]).mount(app);`,
};

for (const [name, app] of Object.entries(APPS))
  test(`${name} mirrors the data without disturbing typing`, async ({ page }) => {
    await open(
      page,
      '<div id="app"></div>',
      `import { defineElement } from "formloom/element"; defineElement(); ${app}`,
    );
    await field(page, "Seats").pressSequentially("1.050");
    await expect(field(page, "Seats")).toHaveValue("1.050");
    await expect(page.locator("#state")).toHaveText('{"name":"Ada","seats":1.05}');
    await press(page, "Load");
    await expect(field(page, "Name")).toHaveValue("Bo");
    await expect(field(page, "Seats")).toHaveValue("");
  });

test("ask shows only what is missing, and what a later answer makes invalid", async ({ page }) => {
  await open(page, '<div id="form"></div>');
  await page.evaluate((schema) => {
    schema.properties.to = { properties: { city: { type: "string" } } };
    schema.properties.age = { type: "integer" };
    Object.assign(schema, { if: { required: ["age"] }, then: { properties: { seats: { maximum: 1 } } } });
    globalThis.form = Formloom.ask(schema, "name=Ada&seats=2&to.city=Ely&age=old");
    form.render("#form");
  }, schema);
  await expect(page.getByRole("textbox")).toHaveCount(1);
  await expect(page.getByText("To", { exact: true })).toBeHidden();
  await field(page, "Age").fill("9");
  await expect(field(page, "Seats")).toHaveAccessibleDescription(/1 or less/);
  expect(await page.evaluate(() => form.getData())).toEqual({ name: "Ada", seats: 2, to: { city: "Ely" }, age: 9 });
});
