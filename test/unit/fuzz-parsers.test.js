// Each small language, fed scraps of its own syntax.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { ask, create, fromFormBuilder, fromMson } from "formloom/all";
import { parseMarkdown } from "../../dist/esm/text/markdown.js";
import { readNumber } from "../../dist/esm/text/numbers.js";
import { DATE_PARTS, readDate, splitDate } from "../../dist/esm/widgets/dateParts/dates.js";
import { readSize } from "../../dist/esm/widgets/shared/files.js";
import { fillMask, fitDeletion, fitMask, parseMask } from "../../dist/esm/widgets/shared/mask.js";
import { boolean, number, object, string } from "./forms.js";
import { check, textOf, unlessRefused, worksOrIsRefused } from "./fuzz.js";

const locale = fc.constantFrom("en", "de", "fr", "ar-EG", "hi");
const numeral = textOf(..."0129.,-+e \u00a0'٣１", "000", "2020", "e999", "mar", "kb", "MiB");
const path = textOf(..."ab/.*~0-|%", "../", "./", "~1", "__proto__", "constructor");

test("Markdown makes only the allowed elements and links", () => {
  const marks = textOf(..."*_~`[]()<>\\|#-! \n\t:a", "1. ", "```\n", "|-|\n", "<script>", "<a href=");
  const target = textOf(..." \t\n\0\\/:<>a", "javascript:", "JaVa", "script:", "data:", "https:", "&#58;", "&colon;");
  const walk = (nodes) => nodes.flatMap((node) => (node.tag ? [node, ...walk(node.children)] : []));
  check(1000, marks, target, marks, (before, href, after) => {
    for (const { tag, attributes = {} } of walk(parseMarkdown(`${before}[a](${href}) <${href}>${after}`))) {
      assert.match(tag, /^(p|br|hr|h[1-6]|em|strong|del|code|pre|blockquote|[ou]l|li|a|table|thead|tbody|tr|th|td)$/);
      for (const name of Object.keys(attributes)) assert.match(name, /^(href|start|scope)$/);
      const url =
        URL.canParse(attributes.href, "https://example.com") && new URL(attributes.href, "https://example.com");
      if (url) assert.match(url.protocol, /^(https?|mailto|tel):$/);
    }
  });
});

test("references, ids and pointers work or are refused", () => {
  const uri = textOf(..."#/%~:?[a0", "#/$defs/a", "%25", "%e0", "~1", "../", "//", "urn:", "https://", "__proto__");
  check(500, uri, fc.option(uri, { nil: undefined }), ($ref, $id) =>
    worksOrIsRefused({ $id, $defs: { a: { $id: "a", ...string } }, properties: { a: { $ref } } }, {}, { a: 1 }),
  );
  check(300, path, (pointer) => {
    const form = create(object({ a: { type: "array", items: object({ b: number }) } }));
    unlessRefused(() => form.setValue(`/${pointer}`, 1));
    unlessRefused(() => form.getValue(pointer));
    assert.deepEqual(Object.keys(Object.prototype), []);
  });
});

test("paths and placeholders in x-form work or are refused", () => {
  const text = textOf(..."{}|ab/.* ", "{{", "}}", "{{b}}", "../", "|same", "|constructor");
  const functions = { same: ({ value }) => value };
  check(200, path, text, (path, message) => {
    const form = { label: message, rules: [{ when: { path, present: false }, message }], optionsFrom: { path } };
    const schema = object({ a: { "x-form": form }, b: {} }, { required: ["a"], "x-form": { layout: [path] } });
    worksOrIsRefused(schema, { functions }, { a: 1, b: [{ a: null }] });
  });
});

