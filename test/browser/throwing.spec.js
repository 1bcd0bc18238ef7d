// The host's code may throw. That breaks its own field at most, and the page's error handlers hear of it.
import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const options = () => {
  globalThis.reported = new Set();
  globalThis.reportError = console.error = (error) => globalThis.reported.add(error.message);
  const fail = (where) => {
    throw new Error(where);
  };
  const input = (more) => (field) => {
    const control = field.element("input");
    return { element: control, control, ...more };
  };
  return {
    submitButton: "Send",
    widgets: {
      made: () => fail("made"),
      updated: (field) => input({ update: () => field.value === "changed" && fail("updated") })(field),
      destroyed: input({ destroy: () => fail("destroyed") }),
    },
    functions: {
      thrown: () => globalThis.answer ?? fail("thrown"),
      rejected: async () => globalThis.answer ?? fail("rejected"),
    },
    decorate: (node, field) => field?.path === "/decorated" && fail("decorated"),
  };
};

/** Opens a form with these fields between two plain ones. */
async function open(mount, page, fields) {
  const schema = object({ first: TEXT, ...fields, last: TEXT });
  const form = await mount(schema, { bundle: "formloom.all.min.js", options, data: { odd: "kept" } });
  await page.evaluate(() => {
    globalThis.form.on("submit", (data) => (globalThis.sent = data));
  });
  return form;
}

async function expectToCarryOn(form, page, errors, data = { odd: "kept" }) {
  await form.field("First").fill("a");
  await form.field("Last").fill("z");
  await button(page, "Send").click();
  await expect.poll(() => page.evaluate(() => globalThis.sent)).toEqual({ first: "a", ...data, last: "z" });
  expect(await page.evaluate(() => [...globalThis.reported])).toEqual(errors);
}

const odd = (settings) => ({ odd: { ...TEXT, "x-form": settings } });

test("a widget that throws when it is made keeps its value", async ({ page, mount }) => {
  const form = await open(mount, page, odd({ widget: "made" }));
  await expect(form.at("/odd").locator(".fl-error")).toBeVisible();
  await expectToCarryOn(form, page, ["made"]);
});

test("a widget that throws when it is updated does not undo the edit", async ({ page, mount }) => {
  const form = await open(mount, page, odd({ widget: "updated" }));
  await page.evaluate(() => globalThis.form.setValue("/odd", "changed"));
  await expectToCarryOn(form, page, ["updated"], { odd: "changed" });
});

test("a widget that throws when it is destroyed still leaves the page", async ({ page, mount }) => {
  const form = await open(mount, page, odd({ widget: "destroyed", show: { path: "first", present: false } }));
  await expect(form.field("Odd")).toBeVisible();
  await expectToCarryOn(form, page, ["destroyed"], {});
  await expect(form.field("Odd")).toHaveCount(0);
});

test("a listener that throws does not silence the next", async ({ page, mount }) => {
  const form = await open(mount, page, { odd: TEXT });
  await page.evaluate(() => {
    for (const type of ["change", "submit"]) {
      globalThis.form.on(type, () => {
        throw new Error(type);
      });
      globalThis.form.on(type, () => (globalThis.lastHeard = type));
    }
  });
  await expectToCarryOn(form, page, ["change", "submit"]);
  expect(await page.evaluate(() => globalThis.lastHeard)).toBe("submit");
});

test("a decorator that throws leaves its field working", async ({ page, mount }) => {
  const form = await open(mount, page, { odd: TEXT, decorated: TEXT });
  await form.field("Decorated").fill("m");
  await expectToCarryOn(form, page, ["decorated"], { odd: "kept", decorated: "m" });
});

for (const resolve of ["thrown", "rejected"])
  test(`a resolver whose error is ${resolve} fails its own field until it is tried again`, async ({ page, mount }) => {
    const form = await open(mount, page, odd({ resolve }));
    await form.field("Last").fill("y");
    expect(await form.data()).toEqual({ odd: "kept", last: "y" });
    // Without its schema the field cannot be judged, so it holds up the submit.
    expect((await form.errors()).map(({ path }) => path)).toEqual(["/odd"]);
    await page.evaluate(() => (globalThis.answer = { type: "string" }));
    await button(page, "Try again Odd").click();
    await expectToCarryOn(form, page, [resolve]);
  });
