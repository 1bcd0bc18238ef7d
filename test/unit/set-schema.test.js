// setSchema and markClean, without a page.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { create } from "formloom/all";
import { faults, holds, number, object, open, string } from "./forms.js";

const first = object({ name: string, seats: number, price: number });
const second = object({ note: string, ...first.properties });

function begun() {
  const form = open(first, { name: "Ada" });
  form.field("/seats").setText("two");
  form.field("/price").setText("1.50");
  form.setErrors([{ path: "/name", message: "Taken" }]);
  return form;
}

function assertBegun(form) {
  holds(form, { name: "Ada", price: 1.5 });
  assert.deepEqual([form.field("/seats").text, form.field("/price").text], ["two", "1.50"]);
  assert.deepEqual(faults(form), ["/name server", "/seats type"]);
  assert.equal(form.field("/name").error, "Taken");
  assert.equal(form.isDirty(), true);
  assert.deepEqual(form.getPatch(), [{ op: "add", path: "/price", value: 1.5 }]);
}

describe("setSchema", () => {
  test("keeps data, typed text, server errors, dirtiness and listeners", () => {
    const form = begun();
    const paths = [];
    form.on("change", (_, path) => paths.push(path));
    form.setSchema(second);
    assertBegun(form);
    form.field("/note").setText("Hello");
    form.field("/name").setText("Bo");
    assert.deepEqual(paths, ["/note", "/name"]);
    assert.deepEqual(faults(form), ["/seats type"]);
    form.reset();
    holds(form, { name: "Ada" });
  });

  test("throws for a broken schema or option, and changes nothing", () => {
    const form = begun();
    const field = form.field("/name");
    assert.throws(() => form.setSchema(object({ a: { minimum: "x" } })), { place: "#/properties/a/minimum" });
    assert.throws(() => form.setSchema(second, { draft: "99" }), { name: "FormloomError" });
    assert.throws(() => form.setSchema(undefined), { name: "FormloomError" });
    assert.equal(form.field("/name"), field);
    assertBegun(form);
    assert.equal(form.undo(), true);
  });

  test("keeps an answer that no longer fits, and moves up a server's error whose field has gone", () => {
    const form = begun();
    form.setSchema(object({ seats: string, price: string }));
    holds(form, { name: "Ada", price: 1.5, seats: "two" });
    assert.ok(faults(form).includes("/price type"));
    assert.ok(form.getErrors().some(({ message }) => message === "Taken"));
  });

  test("adds no default to loaded data, but gives an untouched new form its own", () => {
    const withDefault = (value) => object({ name: string, size: { default: value } });
    const [loaded, fresh] = [open(first, { name: "Ada" }), open(withDefault("S"))];
    for (const form of [loaded, fresh]) form.setSchema(withDefault("M"));
    holds(loaded, { name: "Ada" });
    holds(fresh, { size: "M" });
    assert.deepEqual([loaded.isDirty(), fresh.isDirty()], [false, false]);
  });

  test("keeps the options unless it is given others, and always the entry's extensions", () => {
    const schema = object({ name: string }, { required: ["name"], "x-form": { layout: ["name"] } });
    const form = create(first, { messages: { required: "Needed" } });
    form.setSchema(schema);
    assert.equal(form.getErrors()[0].message, "Needed");
    form.setSchema(schema, {});
    assert.equal(form.getErrors()[0].message, "Name is required");
  });

  test("stays on the step, even if an earlier one now has an error", () => {
    const steps = ["name", "seats", "price"].map((id) => ({ type: "step", id, title: id, items: [id] }));
    const layout = [{ type: "steps", items: steps }];
    const form = create({ ...first, "x-form": { layout } });
    const heard = [];
    form.setStep("seats");
    form.on("step", ({ id }) => heard.push(id));
    form.setSchema({ ...first, required: ["name"], "x-form": { layout } });
    assert.equal(form.getStep().id, "seats");
    assert.deepEqual(heard, []);
    form.setSchema({ ...first, "x-form": { layout: [{ type: "steps", items: steps.toSpliced(1, 1) }] } });
    assert.deepEqual(heard, [form.getStep().id]);
  });

  test("may be called by a change listener", () => {
    const form = open(first, {});
    const patches = [];
    form.on("change", (data) => form.setSchema(data.name ? second : first));
    form.on("edit", ({ patch }) => patches.push(...patch));
    form.setValue("/name", "Ada");
    form.field("/note").setText("Hello");
    holds(form, { name: "Ada", note: "Hello" });
    assert.deepEqual(patches, form.getPatch());
  });

  test("lets a submit that is under way finish, and sends nothing twice", async () => {
    const form = open(first, { name: "Ada" });
    const finishers = [];
    form.on("submit", () => new Promise((finish) => finishers.push(finish)));
    const submit = () => form.field("").context.submit();
    submit();
    form.setSchema(second);
    submit();
    assert.equal(finishers.length, 1);
    finishers[0]();
    await new Promise((done) => setTimeout(done));
    submit();
    assert.equal(finishers.length, 2);
  });
});

describe("markClean", () => {
  test("makes the present data what isDirty, getPatch and reset start from", () => {
    const form = open(first);
    form.field("/price").setText("1.50");
    form.markClean();
    assert.deepEqual([form.isDirty(), form.getPatch(), form.field("/price").text], [false, [], "1.50"]);
    form.undo();
    assert.equal(form.isDirty(), true);
    form.reset();
    holds(form, { price: 1.5 });
  });

  test("leaves dirty what was typed while the save was under way, in a draft and under a new schema too", () => {
    const form = open(first, { name: "Ada" });
    form.setValue("/seats", 2);
    const sent = form.getData();
    form.field("/name").setText("Ada L");
    form.markClean(sent);
    sent.seats = 99;
    const resumed = open(first);
    resumed.setState(form.getState());
    form.setSchema(second);
    for (const one of [form, resumed]) {
      assert.equal(one.isDirty(), true);
      assert.deepEqual(one.getPatch(), [{ op: "replace", path: "/name", value: "Ada L" }]);
      one.field("/name").setText("Ada");
      assert.equal(one.isDirty(), false);
    }
  });

  test("leaves dirty a text that could not be read, since that was not saved", () => {
    const form = begun();
    form.markClean();
    assert.deepEqual([form.isDirty(), form.getPatch()], [true, []]);
  });

  test("refuses what is not JSON, and changes nothing", () => {
    const form = begun();
    assert.throws(() => form.markClean({ name: () => {} }), { name: "FormloomError" });
    assertBegun(form);
  });
});