test("Form Builder's messages and lookups work or are refused", () => {
  const message = textOf(
    ..."{}[]()'#@, a",
    "{a, select,",
    "{a, plural,",
    "other{",
    "=1{",
    "{a}",
    "{a, concat}",
    "[# ",
    "#]",
    "start#heading",
    "page@",
  );
  check(150, message, message, (label, identifier) => {
    const show = { identifier, operator: "is", value: label };
    const components = [
      { _id: "a", _type: "text", name: "a", label },
      { _id: "b", _type: "text", name: "b", show },
    ];
    const { schema, options } = fromFormBuilder([
      { _id: "start", _type: "page.start", url: "/", heading: label, steps: ["page"] },
      { _id: "page", _type: "page.form", url: "/page", heading: identifier, components },
    ]);
    worksOrIsRefused(schema, options, { a: "1" });
  });
});

test("MSON's queries and templates work or are refused", () => {
  const text = textOf(..."./(a*", "{{", "}}", "fields.", "a.value", "{{fields.a.value}}", ".length", "constructor");
  const operator = fc.constantFrom(..."eq ne gt in nin all not exists type size regex mod elemMatch or".split(" "));
  const key = fc.oneof(
    operator.map((name) => `$${name}`),
    fc.constantFrom("a.value", "a.value.length", "toString"),
    text,
  );
  const around = (inner) =>
    fc.oneof(inner, fc.array(inner, { maxLength: 2 }), fc.dictionary(key, inner, { maxKeys: 2 }));
  const operand = around(around(fc.oneof(text, fc.constantFrom(null, true, 0, 2.5, 1e21))));
  check(250, operator, operand, text, (name, operand, error) => {
    const where = { "a.value": { [`$${name}`]: operand } };
    const validators = [{ where: { fields: where }, error: { field: "a", error } }];
    const imported = unlessRefused(() =>
      fromMson({ component: "Form", fields: [{ name: "a", component: "TextField", label: error }], validators }),
    );
    if (imported) worksOrIsRefused(imported.schema, imported.options, { a: "1" });
  });
});

test("text that fits a mask keeps its caret inside, and can be deleted", () => {
  check(
    1000,
    textOf(..."9a*\\-( 1"),
    textOf(..."12ab-( １😀"),
    fc.nat(12),
    fc.boolean(),
    (source, typed, at, isBack) => {
      const mask = parseMask(source);
      const caret = Math.min(at, typed.length);
      assert.ok([...(fillMask(typed, mask) ?? "")].length <= mask.length);
      for (const fitted of [fitMask(typed, mask, caret), fitDeletion(typed, typed, mask, caret, isBack)])
        if (fitted) assert.ok(fitted.caret <= fitted.text.length && [...fitted.text].length <= mask.length);
    },
  );
});

test("numbers, sizes and date parts give a sound value or a problem", () => {
  check(500, numeral, locale, (text, locale) => {
    const { value, problem } = readNumber(text, locale);
    assert.ok(problem || Number.isFinite(value));
    assert.ok((readSize(text) ?? 0) >= 0);
  });
  const part = fc.oneof(numeral, fc.constantFrom("1", "02", "29", "31", "2020", "0000", "-1", "1.5"));
  check(
    200,
    fc.record({ day: part, month: part, year: part }),
    fc.subarray([...DATE_PARTS], { minLength: 1 }),
    locale,
    (texts, parts, locale) => {
      const { value } = readDate(texts, parts, locale);
      if (value) assert.ok(splitDate(value, parts), value);
    },
  );
});

test("text given to ask is taken or refused", () => {
  const schema = object({
    a: { type: "integer" },
    b: boolean,
    c: { type: "array", items: number },
    d: object({ a: string }),
    e: {},
  });
  const query = textOf(
    ...'abcde=&./[]{}",%01',
    "&c=",
    "&d.a=",
    "&a=0x",
    "__proto__",
    "constructor.prototype.a=",
    "c.99999999999=",
  );
  check(500, query, (given) => {
    unlessRefused(() => ask(schema, given).getErrors());
    unlessRefused(() => ask(schema, { a: given, b: given, c: given, d: given }, { interactive: false }));
    assert.deepEqual(Object.keys(Object.prototype), []);
  });
});
