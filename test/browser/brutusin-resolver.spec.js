/* global BF, bf, log, answers, schema */
import { object, open } from "./brutusin-page.js";
import { expect, test } from "./fixtures.js";

const string = { type: "string" };
const pair = object({ a: string, b: { dependsOn: ["a"] } });

function answerWithText() {
  bf.schemaResolver = (ids, data, answer) => {
    log.push(ids);
    answer(Object.fromEntries(ids.map((id) => [id, { type: "string" }])));
  };
}

test("the dependents of a control share one call, and an unchanged answer keeps what was typed", async ({ page }) => {
  const schema = object({ a: string, b: { dependsOn: ["a"] }, c: { dependsOn: ["$.a"] }, bb: string });
  const form = await open(page, schema, { before: answerWithText, data: { c: "loaded", bb: "other" } });
  await form.field("b").fill("typed");
  await form.field("a").fill("x");
  expect(await form.data()).toEqual({ a: "x", b: "typed", c: "loaded", bb: "other" });
  expect(await form.log()).toEqual([
    ["$.b", "$.c"],
    ["$.b", "$.c"],
  ]);
});

test("rows and entries are asked for by concrete id, and may be answered by wildcard", async ({ page }) => {
  const before = () => {
    bf.schemaResolver = (ids, data, answer) => {
      log.push(...ids);
      const schemas = [];
      schemas["$.rows[#].b"] = { type: "string", title: "Any row" };
      schemas["$.rows[1].b"] = { type: "array", title: "Second row", items: { type: "integer" } };
      schemas["$.map[*].b"] = { type: "string", title: "Entry" };
      answer(schemas);
    };
  };
  const data = { rows: [{ a: "x" }, { a: "y", b: [1] }], map: { k: { a: "x" }, l: { a: "y" } } };
  const schema = object({ rows: { type: "array", items: pair }, map: { type: "object", additionalProperties: pair } });
  const form = await open(page, schema, { before, data });
  await expect(form.field("Any row")).toHaveCount(1);
  await expect(form.field("Entry")).toHaveCount(2);
  expect(await form.data()).toEqual(data);
  await form.field("a").nth(2).fill("z");
  const log = await form.log();
  expect(log.pop()).toBe('$.map["k"].b');
  expect(log.sort()).toEqual(['$.map["k"].b', '$.map["l"].b', "$.rows[0].b", "$.rows[1].b"]);
});

test("a field waits for its answer, and a stale one is dropped", async ({ page }) => {
  const before = () => {
    globalThis.answers = [];
    bf.schemaResolver = (ids, data, answer) => answers.push(answer);
    BF.onResolutionFinished = (element) => log.push(element?.schema);
  };
  const form = await open(page, pair, { before });
  await expect(page.getByRole("combobox")).toHaveCount(0);
  expect(await form.validate()).toBe(false);
  await form.field("a").fill("x");
  await page.evaluate(() => answers[1]({ "$.b": { type: "string", title: "New", required: true } }));
  await page.evaluate(() => answers[0]({ "$.b": { type: "string", title: "Old" } }));
  await expect.poll(form.log).toEqual(["$.a", undefined]);
  expect(await form.validate()).toBe(false);
  await form.field("New").fill("y");
  expect(await form.validate()).toBe(true);
});

test("several routes to one field are no cycle, and $ and missing references are resolved once", async ({ page }) => {
  const schema = object({
    a: string,
    b: { dependsOn: ["a"] },
    c: { dependsOn: ["a"] },
    d: { dependsOn: ["b", "c"] },
    e: { dependsOn: null },
    f: { $ref: "#/definitions/f" },
  });
  const form = await open(page, schema, { before: answerWithText });
  for (const name of "abcdef") await form.field(name).fill(name);
  expect(await form.data()).toEqual({ a: "a", b: "b", c: "c", d: "d", e: "e", f: "f" });
  expect((await form.log()).flat().filter((id) => /[ef]/.test(id))).toEqual(["$.e", "$.f"]);
});

