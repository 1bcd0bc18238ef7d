// The field API, as a renderer without a page uses it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { create } from "formloom";
import { layouts } from "formloom/layouts";

const string = { type: "string" };
const integer = { type: "integer" };
const list = { type: "array", items: string };
const map = { type: "object", additionalProperties: integer };
const shownIf = (path, equals) => ({ ...string, "x-form": { show: { path, equals } } });
const paths = (fields) => fields.map(({ path }) => path);

function formOf(properties, { data, options, ...more } = {}) {
  const form = create({ type: "object", properties, ...more }, options);
  if (data) form.setData(data);
  return form;
}

/** Subscribes to a field. `taken()` gives the number of calls since it was last asked. */
function listenTo(field) {
  let calls = 0;
  const stop = field.subscribe(() => calls++);
  function taken() {
    const count = calls;
    calls = 0;
    return count;
  }
  return { stop, taken };
}

test("a path gives one field, or none if that is not on the form", () => {
  const form = formOf({ a: string, b: shownIf("a", "yes") });
  const [root, a] = [form.field(""), form.field("/a")];
  assert.equal(form.field("/a"), a);
  assert.equal(a.parent, root);
  assert.equal(a.context.root, root);
  assert.deepEqual([root.role, a.role, a.key], ["root", "member", "a"]);
  assert.equal(form.field("/b"), undefined);
  assert.equal(form.field("/unknown"), undefined);
  a.setText("yes");
  const b = form.field("/b");
  assert.deepEqual(paths(root.children), ["/a", "/b"]);
  a.setText("no");
  assert.equal(b.visible, false);
  assert.deepEqual(paths(root.children), ["/a"]);
});

test("labels and hints come from the key, the schema or x-form", () => {
  const written = { ...string, title: "Town", description: "Where you *live*" };
  const settings = { label: { en: "Home of {{firstName}}", cy: "Cartref {{firstName}}" }, hint: "Any" };
  const properties = { firstName: string, town: written, home: { ...written, "x-form": settings } };
  const form = formOf(properties, { data: { firstName: "Ada" }, options: { locale: "cy" } });
  assert.deepEqual(
    form.field("").children.map(({ label, title, hint }) => [label, title, hint]),
    [
      ["First name", "", ""],
      ["Town", "Town", "Where you *live*"],
      ["Cartref Ada", "Cartref Ada", "Any"],
    ],
  );
});

for (const [schema, kind, widget] of [
  [string, "string", "text"],
  [{ ...string, maxLength: 1000 }, "string", "textarea"],
  [{ ...string, format: "date" }, "string", "date"],
  [{ ...string, writeOnly: true }, "string", "password"],
  [{ ...string, "x-form": { widget: "hidden" } }, "string", "hidden"],
  [integer, "integer", "number"],
  [{ type: ["number", "null"] }, "number", "number"],
  [{ type: "boolean" }, "boolean", "checkbox"],
  [{ enum: ["a", "b"] }, "string", "radios"],
  [{ enum: ["a", "b", "c", "d", "e"] }, "string", "select"],
  [{ const: "a" }, "string", "fixed"],
  [list, "array", "list"],
  [{ type: "array", uniqueItems: true, items: { enum: ["a", "b"] } }, "array", "checkboxes"],
  [map, "object", "object"],
])
  test(`a required ${JSON.stringify(schema)} is edited as ${kind}, with ${widget}`, () => {
    const field = formOf({ a: schema }, { required: ["a"] }).field("/a");
    assert.deepEqual([field.kind, field.widget, field.required], [kind, widget, true]);
  });

test("a loaded value that a native control could not show gets a text box", () => {
  assert.equal(formOf({ a: { ...string, format: "date" } }, { data: { a: "soon" } }).field("/a").widget, "text");
});

test("a replacement widget takes the built-in's traits only if it has none", () => {
  const traitsWith = (password) =>
    formOf({ a: { ...string, writeOnly: true } }, { options: { widgets: { password } } }).field("/a").traits;
  assert.equal(traitsWith(() => {}).isSecret, true);
  assert.equal(traitsWith(Object.assign(() => {}, { needsAnswer: true })).isSecret, undefined);
});

test("typed text is read in the locale, and kept as it was typed", () => {
  const form = formOf({ price: { type: "number" } }, { options: { locale: "de" } });
  const price = form.field("/price");
  price.setText("1,50");
  assert.deepEqual([price.text, price.value], ["1,50", 1.5]);
  price.setValue(2.5);
  assert.equal(price.text, "2,5");
  price.setText("");
  assert.deepEqual(form.getData(), {});
});

