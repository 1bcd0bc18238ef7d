import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { create } from "formloom/all";
import ts from "typescript";
import * as richWidgets from "../../dist/esm/widgets/rich.js";
import * as standardWidgets from "../../dist/esm/widgets/standard.js";
import { ROOT } from "../../scripts/bundles.js";
import { BASE, generateSpecifications, namesIn, readAll } from "../../scripts/specifications.js";

const schemas = new Map(readAll("schema.json"));
const examples = new Map(readAll("examples.json"));
const bundle = new Map(generateSpecifications()).get("formloom.schema.json");

const newAjv = (options) =>
  addFormats(new Ajv({ allowUnionTypes: true, strictTypes: false, keywords: ["x-form"], ...options }));
// An Ajv of its own shows that the bundle needs no other file.
const isForm = newAjv().compile(bundle);
const ajv = newAjv({ schemas: [...schemas.values()] });
const isXForm = ajv.getSchema(`${BASE}x-form/schema.json`);

test("an $id is the base and the file's path, and references are relative", () => {
  for (const [path, schema] of [...schemas, ["formloom.schema.json", bundle]]) {
    assert.equal(schema.$id, BASE + path);
    assert.ok(schema.title && schema.description, path);
    assert.doesNotMatch(JSON.stringify(schema), /"\$ref":"(\w+:|\/)/, path);
  }
});

test("every built-in widget has a folder, and takes only the props that it lists", () => {
  assert.deepEqual(namesIn("widget"), Object.keys({ ...standardWidgets, ...richWidgets }).sort());
  for (const widget of namesIn("widget")) assert.equal(isXForm({ widget, props: { unheardOf: 1 } }), false, widget);
});

for (const folder of ["condition", ...["widget", "layout"].flatMap((kind) => namesIn(kind).map((n) => `${kind}/${n}`))])
  test(`the examples of ${folder} are valid forms, and one has errors`, async () => {
    const verdicts = [];
    for (const { name, schema, data } of examples.get(`${folder}/examples.json`)) {
      assert.ok(isForm(schema), `${name}: ${ajv.errorsText(isForm.errors)}`);
      const form = create(schema);
      if (data !== undefined) form.setData(data);
      await form.settled();
      verdicts.push(form.validate());
    }
    assert.ok(verdicts.includes(false));
  });

const MISTAKES = {
  "a misspelt setting": { lable: "Name" },
  "a prop of the wrong type": { widget: "textarea", props: { rows: "4" } },
  "another widget's prop": { widget: "email", props: { rows: 4 } },
  "a wrong prop in a layout": { layout: [{ field: "a", widget: "textarea", props: { row: 4 } }] },
  "a misspelt operator deep in a condition": { show: { all: [{ not: { path: "a", equal: 1 } }] } },
  "a path with no operator": { show: { path: "a" } },
  "two groups in one condition": { show: { all: [], any: [] } },
  "a broken regular expression": { show: { matches: "(" } },
  "a rule with no message": { rules: [{ when: true }] },
  "a conditional text with no words": { label: [{ when: "a" }] },
  "an unknown layout type": { layout: { type: "grid", items: [] } },
  "a step with no id": { layout: { type: "steps", items: [{ type: "step", items: [] }] } },
  "a step outside steps": { layout: { type: "step", id: "a", items: [] } },
};

for (const [name, mistake] of Object.entries(MISTAKES))
  test(`${name} is rejected, at any depth`, () => {
    const nest = (xForm) => ({ $defs: { a: { items: { oneOf: [{ properties: { b: { "x-form": xForm } } }] } } } });
    assert.equal(isXForm(mistake), false);
    assert.equal(isForm(nest(mistake)), false);
    assert.equal(isForm(nest({})), true);
  });

test("a widget of one's own may have any props", () => {
  assert.ok(isXForm({ widget: "map", props: { zoom: 3 } }));
});

test("the specifications are forms too, which keep what they load", () => {
  const show = { any: [{ path: "a", atLeast: { path: "b" } }, { not: { path: "c", in: [1, 2] } }], count: 1 };
  const settings = { widget: "textarea", props: { rows: 3 }, label: { en: "Notes" }, show, layout: ["a"] };
  for (const [name, data] of Object.entries({ condition: show, "x-form": settings })) {
    const form = create({ $defs: bundle.$defs, $ref: `#/$defs/${name}` });
    form.setData(data);
    assert.deepEqual(form.getErrors(), []);
    assert.deepEqual(form.getData(), data);
  }
});

// Both sides are reduced to alternatives, such as "string" or "{any,count?}", and compared level by level.
test("the schemas say what the TypeScript types say", () => {
  const file = join(ROOT, "src/form/x-form.ts");
  const program = ts.createProgram([file], { strict: true, lib: ["lib.es5.d.ts"], types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const typeNamed = (name) => checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name));
  const union = (alternatives) => [...new Set(alternatives)].sort().join(" | ");
  const keyList = (keys) => `{${keys.sort()}}`;
  const ANY = ["array", "boolean", "map", "null", "number", "string"];

  const membersOfType = (type) => {
    const all = type.isUnion() ? type.types : [type];
    return all.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined));
  };
  const kindOfType = (type) => {
    if (type.isLiteral()) return JSON.stringify(type.value);
    if (type.flags & ts.TypeFlags.BooleanLike) return "boolean";
    if (checker.isArrayType(type)) return "array";
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive))) return checker.typeToString(type);
    const keys = type.getProperties().map(({ name, flags }) => name + (flags & ts.SymbolFlags.Optional ? "?" : ""));
    return keys[0] ? keyList(keys) : "map";
  };
  const membersOfSchema = (schema) => {
    if (schema.type) return [schema.type].flat().map((type) => ({ ...schema, type }));
    if (schema.$ref) return membersOfSchema(schema.$ref.split("/").reduce((at, key) => at[key], { "#": bundle }));
    if (schema.oneOf) return schema.oneOf.flatMap(membersOfSchema);
    // Listed names beside an open string are only suggestions.
    if (schema.anyOf) return membersOfSchema(schema.anyOf.at(-1));
    const values = "const" in schema ? [schema.const] : schema.enum;
    return values?.map((value) => ({ type: JSON.stringify(value) })) ?? ANY.map((type) => ({ type }));
  };
  const kindOfSchema = ({ type, properties, required = [] }) => {
    if (type !== "object") return type === "integer" ? "number" : type;
    return properties ? keyList(Object.keys(properties).map((k) => k + (required.includes(k) ? "" : "?"))) : "map";
  };

  const step = typeNamed("StepNode");
  const seen = new Set();
  function compare(type, schema, place) {
    // The type lets a step stand anywhere. The schema is stricter.
    const types = membersOfType(type).filter((member) => member !== step || type === step);
    const branches = membersOfSchema(schema);
    assert.equal(union(branches.map(kindOfSchema)), union(types.map(kindOfType)), place);
    for (const member of types.filter(({ flags }) => flags & ts.TypeFlags.Object)) {
      const branch = branches.find((one) => kindOfSchema(one) === kindOfType(member));
      const pair = `${member.id} ${JSON.stringify(branch)}`;
      if (seen.has(pair)) continue;
      seen.add(pair);
      if (branch.items) compare(checker.getTypeArguments(member)[0], branch.items, `${place}[]`);
      else if (branch.properties)
        for (const property of member.getProperties())
          compare(checker.getTypeOfSymbol(property), branch.properties[property.name], `${place}.${property.name}`);
      else if (branch.additionalProperties)
        compare(member.getStringIndexType(), branch.additionalProperties, `${place}.*`);
    }
  }
  compare(typeNamed("XForm"), bundle.$defs["x-form"], "x-form");

  const nodes = typeNamed("LayoutNode").types.flatMap((node) => node.getProperty("type") ?? []);
  assert.deepEqual(namesIn("layout"), ["field", ...nodes.map((type) => checker.getTypeOfSymbol(type).value)].sort());
});
