// Schemas as other tools write them.
import assert from "node:assert/strict";
import { test } from "node:test";
import Type from "typebox";
import { z } from "zod";
import { faults, holds, number, object, open, string } from "./forms.js";

const zodTree = z.object({
  name: z.string(),
  get children() {
    return z.array(zodTree).optional();
  },
});
const zodOrder = z.object({
  email: z.email().optional(),
  note: z.string().nullable(),
  size: z.enum(["S", "M"]).default("M"),
  id: z.union([z.int(), z.string().min(2)]).optional(),
  pet: z
    .discriminatedUnion("kind", [
      z.object({ kind: z.literal("cat"), lives: z.int() }),
      z.object({ kind: z.literal("dog"), breed: z.string() }),
    ])
    .optional(),
  stock: z.record(z.string(), z.number()).optional(),
  point: z.tuple([z.number(), z.number()]).optional(),
  tree: zodTree.optional(),
});

const { Optional } = Type;
const typeBoxTree = Type.Object({ name: Type.String(), children: Optional(Type.Array(Type.Ref("Tree"))) });
const typeBoxOrder = Type.Object({
  email: Optional(Type.String({ format: "email" })),
  note: Type.Union([Type.String(), Type.Null()]),
  size: Type.Union([Type.Literal("S"), Type.Literal("M")], { default: "M" }),
  id: Optional(Type.Union([Type.Integer(), Type.String({ minLength: 2 })])),
  pet: Optional(
    Type.Union([
      Type.Object({ kind: Type.Literal("cat"), lives: Type.Integer() }),
      Type.Object({ kind: Type.Literal("dog"), breed: Type.String() }),
    ]),
  ),
  stock: Optional(Type.Record(Type.String(), Type.Number())),
  point: Optional(Type.Tuple([Type.Number(), Type.Number()])),
  tree: Optional(Type.Cyclic({ Tree: typeBoxTree }, "Tree")),
});

const orders = {
  Zod: z.toJSONSchema(zodOrder),
  "Zod for draft 7": z.toJSONSchema(zodOrder, { target: "draft-7" }),
  TypeBox: typeBoxOrder,
};
const order = {
  email: "ada@example.com",
  note: null,
  size: "S",
  id: 7,
  pet: { kind: "cat", lives: 9 },
  stock: { nails: 3 },
  point: [1, 2],
  tree: { name: "a", children: [{ name: "b", children: [{ name: "c" }] }] },
};

for (const [tool, schema] of Object.entries(orders)) {
  test(`${tool}: a new form is valid with its defaults alone`, () => {
    const form = open(schema);
    holds(form, { note: null, size: "M" });
    assert.deepEqual(faults(form), []);
  });

  test(`${tool}: each mistake gives one error at its own field`, () => {
    const form = open(schema, order);
    const mistakes = {
      "/email": "ada",
      "/note": 5,
      "/size": "XL",
      "/id": "x",
      "/pet/lives": 1.5,
      "/stock/nails": "few",
      "/point/1": "y",
      "/tree/children/0/children/0/name": undefined,
    };
    for (const [path, value] of Object.entries(mistakes)) {
      form.setValue(path, value);
      const paths = form.getErrors().map((error) => error.path);
      // Zod spells out a format as a pattern too.
      assert.deepEqual(path === "/email" ? [...new Set(paths)] : paths, [path]);
      form.undo();
    }
    holds(form, order);
    assert.deepEqual(faults(form), []);
  });

  test(`${tool}: changing a union's tag and back loses nothing`, () => {
    const form = open(schema, order);
    form.setValue("/pet/kind", "dog");
    assert.deepEqual(form.getValue("/pet"), { kind: "dog" });
    assert.deepEqual(faults(form), ["/pet/breed required"]);
    form.setValue("/pet/kind", "cat");
    holds(form, order);
  });
}

const component = (name) => ({ $ref: `#/components/schemas/${name}` });
const petWith = (key, schema) => ({ allOf: [component("Base"), object({ [key]: schema }, { required: [key] })] });
const openApi = (mapping) => ({
  ...component("Pet"),
  components: {
    schemas: {
      Pet: { oneOf: [component("Cat"), component("Dog")], discriminator: { propertyName: "petType", mapping } },
      Base: object({ petType: string, name: { ...string, nullable: true } }, { required: ["petType", "name"] }),
      Cat: petWith("lives", number),
      Dog: petWith("breed", string),
    },
  },
});
const discriminators = {
  "without a mapping": [openApi(), "Cat", "Dog"],
  "with a mapping": [openApi({ c: component("Cat").$ref, d: "Dog" }), "c", "d"],
};

for (const [name, [schema, cat, dog]] of Object.entries(discriminators))
  test(`OpenAPI: a discriminator ${name} selects the branch`, () => {
    assert.deepEqual(faults(open(schema, { petType: dog, name: null })), ["/breed required"]);
    const form = open(schema, { petType: cat, name: "Tom", lives: 9 });
    assert.deepEqual(faults(form), []);
    form.setValue("/petType", dog);
    holds(form, { petType: dog, name: "Tom" });
    assert.deepEqual(faults(form), ["/breed required"]);
  });

test("OpenAPI: only a nullable value may be null", () => {
  const schema = object({ a: { ...string, nullable: true }, b: string }, { required: ["a"] });
  holds(open(schema), { a: null });
  assert.deepEqual(faults(open(schema, { a: null, b: null })), ["/b type"]);
});