test("text that cannot be read stays, with an error and no value", () => {
  const form = formOf({ seats: integer }, { data: { seats: 2 } });
  const seats = form.field("/seats");
  seats.setText("many");
  seats.leave();
  assert.deepEqual([seats.text, seats.value, seats.error], ["many", undefined, "Seats must be a whole number"]);
  assert.equal(form.validate(), false);
});

test("a draft's problem is a message, or the key of one", () => {
  const form = formOf({ code: string });
  const code = form.field("/code");
  code.setDraft("12-", undefined, "Finish the code");
  code.leave();
  assert.deepEqual([code.text, code.error], ["12-", "Finish the code"]);
  code.setDraft("12-3", undefined, "minLength", { limit: 4 });
  assert.equal(code.error, "Code must be at least 4 characters");
  assert.equal(form.getErrors()[0].keyword, "minLength");
  code.setDraft("12-34", "1234");
  assert.deepEqual([code.text, code.value, code.error], ["12-34", "1234", ""]);
});

test("an error shows on leaving an edited field, and goes once it is mended", () => {
  const name = formOf({ name: { ...string, minLength: 3 } }, { required: ["name"] }).field("/name");
  name.leave();
  assert.equal(name.error, "");
  name.setText("A");
  assert.equal(name.error, "");
  name.leave();
  assert.equal(name.error, "Name must be at least 3 characters");
  name.setText("Ada");
  assert.equal(name.error, "");
});

test("validating shows errors and makes a summary, which empties as they are mended", () => {
  const form = formOf({ a: string, b: string, c: string }, { required: ["a", "c"] });
  const [a, c] = [form.field("/a"), form.field("/c")];
  const { context } = a;
  let reports = 0;
  context.on("report", () => reports++);
  assert.deepEqual(paths(context.summary), []);
  assert.equal(form.validate(), false);
  assert.deepEqual(paths(context.summary), ["/a", "/c"]);
  assert.deepEqual([a.error, a.summaryError, reports], ["A is required", "A is required", 1]);
  a.setText("x");
  assert.deepEqual([a.error, a.summaryError, c.summaryError], ["", "", "C is required"]);
  c.setText("x");
  assert.deepEqual(paths(context.summary), []);
});

test("rows are added, moved and removed, and stay the same fields", () => {
  const form = formOf({ tags: { ...list, maxItems: 3 } }, { data: { tags: ["a", "b"] } });
  const tags = form.field("/tags");
  const [a, b] = tags.children;
  const c = tags.add("c");
  assert.deepEqual([c.role, c.path, tags.canAdd], ["row", "/tags/2", false]);
  assert.deepEqual([c.canMove(-1), c.canMove(0), c.canMove(3)], [false, true, false]);
  c.move(0);
  assert.deepEqual(form.getData(), { tags: ["c", "a", "b"] });
  assert.equal(form.field("/tags/0"), c);
  a.remove();
  assert.deepEqual(form.getData(), { tags: ["c", "b"] });
  assert.equal(form.field("/tags/1"), b);
  assert.equal(tags.canAdd, true);
  form.undo();
  assert.equal(form.field("/tags/1"), a);
});

test("a tuple's positions stay, and so do the rows that keepMinimum needs", () => {
  const pair = { type: "array", prefixItems: [string], items: string };
  const tags = { ...list, minItems: 1, "x-form": { props: { keepMinimum: true } } };
  const form = formOf({ pair, tags }, { data: { pair: ["a", "b"], tags: ["a"] } });
  const [first, second] = form.field("/pair").children;
  assert.deepEqual(
    [first.role, first.canRemove, second.canRemove, second.canMove(0)],
    ["position", false, true, false],
  );
  assert.equal(form.field("/tags/0").canRemove, false);
  assert.equal(form.field("/tags").add("b").canRemove, true);
});

test("an entry is added, named, renamed and removed, and stays the same field", () => {
  const form = formOf({ stock: map }, { data: { stock: { figs: 1 } } });
  const entry = form.field("/stock").add();
  assert.deepEqual([entry.role, entry.key], ["entry", undefined]);
  assert.deepEqual(form.getData(), { stock: { figs: 1 } });
  entry.setKey("pears");
  entry.commitKey();
  entry.setText("2");
  entry.setKey("plums");
  entry.commitKey();
  assert.deepEqual(form.getData(), { stock: { figs: 1, plums: 2 } });
  assert.equal(form.field("/stock/plums"), entry);
  entry.remove();
  assert.deepEqual(paths(form.field("/stock").entries), ["/stock/figs"]);
  assert.deepEqual(form.getData(), { stock: { figs: 1 } });
});