test("an answer may be recursive, and have dependents of its own", async ({ page }) => {
  const before = () => {
    const node = { $ref: "#/definitions/node" };
    const outer = { type: "object", properties: { c: { type: "string" }, d: { dependsOn: ["c"] }, node } };
    bf.schemaResolver = (ids, data, answer) => answer({ "$.b": outer, "$.b.d": { type: "integer" } });
  };
  const definitions = {
    node: object({ name: string, kids: { type: "array", items: { $ref: "#/definitions/node" } } }),
  };
  const data = { b: { d: 1, node: { kids: [{ name: "x" }] } } };
  const form = await open(page, { ...pair, definitions }, { before, data });
  await expect(page.getByRole("spinbutton", { name: "d" })).toHaveValue("1");
  await expect(form.field("name").last()).toHaveValue("x");
  expect(await form.data()).toEqual(data);
});

test("fields that depend on each other, or on themselves, are drawn and can be filled in", async ({ page }) => {
  const schema = object({ a: { dependsOn: ["b"] }, b: { dependsOn: ["a"] }, c: { dependsOn: ["c"] } });
  const form = await open(page, schema, { before: answerWithText, data: { a: "x" } });
  await form.field("b").fill("y");
  await form.field("c").pressSequentially("zz");
  expect(await form.data()).toEqual({ a: "x", b: "y", c: "zz" });
  expect(await form.validate()).toBe(true);
});

for (const [when, isLate] of [
  ["at once", false],
  ["later", true],
])
  test(`answers that keep changing each other end in an error, given ${when}`, async ({ page }) => {
    const before = () => {
      bf.schemaResolver = (ids, data, answer) => {
        const another = { type: "integer", required: true, enum: [log.push(ids)] };
        const give = () => answer({ [ids[0]]: another });
        if (schema.isLate) queueMicrotask(give);
        else give();
      };
    };
    const cycle = object({ a: { dependsOn: ["b"] }, b: { dependsOn: ["a"] }, c: string }, { isLate });
    const form = await open(page, cycle, { before });
    await form.field("c").fill("x");
    expect((await form.data()).c).toBe("x");
    expect((await form.log()).length).toBeLessThan(300);
    expect(await form.validate()).toBe(false);
  });

test("a long run of edits, each answered later, is no cycle", async ({ page }) => {
  const before = () => {
    bf.schemaResolver = (ids, data, answer) =>
      queueMicrotask(() => answer({ "$.b": { type: "string", title: `After ${data?.a}` } }));
  };
  const form = await open(page, pair, { before });
  await form.field("a").evaluate(async (input) => {
    for (let count = 1; count <= 120; count++) {
      await new Promise((done) => setTimeout(done, 1));
      input.value = count;
      input.onchange();
    }
  });
  await expect(form.field("After 120")).toBeVisible();
});

test("an answer for an id that was not asked for changes nothing", async ({ page }) => {
  const before = () => {
    bf.schemaResolver = (ids, data, answer) => answer({ "$.a": { type: "null" }, "$.b": { type: "string" } });
  };
  const form = await open(page, pair, { before, data: { a: "x", b: "y" } });
  await expect(form.field("a")).toHaveValue("x");
  expect(await form.data()).toEqual({ a: "x", b: "y" });
});

test("a property without a name has an id like any other", async ({ page }) => {
  const row = object({ a: string, "": { dependsOn: ["a"] }, b: { dependsOn: ["a"] } });
  const before = () => {
    BF.addDecorator((node, schema) => schema?.properties && (globalThis.answers = schema.properties));
    bf.schemaResolver = (ids, data, answer) => (log.push(ids), answer(null));
  };
  const form = await open(page, { type: "array", items: row }, { before, data: [{ a: "x" }] });
  expect(await form.log()).toEqual([["$[0].", "$[0].b"]]);
  expect(await page.evaluate(() => Object.keys(answers))).toEqual(["a", "", "b"]);
});
