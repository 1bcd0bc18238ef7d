// Whole inputs that are nearly right: random JSON alone would never get past the first check.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { create, FormloomError, fromFormBuilder, fromMithril, fromMson, fromShorthand, validate } from "formloom/all";
import { object, string } from "./forms.js";
import { check, unlessRefused, worksOrIsRefused } from "./fuzz.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const filesIn = (path) =>
  readdirSync(new URL(`../../${path}`, import.meta.url), { recursive: true })
    .sort()
    .map((name) => `${path}/${name}`);
const wordsIn = (text, pattern) => [...new Set(text.match(pattern))];

/** JSON whose keys and texts are mostly these words. */
function jsonOf(words) {
  const word = fc.constantFrom(...words, "", "a", "__proto__", "constructor", "toString");
  const scalar = fc.oneof(word, fc.constantFrom(null, true, false, 0, 1, -1, 2.5, 1e21, "(", "/a", "*", "{{a}}"));
  const around = (inner) =>
    fc.oneof(
      scalar,
      fc.array(inner, { maxLength: 2 }),
      fc.dictionary(word, inner, { maxKeys: 2, noNullPrototype: true }),
    );
  return { word, json: around(around(scalar)) };
}

const containersIn = (value) =>
  value && typeof value === "object" ? [value, ...Object.values(value).flatMap(containersIn)] : [];

/** One of the samples with a few values replaced, added or removed. */
function damaged(samples, words) {
  const { word, json } = jsonOf(words);
  const change = fc.tuple(fc.nat(), fc.oneof(fc.nat(), word), fc.option(json, { nil: undefined }));
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(change, { minLength: 1, maxLength: 3 }))
    .map(([sample, changes]) => {
      const copy = structuredClone(sample);
      for (const [at, which, value] of changes) {
        const containers = containersIn(copy);
        const container = containers[at % containers.length];
        const keys = Object.keys(container);
        const key = typeof which === "string" ? which : (keys[which % keys.length] ?? 0);
        if (key !== "length")
          Object.defineProperty(container, key, {
            value: structuredClone(value),
            enumerable: true,
            configurable: true,
          });
      }
      return JSON.parse(JSON.stringify(copy));
    });
}

const KEYWORDS = `$ref $id $schema $defs $anchor $dynamicRef type enum const default title required properties items
  prefixItems additionalProperties patternProperties propertyNames dependencies dependentRequired dependentSchemas
  allOf anyOf oneOf not if then else contains minContains minimum exclusiveMinimum multipleOf minLength pattern format
  minItems uniqueItems unevaluatedProperties unevaluatedItems readOnly object array string integer #`.split(/\s+/);
const DOCUMENTS = [{ a: "x" }, { a: [1, {}] }, [null], "x", 1];

test("any JSON as a schema gives a working form or a FormloomError", () => {
  const { word, json } = jsonOf(KEYWORDS);
  check(400, fc.oneof(json, fc.dictionary(word, json, { maxKeys: 3 })), (schema) => {
    worksOrIsRefused(schema, {}, ...DOCUMENTS);
    for (const data of DOCUMENTS) unlessRefused(() => validate(schema, data));
  });
});

const specifications = filesIn("specifications").filter((path) => path.endsWith(".json"));
const examples = specifications
  .filter((path) => path.endsWith("examples.json"))
  .flatMap((path) => JSON.parse(read(path)));
const SETTINGS = Object.keys(JSON.parse(read("specifications/x-form/schema.json")).properties);
const X_FORM_WORDS = wordsIn(JSON.stringify(examples), /(?<=")[a-zA-Z]+(?=":)/g);

test("any JSON as an x-form gives a working form or a FormloomError", () => {
  const { json } = jsonOf([...X_FORM_WORDS, "b"]);
  const field = fc.constantFrom(string, { enum: ["x", "y"] }, { type: "array", items: string }, object({ b: string }));
  check(500, field, fc.constantFrom(...SETTINGS), json, (a, setting, value) =>
    worksOrIsRefused(
      object({ a: { ...a, "x-form": { [setting]: value } }, b: string }, { required: ["a"] }),
      {},
      ...DOCUMENTS,
    ),
  );
});

test("a damaged example gives a working form or a FormloomError", () => {
  const schemas = examples.flatMap(({ schema }) => (JSON.stringify(schema ?? {}).includes('"layout"') ? [schema] : []));
  check(500, damaged(schemas, X_FORM_WORDS), (schema) => worksOrIsRefused(schema, {}, {}));
});

test("a setting of the wrong shape is refused by create, which says where it is", () => {
  const step = (more) => ({ type: "step", id: "one", items: [], ...more });
  const steps = (...items) => ({ layout: { type: "steps", items } });
  for (const [form, place] of [
    [{ label: 0 }, "label"],
    [{ messages: { required: { en: false } } }, "messages/required/en"],
    [{ rules: [null] }, "rules/0"],
    [{ options: [{ label: "One" }] }, "options/0"],
    [{ show: { not: [true] } }, "show/not"],
    [{ generate: [] }, "generate"],
    [{ optionsFrom: {} }, "optionsFrom/path"],
    [{ transform: {} }, "transform/from"],
    [{ layout: { field: "a", reveal: { x: "b" } } }, "layout/reveal"],
    [steps(step({ id: undefined })), "layout/items/0"],
    [steps(step(), step()), "layout/items/1"],
    [steps(step({ next: [{ step: "one" }] })), "layout/items/0"],
  ])
    assert.throws(() => create({ "x-form": form }), { name: "FormloomError", place: `#/x-form/${place}` });
});

const IMPORTERS = { mithril: fromMithril, mson: fromMson, shorthand: fromShorthand, "form-builder": fromFormBuilder };

for (const [name, convert] of Object.entries(IMPORTERS)) {
  const sample = JSON.parse(read(`playground/examples/${name}.json`));

  test(`a damaged ${name} definition gives a working form or a FormloomError`, () => {
    // An importer's source has the names of all the properties and types that it reads.
    const source = filesIn(`src/importers/${name}`).map(read).join("");
    const words = wordsIn(source, /(?<=")[\w$.]+(?=")|(?<=\w\.)[\w$]+\b(?!\()|\b[A-Z]\w+Field\b/g);
    check(200, damaged([sample], words), (definition) => {
      const imported = unlessRefused(() => convert(definition));
      if (imported) worksOrIsRefused(imported.schema, imported.options, {});
    });
  });

  test(`a deep or cyclic value anywhere in a ${name} definition is refused or passed over`, () => {
    const deep = Array.from({ length: 2e4 }).reduce((inner) => [inner], 1);
    for (const [index, container] of containersIn(sample).entries())
      for (const key of Object.keys(container))
        for (const isCyclic of [false, true]) {
          const definition = structuredClone(sample);
          containersIn(definition)[index][key] = isCyclic ? definition : deep;
          try {
            const { schema, options } = convert(definition);
            worksOrIsRefused(schema, options);
          } catch (error) {
            assert.ok(error instanceof FormloomError, `${key}: ${error.stack}`);
          }
        }
  });
}