test("an entry keeps its key while the typed one is taken", () => {
  const form = formOf({ stock: map }, { data: { stock: { figs: 1, pears: 2 } } });
  const entry = form.field("/stock/pears");
  entry.setKey("figs");
  assert.deepEqual([entry.keyText, entry.key, entry.hasKeyError], ["figs", "pears", false]);
  entry.leave("key");
  assert.deepEqual([entry.error, entry.hasKeyError], ["This name is already in use", true]);
  assert.deepEqual(form.getData(), { stock: { figs: 1, pears: 2 } });
  entry.setKey("figs2");
  assert.deepEqual([entry.key, entry.error], ["figs2", ""]);
});

test("an entry that is added with a value has it once it is named", () => {
  const form = formOf({ stock: map });
  const entry = form.field("/stock").add(5);
  entry.setKey("figs");
  entry.commitKey();
  assert.deepEqual(form.getData(), { stock: { figs: 5 } });
});

test("picking a branch sets aside what it does not take", () => {
  const branch = (title, key) => ({ title, type: "object", properties: { [key]: string }, required: [key] });
  const pay = { oneOf: [branch("Card", "number"), branch("Bank", "iban")] };
  const form = formOf({ pay }, { data: { pay: { iban: "GB1" } } });
  const [picker] = form.field("/pay").branches;
  assert.deepEqual([picker.labels, picker.selected], [["Card", "Bank"], 1]);
  picker.pick(0);
  assert.deepEqual(paths(form.field("/pay").children), ["/pay/number"]);
  assert.equal(form.getValue("/pay/iban"), undefined);
  picker.pick(1);
  assert.deepEqual(form.getData(), { pay: { iban: "GB1" } });
  picker.pick(-1);
  assert.deepEqual(form.getData(), {});
});

test("branches that would answer a question start with none picked, and can return to that", () => {
  const branch = (by) => ({ type: "object", properties: { by: { const: by } }, required: ["by"] });
  const form = formOf({ pay: { oneOf: [branch("card"), branch("bank")] } });
  const [picker] = form.field("/pay").branches;
  assert.equal(picker.selected, -1);
  picker.pick(1);
  assert.deepEqual(form.getData(), { pay: { by: "bank" } });
  picker.pick(-1);
  assert.deepEqual([picker.selected, form.getData()], [-1, {}]);
});

test("picking a kind sets aside what the field held", () => {
  const form = formOf({ a: { type: ["string", "array"] }, b: string }, { data: { a: "text" } });
  const a = form.field("/a");
  assert.deepEqual([a.kinds, form.field("/b").kinds], [["string", "array"], []]);
  a.pickKind("array");
  assert.deepEqual([a.kind, a.widget, a.children], ["array", "list", []]);
  a.pickKind("string");
  assert.equal(a.value, "text");
});

test("special values offer what a control cannot express, once it is needed", () => {
  const form = formOf({ vegan: { type: "boolean" }, note: { type: ["string", "null"] } }, { required: ["note"] });
  const [vegan, note] = form.field("").children;
  assert.deepEqual([vegan.specialValues, note.specialValues], [[], []]);
  vegan.setValue(false);
  assert.deepEqual(vegan.specialValues, [{ action: "clear", value: undefined }]);
  form.setData({});
  form.validate();
  assert.deepEqual(note.specialValues, [{ action: "useNull", value: null }]);
  note.setValue(null);
  assert.deepEqual(form.getData(), { note: null });
  assert.equal(form.validate(), true);
});

test("a subscriber hears of its own field only, until it unsubscribes", () => {
  const form = formOf({ a: { ...string, minLength: 3 }, b: string });
  const a = form.field("/a");
  const { taken, stop } = listenTo(a);
  assert.equal(taken(), 0);
  a.setText("x");
  assert.equal(taken(), 1);
  form.field("/b").setText("y");
  assert.equal(taken(), 0);
  a.leave();
  assert.equal(taken(), 1);
  form.setData({ a: "loaded" });
  assert.equal(taken(), 1);
  stop();
  a.setText("z");
  assert.equal(taken(), 0);
});

