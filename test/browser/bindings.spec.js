// The same journeys in React, under StrictMode, and in Vue. Both apps write their schema, options and components inline.
/* global app, framework, seen, unmount */
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { axe, expect, field, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const file = (path) => fileURLToPath(new URL(path, import.meta.url));

const PERSON = object(
  {
    name: { ...TEXT, description: "As in your passport" },
    age: { type: "integer" },
    school: { ...TEXT, "x-form": { show: { path: "age", equals: 9 } } },
    role: { ...TEXT, default: "guest" },
    tags: { type: "array", items: { ...TEXT, title: "Tag" } },
  },
  { required: ["name"] },
);

const STYLES = {
  "Formloom's controls": {},
  "the app's components": { components: { input: "Box" } },
  "a form laid out by hand": { byHand: true },
};

const dataOf = (page) => page.evaluate(() => form.getData());
const parentValue = (page) => page.evaluate(() => JSON.parse(JSON.stringify(app.value)));

for (const [name, entry] of Object.entries({ React: "bindings/react.jsx", Vue: "bindings/vue.js" }))
  test.describe(name, () => {
    let script;
    let warnings;

    test.beforeAll(() => {
      const flags = ["__VUE_OPTIONS_API__", "__VUE_PROD_DEVTOOLS__", "__VUE_PROD_HYDRATION_MISMATCH_DETAILS__"];
      const define = Object.fromEntries(flags.map((flag) => [flag, "true"]));
      const { outputFiles } = buildSync({
        entryPoints: [file(entry)],
        bundle: true,
        write: false,
        jsx: "automatic",
        define,
      });
      script = outputFiles[0].text;
    });

    test.beforeEach(async ({ page }) => {
      warnings = [];
      page.on("console", (message) => ["warning", "error"].includes(message.type()) && warnings.push(message.text()));
      await page.setContent('<!doctype html><html lang="en"><title>Test</title><main></main>');
      await page.addStyleTag({ content: "button { min-height: 24px }" });
      await page.addStyleTag({ path: file("../../dist/formloom.css") });
      await page.addScriptTag({ content: script });
    });

    test.afterEach(() => expect(warnings, "the framework's warnings").toEqual([]));

    async function start(page, props) {
      await page.evaluate((all) => framework.start(document.querySelector("main"), all), { schema: PERSON, ...props });
      await expect(button(page, "Save")).toBeVisible();
    }

    async function stopClock(page) {
      await page.clock.install({ time: 0 });
      await page.clock.pauseAt(60_000);
    }

    for (const [style, props] of Object.entries(STYLES)) {
      test(`uncontrolled, with ${style}: validates, submits, and shows a server's errors`, async ({ page }) => {
        await start(page, { ...props, data: { age: 30 } });
        const [box, age] = [field(page, "Name"), field(page, "Age")];
        await expect(page.locator("output")).toHaveText("Unchanged");
        await age.pressSequentially("x");
        await expect(page.locator("output")).toHaveText("Changed");
        await button(page, "Save").click();
        await expect(age).toHaveAccessibleDescription(/number/);
        await expect(box).toHaveAttribute("aria-invalid", "true");
        await expect(props.byHand ? box : page.locator(".fl-summary")).toBeFocused();
        await age.fill("31");
        await box.fill("root");
        // The same answer twice is shown twice.
        for (const count of [1, 2]) {
          await box.press("Enter");
          await expect.poll(() => page.evaluate(() => seen.submitted.length)).toBe(count);
          await expect(box).toHaveAccessibleDescription(/That name is taken/);
        }
        await box.fill("Ada");
        await expect(box).not.toHaveAttribute("aria-invalid");
        await button(page, "Save").click();
        expect(await page.evaluate(() => seen.submitted.slice(2))).toMatchObject([{ name: "Ada", age: 31 }]);
        await page.evaluate(() => unmount());
        await expect(page.locator("main")).toBeEmpty();
      });

      test(`controlled, with ${style}: follows its parent, and drops what that refuses`, async ({ page }) => {
        await start(page, { ...props, parent: "refusesDigits", data: { name: "Aa" } });
        const box = field(page, "Name");
        await box.press("End");
        await box.press("ArrowLeft");
        await page.keyboard.type("d7el");
        await expect(box).toHaveValue("Adela");
        await expect(box).toBeFocused();
        await field(page, "Age").pressSequentially("4o");
        await expect(field(page, "Age")).toHaveValue("4o");
        expect((await parentValue(page)).name).toBe("Adela");
        await page.evaluate(() => app.setValue({ name: "Grace", age: 85 }));
        await expect(box).toHaveValue("Grace");
        await expect(field(page, "Age")).toHaveValue("85");
        await expect(page.locator("output")).toHaveText("Unchanged");
      });

      for (const parent of ["late", "debounced"])
        test(`a ${parent} parent costs no typing, with ${style}`, async ({ page }) => {
          await start(page, { ...props, parent, data: {} });
          await stopClock(page);
          await field(page, "Name").focus();
          for (const [index, letter] of [..."Ada Okafor"].entries()) {
            await page.keyboard.type(letter);
            await page.clock.runFor(index % 4 === 3 ? 510 : 90);
            await expect(field(page, "Name")).toHaveValue("Ada Okafor".slice(0, index + 1));
          }
          await page.clock.runFor(10_000);
          await expect.poll(async () => (await parentValue(page)).name).toBe("Ada Okafor");
          await expect(field(page, "Name")).toHaveValue("Ada Okafor");
          await page.clock.resume();
        });

      test(`a schema that really changes keeps focus and text, with ${style}`, async ({ page }) => {
        await start(page, { ...props, parent: "prompt", data: {} });
        await field(page, "Age").pressSequentially("4o");
        const age = { type: "integer", title: "Years" };
        await page.evaluate((next) => app.setSchema(next), { ...PERSON, properties: { ...PERSON.properties, age } });
        await expect(field(page, "Years")).toBeFocused();
        await expect(field(page, "Years")).toHaveValue("4o");
        await page.keyboard.press("Backspace");
        await page.keyboard.type("2");
        expect((await parentValue(page)).age).toBe(42);
      });

      test(`a server's HTML is hydrated, with ${style}`, async ({ page }) => {
        const all = { ...props, schema: PERSON, data: { name: "Ada" } };
        await page.evaluate(
          async (all) => (document.querySelector("main").innerHTML = await framework.toHtml(all)),
          all,
        );
        if (props.byHand) await expect(field(page, "Name")).toHaveValue("Ada");
        const fromServer = await page.locator("form").elementHandle();
        await page.evaluate((all) => {
          globalThis.form = undefined;
          framework.hydrate(document.querySelector("main"), all);
        }, all);
        await page.waitForFunction(() => globalThis.form);
        await field(page, "Age").fill("36");
        await expect(page.locator("output")).toHaveText("Changed");
        expect(await dataOf(page)).toMatchObject({ name: "Ada", age: 36 });
        expect(await fromServer.evaluate((element) => element.isConnected)).toBe(true);
      });

      if (style !== "Formloom's controls")
        test(`a keystroke renders only its own field, with ${style}`, async ({ page }) => {
          await start(page, { ...props, parent: "prompt", data: { name: "A", age: 3, tags: ["a", "b"] } });
          await field(page, "Name").focus();
          await page.evaluate(() => (seen.renders = {}));
          await page.keyboard.type("da");
          expect(Object.keys(await page.evaluate(() => seen.renders))).toEqual(["/name"]);
        });
    }

    test("a first change that is refused leaves the screen, and the defaults stay", async ({ page }) => {
      await start(page, { parent: "refusesDigits", data: {} });
      const before = await dataOf(page);
      await stopClock(page);
      await field(page, "Name").fill("7");
      await page.clock.runFor(1100);
      await expect(field(page, "Name")).toHaveValue("");
      expect(await dataOf(page)).toEqual(before);
      await page.clock.resume();
    });

    for (const [parent, before, sent] of [
      ["refusesDigits", "Ada", ["Ada"]],
      ["refusesDigits", undefined, []],
      ["debounced", "Ada", ["Ada 7"]],
    ])
      test(`a submit waits for the answer of the parent ${parent}, from the name ${before}`, async ({ page }) => {
        await start(page, { parent, data: { name: before } });
        await stopClock(page);
        await field(page, "Name").fill("Ada 7");
        await page.keyboard.press("Enter");
        const names = () => page.evaluate(() => seen.submitted.map(({ name }) => name));
        expect(await names()).toEqual([]);
        await page.clock.runFor(1100);
        await page.clock.resume();
        if (!sent.length) await expect(page.locator(".fl-summary")).toBeFocused();
        await expect.poll(names).toEqual(sent);
      });

    test("a parent may rewrite what is typed, and the caret stays", async ({ page }) => {
      await start(page, { parent: "capitalises", components: { input: "Box" }, data: { name: "AA" } });
      await field(page, "Name").press("End");
      await page.keyboard.press("ArrowLeft");
      await page.keyboard.type("del");
      await expect(field(page, "Name")).toHaveValue("ADELA");
      expect(await page.evaluate(() => form.getPatch())).toEqual([{ op: "replace", path: "/name", value: "ADELA" }]);
    });

    test("inline components and functions keep focus, and see the latest variables", async ({ page }) => {
      const schema = object({ name: { ...TEXT, format: "brand" } });
      await start(page, { schema, parent: "prompt", components: { input: "inline" }, data: {} });
      const box = await field(page, "Name").elementHandle();
      await box.focus();
      await page.keyboard.type("ze");
      await page.evaluate(() => app.setBrand("zenith"));
      await expect(field(page, "Name")).toHaveAttribute("data-brand", "zenith");
      await page.keyboard.type("nith");
      expect(await box.evaluate((element) => element === document.activeElement && element.value)).toBe("zenith");
      expect(await page.evaluate(() => form.getErrors())).toEqual([]);
    });

    test("components go by pointer, widget or all at once, with context, label and state", async ({ page }) => {
      const stars = { type: "integer", "x-form": { widget: "counter" } };
      const schema = { ...PERSON, properties: { ...PERSON.properties, stars } };
      await start(page, {
        schema,
        components: { input: "Box", "/age": "Captioned", counter: "Counter", "/tags/*": "inline" },
      });
      const box = field(page, "Name");
      await expect(box).toHaveAttribute("data-brand", "acme");
      await page.evaluate(() => app.setBrand("zenith"));
      await expect(box).toHaveAttribute("data-brand", "zenith");
      await expect(box).toHaveAccessibleDescription("As in your passport");
      await expect(field(page, "Age")).toHaveAttribute("data-captioned");
      await expect(page.getByText("Age", { exact: true })).toHaveCount(1);
      await field(page, "Stars").click();
      await page.locator("[data-action=add]").click();
      await page.keyboard.type("new");
      await expect(page.locator('[data-path="/tags/0"] [data-brand]')).toBeFocused();
      expect(await dataOf(page)).toEqual({ role: "guest", tags: ["new"], stars: 1 });

      await button(page, "Save").click();
      await expect(box).toHaveAccessibleDescription(/As in your passport.*Error/);
      await page.locator(".fl-summary").getByRole("link").click();
      await expect(box).toBeFocused();
      expect(await axe(page)).toEqual([]);
    });

    test("components work in steps and in the cells of a table", async ({ page }) => {
      const guests = { type: "array", items: object({ guest: TEXT }), "x-form": { widget: "table" } };
      const steps = ["name", "guests"].map((key) => ({ type: "step", id: key, title: `About ${key}`, items: [key] }));
      const schema = object({ name: TEXT, guests }, { "x-form": { layout: [{ type: "steps", items: steps }] } });
      await start(page, {
        schema,
        isRich: true,
        parent: "prompt",
        components: { input: "Box" },
        data: { guests: [{ guest: "Bo" }] },
      });
      await page.getByRole("textbox", { name: "Name" }).fill("Ada");
      await page.keyboard.press("Enter");
      const cell = page.getByRole("textbox", { name: /Guest/ });
      await expect(cell).toHaveAttribute("data-brand", "acme");
      await cell.fill("Bob");
      expect(await parentValue(page)).toEqual({ name: "Ada", guests: [{ guest: "Bob" }] });
      expect(await axe(page)).toEqual([]);
    });

    if (name === "Vue")
      test("data that is changed in place is shown", async ({ page }) => {
        await start(page, { parent: "prompt", data: { name: "Ada" } });
        await field(page, "Age").fill("36");
        await page.evaluate(() => (app.value.name = "Grace"));
        await expect(field(page, "Name")).toHaveValue("Grace");
        await expect(field(page, "Age")).toHaveValue("36");
      });

    test("a form laid out by hand has conditions, rows, and errors on leaving", async ({ page }) => {
      await start(page, { byHand: true, data: { name: "Ada", tags: ["a", "b"] } });
      await expect(field(page, "School")).toBeHidden();
      await field(page, "Age").fill("9");
      await field(page, "School").fill("Hill Road");
      const second = await field(page, /^Tag/).nth(1).elementHandle();
      await button(page, "Remove 1").click();
      expect(await second.evaluate((element) => element.isConnected && element.value)).toBe("b");
      await button(page, "Add").click();
      await field(page, /^Tag/).nth(1).fill("c");
      expect(await dataOf(page)).toMatchObject({ age: 9, school: "Hill Road", tags: ["b", "c"] });
      await field(page, "Name").fill("");
      await expect(field(page, "Name")).not.toHaveAttribute("aria-invalid");
      await page.keyboard.press("Tab");
      await expect(field(page, "Name")).toHaveAttribute("aria-invalid", "true");
    });
  });
