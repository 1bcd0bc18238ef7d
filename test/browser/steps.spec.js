import { expect, test } from "./fixtures.js";

const bundle = "formloom.all.min.js";
const string = { type: "string" };
const is = (path, equals) => ({ path, equals });
const step = (id, items, more) => ({ type: "step", id, items, ...more });
const withSteps = (properties, items, required = []) => ({
  type: "object",
  properties,
  required,
  "x-form": { layout: { type: "steps", items } },
});
const heading = (page, name) => page.getByRole("heading", { name, exact: true });
const button = (page, name) => page.getByRole("button", { name, exact: true });

const journey = withSteps(
  { name: string, extra: string, town: string, note: string },
  [
    step("name", ["name"]),
    step("exit", [], { title: "Sorry", show: is("name", "exit"), end: true }),
    step("extra", ["extra"], { show: is("name", "more") }),
    step("town", ["town", { field: "note", required: is("name", "strict") }], { title: "Where" }),
    step("check", [{ type: "summary" }], { title: "Check", submit: true }),
    step("done", [], { title: "Done", end: true }),
  ],
  ["name", "town"],
);

/** Opens the journey with valid data, and goes on to its summary. */
async function reachSummary(mount, page, settings) {
  const form = await mount(journey, { bundle, data: { name: "Ada", town: "Ely" }, ...settings });
  await button(page, "Continue").click();
  await button(page, "Continue").click();
  return form;
}

test("a journey works by keyboard, one valid page at a time", async ({ mount, page }) => {
  const form = await mount(journey, { bundle });
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  await expect(page.getByText("Step 1 of 3")).toBeVisible();
  expect(await form.axe()).toEqual([]);
  await press("Tab Enter");
  await expect(form.summary).toBeFocused();
  await expect(form.summary.getByRole("link")).toHaveText([/Name/]);
  expect(await form.axe()).toEqual([]);
  await press("Tab Enter x Enter");
  await expect(heading(page, "Where")).toBeFocused();
  await expect(page.getByText("Step 2 of 3")).toBeVisible();
  await expect(form.summary).toHaveCount(0);
  await press("Shift+Tab Enter");
  await expect(heading(page, "Name")).toBeFocused();
  await press("Tab Enter Tab y Enter");
  await expect(page.getByRole("definition")).toContainText(["x", "y", "Not answered"]);
  expect(await form.axe()).toEqual([]);
  await press("Tab Tab Tab Tab Enter");
  await expect(heading(page, "Done")).toBeFocused();
  await expect(page.getByRole("button")).toHaveCount(0);
});

test("a lone question is the heading, as a label or a legend, and keeps its name", async ({ mount, page }) => {
  const pet = { enum: ["cat", "dog"] };
  const steps = [step("a", ["a"]), step("pet", [{ field: "pet", reveal: { cat: ["b"] } }])];
  const data = { pet: "cat" };
  await mount(withSteps({ a: string, b: string, pet }, steps, ["pet"]), { bundle, data, options: { headingLevel: 1 } });
  await expect(page.locator("h1 > label")).toHaveText("A");
  await page.evaluate(() => form.setValue("/a", "two\nlines"));
  await expect(page.locator("h1 > label")).toHaveText("A");
  await button(page, "Continue").click();
  await expect(page.getByRole("group", { name: "Pet", exact: true }).locator("legend > h1")).toBeFocused();
});

test("an exit changes nothing on the page before it, and has only Back", async ({ mount, page }) => {
  const form = await mount({ ...journey, properties: { ...journey.properties, leftOut: string } }, { bundle });
  await form.field("Name").fill("exit");
  await expect(page.getByText("Step 1 of 3")).toBeVisible();
  await expect(form.field("Left out")).toHaveCount(0);
  await button(page, "Continue").click();
  await expect(heading(page, "Sorry")).toBeFocused();
  await expect(page.getByRole("button")).toHaveText(["Back"]);
});

test("one value is asked on two pages with two labels, and the last page has what is left out", async ({
  mount,
  page,
}) => {
  const steps = [step("a", [{ field: "a", label: "First" }]), step("b", [{ field: "a", label: "Again" }])];
  const form = await mount(withSteps({ a: string, b: string }, steps), { bundle });
  await expect(form.field("B")).toHaveCount(0);
  await form.field("First").fill("x");
  await button(page, "Continue").click();
  await expect(form.field("Again")).toHaveValue("x");
  await expect(form.field("B")).toBeVisible();
  await button(page, "Back").click();
  await expect(form.field("First")).toHaveValue("x");
});