test("a group's subscriber hears of children that come, move and go, and not of their edits", () => {
  const data = { a: "x", tags: ["a"], stock: { figs: 1 } };
  const form = formOf({ a: string, b: shownIf("a", "yes"), tags: list, stock: map }, { data });
  const listeners = ["", "/tags", "/stock"].map((path) => listenTo(form.field(path)));
  const taken = () => listeners.map((listener) => listener.taken());
  for (const path of ["/a", "/tags/0", "/stock/figs"]) form.field(path).setText("2");
  assert.deepEqual(taken(), [0, 0, 0]);
  form.field("/a").setText("yes");
  assert.deepEqual(taken(), [1, 0, 0]);
  const row = form.field("/tags").add("b");
  row.move(0);
  row.remove();
  assert.deepEqual(taken(), [0, 3, 0]);
  form.field("/stock").add();
  assert.deepEqual(taken(), [0, 0, 1]);
});

test("a subscriber hears when another edit hides its field or moves its row", () => {
  const form = formOf({ a: string, b: shownIf("a", "yes"), tags: list }, { data: { a: "yes", tags: ["a", "b"] } });
  const [b, row] = [listenTo(form.field("/b")), listenTo(form.field("/tags/1"))];
  form.field("/a").setText("no");
  form.field("/tags/0").remove();
  assert.deepEqual([b.taken(), row.taken()], [1, 1]);
});

test("a watcher runs at once, and again for what it read", () => {
  const [a, b] = formOf({ a: string, b: string }).field("").children;
  const seen = [];
  const stop = a.context.watch(() => seen.push(a.text));
  a.setText("x");
  b.setText("y");
  stop();
  a.setText("z");
  assert.deepEqual(seen, ["", "x"]);
});

test("without steps, submit fires for valid data only", () => {
  const form = formOf({ a: string }, { required: ["a"] });
  const { context } = form.field("");
  const sent = [];
  form.on("submit", (data) => sent.push(data));
  assert.deepEqual([context.journey, context.submit()], [undefined, false]);
  form.field("/a").setText("x");
  assert.equal(context.submit(), true);
  assert.deepEqual(sent, [{ a: "x" }]);
});

test("a layout gives its parts, and the members that it leaves out", () => {
  const layout = [{ type: "section", title: "About {{a}}", items: ["a"] }];
  const form = formOf({ a: string, b: string }, { "x-form": { layout }, options: { extensions: [layouts] } });
  const a = form.field("/a");
  const section = a.placement.parent;
  a.setText("Ada");
  assert.deepEqual([section.type, section.text(section.node.title)], ["section", "About Ada"]);
  assert.deepEqual(paths(section.fields), ["/a"]);
  assert.deepEqual(paths(form.field("").layout.rest), ["/b"]);
});

test("submit validates each step, follows the answers, and fires on the last", () => {
  const step = (id, more) => ({ type: "step", id, title: `Your ${id}`, items: [id], ...more });
  const items = [step("name"), step("pet", { show: { path: "name", equals: "Ada" } }), step("town")];
  const form = formOf(
    { name: string, pet: string, town: string },
    { required: ["name", "town"], "x-form": { layout: { type: "steps", items } }, options: { extensions: [layouts] } },
  );
  const { context } = form.field("");
  const { journey } = context;
  const [sent, shown] = [[], []];
  form.on("submit", (data) => sent.push(data));
  context.watch(() => shown.at(-1) === journey.shown.node.id || shown.push(journey.shown.node.id));

  assert.equal(journey.stops.length, 2);
  assert.equal(context.submit(), false);
  assert.deepEqual(paths(context.summary), ["/name"]);
  form.field("/name").setText("Ada");
  assert.equal(journey.stops.length, 3);
  assert.equal(context.submit(), false);
  assert.deepEqual([journey.titleOf(journey.shown), paths(journey.fieldsOf(journey.shown))], ["Your pet", ["/pet"]]);
  journey.back();
  form.field("/name").setText("Bob");
  context.submit();
  assert.equal(journey.submits(journey.shown), true);
  assert.equal(form.field("/town").error, "");
  form.field("/town").setText("Ely");
  assert.equal(context.submit(), true);
  assert.deepEqual(shown, ["name", "pet", "name", "town"]);
  assert.deepEqual(sent, [{ name: "Bob", town: "Ely" }]);
});
