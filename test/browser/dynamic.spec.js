import { expect, test } from "./fixtures.js";

const bundle = "formloom.all.min.js";
const object = (properties) => ({ type: "object", properties });
const text = (form) => ({ type: "string", "x-form": form });

test("conditions show, disable and require as a person answers", async ({ mount }) => {
  const ticked = { path: "gift", equals: true };
  const schema = object({
    gift: { type: "boolean" },
    note: text({ show: ticked, required: true }),
    price: text({ disabled: ticked }),
  });
  const form = await mount(schema, { bundle });
  await expect(form.field("Note")).toBeHidden();
  await form.field("Gift").check();
  await expect(form.field("Price")).toBeDisabled();
  await form.submit();
  await expect(form.summary.getByRole("link")).toHaveText(["Note is required"]);
  expect(await form.axe()).toEqual([]);
});

test("options that failed to load say so, and can be asked for again", async ({ page, mount }) => {
  const options = () => {
    let tries = 0;
    return { functions: { towns: async () => (tries++ ? ["Bath", "Ely"] : Promise.reject(new Error("down"))) } };
  };
  const form = await mount(object({ town: text({ optionsFrom: "towns" }) }), { bundle, options });
  await expect(form.at("/town").getByRole("status")).toContainText("This could not be loaded");
  expect(await form.axe()).toEqual([]);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(form.field("Town")).toBeFocused();
  await form.field("Town").selectOption("Ely");
  expect(await form.data()).toEqual({ town: "Ely" });
});

test("a submit waits for an async check", async ({ page, mount }) => {
  const options = () => ({
    functions: { isFree: async ({ value }) => (value === "ada" ? "That name is taken" : undefined) },
  });
  const form = await mount(object({ name: text({ check: "isFree" }) }), { bundle, options });
  await page.evaluate(() => form.on("submit", (data) => (document.title = data.name)));
  await form.field("Name").pressSequentially("ada");
  await form.submit();
  await expect(form.summary).toContainText("That name is taken");
  await form.field("Name").fill("adam");
  await form.submit();
  await expect(page).toHaveTitle("adam");
});

test("a transform stands between the control and the data", async ({ mount }) => {
  const options = () => ({
    functions: { toPounds: ({ value }) => value / 100, toPence: ({ value }) => Math.round(value * 100) },
  });
  const price = { type: "integer", "x-form": { transform: { from: "toPounds", to: "toPence" } } };
  const form = await mount(object({ price }), { bundle, options, data: { price: 250 } });
  await expect(form.field("Price")).toHaveValue("2.5");
  await form.field("Price").fill("19.90");
  await expect(form.field("Price")).toHaveValue("19.90");
  expect(await form.data()).toEqual({ price: 1990 });
});

test("a read-only form shows a transformed value as its control would", async ({ mount }) => {
  const options = () => ({ readOnly: true, functions: { toPounds: ({ value }) => value / 100 } });
  const price = { type: "integer", "x-form": { transform: { from: "toPounds", to: "toPounds" } } };
  const form = await mount(object({ price }), { bundle, options, data: { price: 250 } });
  await expect(form.field("Price")).toHaveText("2.5");
});

test("a form in another language has its texts, plurals and numbers", async ({ mount }) => {
  const schema = object({
    list: { type: "array", title: "Gäste", minItems: 2 },
    n: { type: "number", title: "Preis", minimum: 1.5 },
  });
  const form = await mount(schema, { bundle, options: { locale: "de" }, data: { list: [], n: 1 } });
  await form.validate();
  await expect(form.summary.getByRole("link")).toHaveText([
    /Gäste muss mindestens 2 Einträge/,
    /Preis muss mindestens 1,5/,
  ]);
});

test("questions to the host are withdrawn when the form starts over, and when it is destroyed", async ({
  page,
  mount,
}) => {
  await mount(object({}), { bundle });
  const schema = object({ a: text({ check: "wait", label: "{{a|wait}}" }), b: text({ optionsFrom: "wait" }) });
  const found = await page.evaluate(async (schema) => {
    const signals = [];
    const wait = ({ signal }) => new Promise(() => signals.push(signal));
    const open = () => signals.filter(({ aborted }) => !aborted).length;
    const form = Formloom.create(schema, { functions: { wait } });
    form.setData({ a: "x" });
    form.render("#form", { a: "x" });
    form.render("#form", { a: "x" });
    const drawn = open();
    form.destroy();
    return { drawn, destroyed: open(), isValid: form.validate() };
  }, schema);
  expect(found).toEqual({ drawn: 3, destroyed: 0, isValid: false });
});

test("a check that waits for a pause in typing is not made once the form is destroyed", async ({ page, mount }) => {
  await page.clock.install();
  const options = () => ({ functions: { isFree: async ({ value }) => void (document.title = value) } });
  await mount(object({ name: text({ check: "isFree" }) }), { bundle, options, data: { name: "old" } });
  await page.evaluate(() => {
    Object.assign(document.querySelector("input"), { value: "new" }).dispatchEvent(new Event("input"));
    form.destroy();
  });
  await page.clock.runFor(1000);
  expect(await page.title()).toBe("old");
});

test("text that a transform cannot take stays on screen with an error", async ({ mount }) => {
  const options = () => {
    globalThis.reportError = () => {};
    return { functions: { write: ({ value }) => JSON.stringify(value), read: ({ value }) => JSON.parse(value) } };
  };
  const schema = object({ code: text({ transform: { from: "write", to: "read" } }) });
  const form = await mount(schema, { bundle, options, data: { code: "a" } });
  for (const typed of ['"b', "1e999"]) {
    await form.field("Code").fill(typed);
    expect(await form.errors()).toMatchObject([{ path: "/code", keyword: "failed" }]);
    await expect(form.field("Code")).toHaveValue(typed);
  }
  await form.field("Code").fill('"b"');
  expect([await form.data(), await form.errors()]).toEqual([{ code: "b" }, []]);
});

test("a decorator can replace the text of what it is given", async ({ mount }) => {
  const options = () => ({ decorate: (node) => node.localName === "label" && (node.textContent = "Nom") });
  const form = await mount(object({ name: text({}) }), { bundle, options });
  await expect(form.field("Nom")).toBeVisible();
});