for (const [name, stops] of [
  ["Bo", []],
  ["more", ["Extra"]],
  ["strict", ["Where"]],
])
  test(`Change returns to the summary, stopping at ${stops[0] ?? "no page"}`, async ({ mount, page }) => {
    const form = await reachSummary(mount, page);
    await page.getByRole("link", { name: "Change Name" }).click();
    await expect(form.field("Name")).toBeFocused();
    await form.field("Name").fill(name);
    await button(page, "Continue").click();
    for (const stop of stops) {
      await expect(heading(page, stop)).toBeFocused();
      await page.getByRole("textbox").last().fill("x");
      await button(page, "Continue").click();
    }
    await expect(heading(page, "Check")).toBeFocused();
    await expect(page.getByRole("definition").first()).toHaveText(name);
    await button(page, "Back").click();
    await expect(heading(page, "Where")).toBeFocused();
  });

test("form.focus opens a step, and submitting still finds what was passed over", async ({ mount, page }) => {
  const form = await mount(journey, { bundle });
  await page.evaluate(() => globalThis.form.focus("/town"));
  await page.keyboard.type("Ely\n");
  await button(page, "Submit").click();
  await form.summary.getByRole("link").click();
  await page.keyboard.type("Ada\n");
  await expect(heading(page, "Check")).toBeFocused();
});

/** Adds a submit listener that waits. Each call leaves its `resolve` and `reject` in `calls`. */
const holdSubmits = (page) =>
  page.evaluate(() => {
    globalThis.calls = [];
    form.on("submit", () => new Promise((resolve, reject) => globalThis.calls.push({ resolve, reject })));
  });

test("an async submit is sent once, says when it fails, and can be tried again", async ({ mount, page }) => {
  const form = await reachSummary(mount, page);
  await holdSubmits(page);
  await button(page, "Submit").dblclick();
  await page.keyboard.press("Enter");
  await expect(page.getByText("Sending")).toBeVisible();
  expect(await page.evaluate(() => globalThis.calls.length)).toBe(1);
  await page.evaluate(() => globalThis.calls[0].reject(new Error("offline")));
  await expect(page.getByText("could not be sent")).toBeVisible();
  expect(await form.axe()).toEqual([]);
  await page.keyboard.press("Enter");
  await page.evaluate(() => globalThis.calls[1].resolve());
  await expect(heading(page, "Done")).toBeFocused();
  await page.evaluate(() => globalThis.form.reset());
  await expect(heading(page, "Name")).toBeVisible();
});

test("a server's errors keep the confirmation back, and do not bar a second try", async ({ mount, page }) => {
  const form = await reachSummary(mount, page);
  await holdSubmits(page);
  await button(page, "Submit").click();
  await page.evaluate(() => {
    globalThis.form.setErrors([{ path: "/name", message: "Taken" }]);
    globalThis.calls[0].resolve();
  });
  await expect(heading(page, "Check")).toBeVisible();
  await form.summary.getByRole("link", { name: "Taken" }).click();
  await expect(form.field("Name")).toHaveAccessibleDescription(/Taken/);
  await page.keyboard.press("Enter");
  await expect(heading(page, "Check")).toBeFocused();
});

test("a host form is submitted by the last step only", async ({ mount, page }) => {
  const form = await mount(journey, { bundle, html: '<form><div id="form"></div></form>', options: { name: "json" } });
  await page.evaluate(() => {
    globalThis.sent = [];
    document.forms[0].onsubmit = ({ target }) => !globalThis.sent.push([...new FormData(target)]);
  });
  await form.field("Name").fill("Ada");
  await page.keyboard.press("Enter");
  await form.field("Town").fill("Ely");
  await button(page, "Continue").click();
  await button(page, "Submit").click();
  expect(await page.evaluate(() => globalThis.sent)).toEqual([[["json", '{"name":"Ada","town":"Ely"}']]]);
});

test("read-only shows the steps with answers on one page", async ({ mount, page }) => {
  const form = await mount(journey, { bundle, data: { name: "Ada", town: "Ely" }, options: { readOnly: true } });
  await expect(page.locator("output")).toHaveText(["Ada", "Ely", "Not answered"]);
  await expect(page.getByRole("button")).toHaveCount(0);
  expect(await form.axe()).toEqual([]);
});

test("the confirmation waits for a listener that returns any thenable", async ({ page, mount }) => {
  const steps = [step("a", ["a"], { submit: true }), step("done", [], { title: "Done", end: true })];
  const form = await mount(withSteps({ a: string }, steps), { bundle });
  await page.evaluate(() => form.on("submit", () => ({ then: (resolve) => (globalThis.deliver = resolve) })));
  await form.submit();
  await expect(heading(page, "Done")).toBeHidden();
  await page.evaluate(() => globalThis.deliver());
  await expect(heading(page, "Done")).toBeVisible();
});

test("ask passes over the steps that were given, there and back", async ({ page, mount }) => {
  const ids = ["a", "b", "c", "d", "e"];
  const schema = withSteps(Object.fromEntries(ids.map((id) => [id, string])), [
    ...ids.map((id) => step(id, [id], { submit: id === "e" })),
    step("done", [], { title: "Done", end: true }),
  ]);
  const form = await mount(schema, { bundle });
  await page.evaluate((schema) => (globalThis.form = Formloom.ask(schema, "a=1&c=3&e=5")).render("#form"), schema);
  await expect(page.getByText("Step 1 of 2")).toBeVisible();
  await expect(button(page, "Back")).toBeHidden();
  await form.field("B").press("Enter");
  await expect(page.getByText("Step 2 of 2")).toBeVisible();
  await button(page, "Back").click();
  await form.field("B").press("Enter");
  await form.field("D").fill("4");
  await button(page, "Submit").click();
  await expect(heading(page, "Done")).toBeVisible();
  expect(await form.data()).toEqual({ a: "1", c: "3", d: "4", e: "5" });
});

test("a given step comes back when a later answer makes its value invalid", async ({ page, mount }) => {
  const schema = withSteps({ a: string, b: string }, [step("a", ["a"]), step("b", ["b"])]);
  Object.assign(schema, { if: { required: ["b"] }, then: { properties: { a: { minLength: 2 } } } });
  const form = await mount(schema, { bundle });
  await page.evaluate((schema) => Formloom.ask(schema, "a=1").render("#form"), schema);
  await form.field("B").fill("x");
  await expect(form.field("B")).toBeFocused();
  await button(page, "Back").click();
  await expect(form.field("A")).toHaveValue("1");
});

test("Continue and submit wait for an async validate, and a new drawing tells of its step only if it is another", async ({
  mount,
  page,
}) => {
  const items = ["user", "bio"].map((id) => ({ type: "step", id, items: [id] }));
  const schema = {
    properties: { user: { type: "string" }, bio: { type: "string" } },
    "x-form": { layout: { type: "steps", items } },
  };
  const options = () => ({
    async validate({ user, bio }) {
      await new Promise((done) => setTimeout(done, 100));
      return [
        user === "ada" && { path: "/user", message: "Taken" },
        !bio && { path: "/bio", message: "Say more" },
      ].filter(Boolean);
    },
  });
  const { field, submit, summary } = await mount(schema, { options, bundle: "formloom.layouts.min.js" });
  await page.evaluate(() => {
    globalThis.heard = [];
    form.on("step", ({ id }) => globalThis.heard.push(id));
    form.on("submit", ({ bio }) => globalThis.heard.push(bio));
    form.render("#form");
  });
  await field("User").fill("ada");
  await submit();
  await expect(summary.getByRole("link")).toHaveText(["Taken"]);
  await field("User").fill("grace");
  await submit();
  await field("Bio").fill("Hello");
  await submit();
  await expect.poll(() => page.evaluate(() => globalThis.heard)).toEqual(["bio", "Hello"]);
  await page.evaluate(() => form.render("#form"));
  expect(await page.evaluate(() => globalThis.heard)).toEqual(["bio", "Hello", "user"]);
});

test("listed steps are taken in any order, and the submit still finds what is missing", async ({ mount, page }) => {
  const listed = structuredClone(journey);
  listed["x-form"].layout.links = true;
  const form = await mount(listed, { bundle, data: { town: "Ely" } });
  const links = page.getByRole("listitem").getByRole("button");
  await expect(links).toHaveText(["Name", "Where", "Check"]);
  await button(page, "Check").click();
  await expect(heading(page, "Check")).toBeFocused();
  await expect(button(page, "Check")).toHaveAttribute("aria-current", "step");
  await button(page, "Submit").click();
  await expect(page.getByRole("link", { name: "Name is required" })).toBeVisible();
  await button(page, "Name").click();
  await form.field("Name").fill("more");
  await expect(links).toHaveText(["Name", "Extra", "Where", "Check"]);
  await button(page, "Check").click();
  await button(page, "Submit").click();
  await expect(heading(page, "Done")).toBeVisible();
  await expect(links).toHaveCount(0);
});
