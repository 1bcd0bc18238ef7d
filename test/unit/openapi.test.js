import assert from "node:assert/strict";
import { test } from "node:test";
import { create, fromOpenApi, load, validate } from "formloom/all";
import { listChoices } from "formloom/importers";

const TEXT = { type: "string" };
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties, more) => ({ type: "object", properties, ...more });
const json = (schema, type = "application/json") => ({ requestBody: { content: { [type]: { schema } } } });
const api = (schemas, paths = {}, openapi = "3.0.3") => ({ openapi, paths, components: { schemas } });
const request = (schema, schemas = {}, version) =>
  fromOpenApi(api(schemas, { "/a": { post: json(schema) } }, version), { operation: "POST /a" });
const member = (schema, schemas, version) => request(object({ a: schema }), schemas, version);
const formOf = ({ schema, options }, data) => {
  const form = create(schema, options);
  if (data !== undefined) form.setData(data);
  return form;
};
const passing = ({ schema }, values) => values.filter((value) => validate(schema, value).valid);
const passingMembers = ({ schema }, values) => values.filter((a) => validate(schema, { a }).valid);
const tagsOf = ({ schema }, key = "kind") => schema.oneOf.map(({ properties }) => properties[key].const);

/** Copies of a value, each with one part replaced by something else. */
function* damagedCopies(value) {
  yield* [null, true, 1, "#/%", [], [null], { $ref: "#" }];
  if (typeof value !== "object") return;
  for (const [key, inner] of Object.entries(value))
    for (const damaged of damagedCopies(inner)) yield Object.assign(structuredClone(value), { [key]: damaged });
}

const animals = (discriminator, parent) => ({
  Pet: object({ kind: TEXT, name: TEXT, friend: ref("Pet") }, { required: ["kind"], discriminator, ...parent }),
  Cat: { allOf: [ref("Pet"), object({ lives: { type: "integer" } }, { required: ["lives"] })] },
  Dog: { allOf: [ref("Pet"), object({ tricks: TEXT })] },
});
const MAPPED = { propertyName: "kind", mapping: { cat: "Cat", dog: "#/components/schemas/Dog", hound: "Dog" } };

test("only what is reachable is in the result, which may be recursive, and the document is unchanged", () => {
  const document = api({
    Tree: object({ kids: { items: ref("Tree") }, a: ref("a%20b~1c") }),
    "a b/c": TEXT,
    Unused: {},
  });
  const before = structuredClone(document);
  const imported = fromOpenApi(document, { schema: "Tree" });
  assert.deepEqual(Object.keys(imported.schema.$defs), ["Tree", "a_b_c"]);
  assert.deepEqual(passing(imported, [{ kids: [{ a: "x" }] }, { kids: [{ a: 1 }] }]), [{ kids: [{ a: "x" }] }]);
  assert.deepEqual(document, before);
});

test("an operation is found by id or by method and path, through references to path items and bodies", () => {
  const document = {
    openapi: "3.1.0",
    paths: { "/pets": { $ref: "#/components/pathItems/pets" } },
    components: {
      pathItems: {
        pets: { get: {}, post: { operationId: "addPet", requestBody: { $ref: "#/components/requestBodies/pet" } } },
      },
      requestBodies: {
        pet: { content: { "text/xml": { schema: TEXT }, "application/json; v=2": { schema: ref("Pet") } } },
      },
      schemas: { Pet: object({ name: TEXT }) },
    },
  };
  for (const operation of ["addPet", "POST /pets", "post /pets"])
    assert.deepEqual(fromOpenApi(document, { operation }).schema, { title: "POST /pets", ...object({ name: TEXT }) });
  assert.deepEqual(listChoices(document), [
    { label: "POST /pets", choice: { operation: "POST /pets" } },
    { label: "Pet", choice: { schema: "Pet" } },
  ]);
  assert.throws(() => fromOpenApi(document, { operation: "GET /pets" }), /GET \/pets has no request body/);
  assert.throws(() => fromOpenApi(document, { operation: "addpets" }), /Nearest: "addPet"/);
  assert.throws(() => fromOpenApi(document, { operation: "PUT /pet" }), /Nearest: "POST \/pets"/);
});

test("a wrong name lists the nearest, and a wrong argument says what is expected", () => {
  assert.throws(() => fromOpenApi(api({ Order: {}, Pet: {}, Vet: {} }), { schema: "Pets" }), /Nearest: "Pet", "Vet"/);
  for (const choice of [undefined, "Pet", {}, { schema: "a", operation: "b" }])
    assert.throws(() => fromOpenApi(api({}), choice), /choice: must be like/);
  for (const document of [null, "openapi: 3.0.0", { type: "object" }]) {
    assert.throws(() => fromOpenApi(document, { schema: "Pet" }), /document: must be/);
    assert.deepEqual(listChoices(document), []);
  }
});

test("Swagger 2.0 has its body in parameters, which a path shares with its operations", () => {
  const field = (name, more) => ({ name, in: "formData", type: "string", ...more });
  const document = {
    swagger: "2.0",
    parameters: { photo: field("photo", { type: "file", required: true }) },
    definitions: { Pet: object({ name: { ...TEXT, "x-nullable": true } }) },
    paths: {
      "/photo": {
        parameters: [{ $ref: "#/parameters/photo" }, field("note"), { name: "id", in: "path" }],
        post: { parameters: [field("note", { maxLength: 3 })] },
      },
      "/pet": { put: { parameters: [{ name: "body", in: "body", schema: { $ref: "#/definitions/Pet" } }] } },
    },
  };
  const { properties, required } = fromOpenApi(document, { operation: "POST /photo" }).schema;
  assert.deepEqual(properties, { photo: { ...TEXT, format: "binary" }, note: { ...TEXT, maxLength: 3 } });
  assert.deepEqual(required, ["photo"]);
  assert.deepEqual(passing(fromOpenApi(document, { operation: "PUT /pet" }), [{ name: null }, { name: 1 }]), [
    { name: null },
  ]);
});

test("rules beside $ref count from 3.1 on", () => {
  const short = { ...ref("Name"), maxLength: 1, description: "Initial" };
  const old = member(short, { Name: TEXT });
  assert.deepEqual(passingMembers(old, ["a", "ab", 1]), ["a", "ab"]);
  assert.equal(formOf(old).field("/a").hint, "Initial");
  assert.match(old.warnings[0].message, /ignored: maxLength/);
  assert.deepEqual(passingMembers(member(short, { Name: TEXT }, "3.1.0"), ["a", "ab", 1]), ["a"]);
});

test("references find anchors, ids and a schema's own definitions", () => {
  const schemas = {
    Own: { $id: "https://example.com/own", $ref: "#/$defs/inner", $defs: { inner: { $anchor: "text", ...TEXT } } },
  };
  for (const $ref of ["https://example.com/own", "#text"])
    assert.deepEqual(passingMembers(member({ $ref }, schemas, "3.1.0"), ["a", 1]), ["a"]);
});

test("a reference that cannot be followed allows anything, and is warned of at its place", () => {
  const imported = fromOpenApi(api({ A: object({ a: { $ref: "b.yaml#/B" }, b: ref("Gone") }) }), { schema: "A" });
  assert.deepEqual(formOf(imported, { a: [1], b: 2 }).getErrors(), []);
  assert.deepEqual(
    imported.warnings.map(({ place, message }) => [place, /another file|not in the document/.exec(message)[0]]),
    [
      ["#/components/schemas/A/properties/a", "another file"],
      ["#/components/schemas/A/properties/b", "not in the document"],
    ],
  );
});

test("a request does not ask for read-only members, wherever they are required, and keeps those that are loaded", () => {
  const schemas = {
    Id: { type: "integer", readOnly: true, default: 1 },
    Base: object(
      { id: ref("Id"), made: TEXT, name: TEXT },
      { required: ["made", "name"], additionalProperties: false },
    ),
    Pet: { allOf: [ref("Base"), { properties: { made: { readOnly: true } } }, { required: ["id"] }] },
  };
  const imported = request(object({ pet: ref("Pet"), base: ref("Base") }, { required: ["pet"] }), schemas);
  const pet = { name: "Rex" };
  assert.deepEqual(passing(imported, [{ pet }, { pet, base: pet }]), [{ pet }]);
  const form = formOf(imported);
  assert.deepEqual(form.getData(), { pet: {} });
  assert.deepEqual(
    form.getErrors().map(({ path }) => path),
    ["/pet/name"],
  );
  form.setData({ pet: { id: 7, made: "today", name: "Rex" } });
  form.setValue("/pet/name", "Max");
  assert.deepEqual([form.getData(), form.getErrors()], [{ pet: { id: 7, made: "today", name: "Max" } }, []]);
});

test("writeOnly hides only what is a secret", () => {
  const secrets = ["password", "newPassword", "password_confirmation", "api_key", "clientSecret", "PIN"];
  const others = ["tokenType", "compass", "ownerId", "keyboard"];
  const properties = Object.fromEntries([...secrets, ...others].map((key) => [key, ref("Input")]));
  const form = formOf(request(object(properties), { Input: { ...TEXT, writeOnly: true } }));
  assert.deepEqual(
    Object.keys(properties).filter((key) => form.field(`/${key}`).isSecret),
    secrets,
  );
});

test("nullable lets null past a type, an enum, a reference and allOf", () => {
  const schemas = { Size: { ...TEXT, enum: ["s"] } };
  for (const schema of [schemas.Size, ref("Size"), { allOf: [ref("Size")] }, { ...TEXT, oneOf: [ref("Size")] }]) {
    assert.deepEqual(passingMembers(member({ ...schema, nullable: true }, schemas), ["s", "m", null]), ["s", null]);
    assert.deepEqual(passingMembers(member(schema, schemas), ["s", null]), ["s"]);
  }
});

test("bounds, integer formats, files and examples become standard keywords", () => {
  const bounded = { type: "integer", format: "int32", minimum: 0, exclusiveMinimum: true, exclusiveMaximum: false };
  assert.deepEqual(passingMembers(member(bounded), [0, 1, 2 ** 31 - 1, 2 ** 31]), [1, 2 ** 31 - 1]);
  assert.deepEqual(passingMembers(member({ type: "integer", format: "int64" }), [2 ** 40, 0.5]), [2 ** 40]);
  assert.deepEqual(passingMembers(member({ ...TEXT, format: "int64" }), ["-12", "x"]), ["-12"]);
  assert.equal(member({ contentMediaType: "image/png" }).schema.properties.a.format, "binary");
  assert.deepEqual(member({ example: { $ref: "x" } }).schema.properties.a, { examples: [{ $ref: "x" }] });
});

test("a PATCH clears to null and fills no defaults, unless it is a JSON Patch", () => {
  const body = object({ note: { ...TEXT, nullable: true }, size: { default: 3 } });
  const paths = {
    "/a": { patch: json(body), put: json(body) },
    "/b": { patch: json({}, "application/json-patch+json") },
  };
  const open = (operation) => fromOpenApi(api({}, paths), { operation });
  const form = formOf(open("PATCH /a"));
  assert.deepEqual(form.getData(), {});
  form.setData({ note: "x" });
  form.field("/note").setText("");
  assert.deepEqual(form.getData(), { note: null });
  assert.deepEqual([open("PUT /a").options, open("PATCH /b").options], [{}, {}]);
});

test("a parent with a discriminator stands for its heirs, by mapping or by name", () => {
  const listing = { oneOf: [ref("Cat"), ref("Dog")] };
  for (const parent of [{}, listing]) {
    const imported = request(ref("Pet"), animals(MAPPED, parent));
    const good = [
      { kind: "cat", lives: 9 },
      { kind: "hound", friend: { kind: "dog" } },
    ];
    const bad = [{ kind: "cat" }, { kind: "Pet" }, {}, { kind: "dog", friend: { kind: "cat" } }];
    assert.deepEqual(passing(imported, [...good, ...bad]), good);
    assert.deepEqual(
      formOf(imported, { kind: "cat" })
        .getErrors()
        .map(({ path }) => path),
      ["/lives"],
    );
  }
  const { Pet, ...heirs } = animals("kind");
  const plain = { Pet: { ...Pet, properties: { kind: TEXT } }, ...heirs };
  assert.deepEqual(tagsOf(request(ref("Pet"), plain)), ["Cat", "Dog", "Pet"]);
  assert.deepEqual(tagsOf(request({ oneOf: [ref("Dog"), ref("Cat")] }, plain)), ["Dog", "Cat"]);
});

test("an heir by itself has its tag filled in, even one that is read-only or that it only inherits", () => {
  const schemas = { ...animals(MAPPED), NewCat: { allOf: [ref("Cat")], required: ["name"] } };
  schemas.Pet.properties = { kind: { ...TEXT, readOnly: true } };
  for (const name of ["Cat", "NewCat"])
    assert.deepEqual(formOf(request(ref(name), schemas)).getData(), { kind: "cat" });
  assert.deepEqual(tagsOf(request(ref("Pet"), schemas)), ["cat", "dog", "hound"]);
});

test("a union takes its tags from its branches' own values, and its own field for them offers them", () => {
  const schemas = { Card: object({ kind: { enum: ["plastic"] }, number: TEXT }), Cash: object({ coins: TEXT }) };
  const union = { oneOf: [ref("Card"), ref("Cash")], discriminator: { propertyName: "kind" } };
  assert.deepEqual(tagsOf(request(union, schemas)), ["plastic", "Cash"]);
  const form = formOf(request({ ...union, ...object({ kind: TEXT }) }, schemas));
  assert.deepEqual(
    form.field("/kind").options.map(({ value }) => value),
    ["plastic", "Cash"],
  );
});

test("heirs whose tags cannot be told are still valid", () => {
  const schemas = animals({ propertyName: "kind" }, { properties: { kind: { enum: ["c", "d"] } } });
  assert.deepEqual(passing(request(ref("Pet"), schemas), [{ kind: "c", lives: 1 }, { kind: "x" }]), [
    { kind: "c", lives: 1 },
  ]);
});

test("loops and long chains of references end", () => {
  const loop = { A: { allOf: [ref("B")], discriminator: { propertyName: "kind" } }, B: { allOf: [ref("A")] } };
  assert.deepEqual(tagsOf(request(ref("A"), loop)), ["B", "A"]);
  assert.throws(() => formOf(request(ref("A"), { A: ref("B"), B: ref("A") })), { name: "FormloomError" });
  const chain = Array.from({ length: 5000 }, (_, index) => [index, object({ next: ref((index + 1) % 5000) })]);
  assert.equal(Object.keys(request(ref(0), Object.fromEntries(chain)).schema.$defs).length, 5000);
});

test("a whole document is refused by naming its importer, and a schema that resembles one is not", async () => {
  const crd = { apiVersion: "apiextensions.k8s.io/v1", kind: "CustomResourceDefinition", spec: {} };
  for (const use of [create, (schema) => validate(schema, {})]) {
    assert.throws(() => use(api({})), /fromOpenApi/);
    assert.throws(() => use({ swagger: 2, definitions: {} }), /fromOpenApi/);
    assert.throws(() => use(crd), /fromCrd/);
  }
  const document = api({ Name: TEXT });
  const loaded = await load("https://example.com/api.json#/components/schemas/Name", {
    fetch: async () => new Response(JSON.stringify(document)),
  });
  const lookalike = object({ openapi: TEXT, swagger: TEXT, kind: { const: crd.kind } });
  for (const schema of [lookalike, { ...document, ...ref("Name") }, loaded])
    assert.equal(validate(schema, 1).valid, false);
});

test("any value in any place of a document gives a form or a FormloomError", () => {
  const document = api(animals(MAPPED, { oneOf: [ref("Cat"), ref("Dog")] }), { "/a": { post: json(ref("Pet")) } });
  for (const damaged of damagedCopies(document))
    for (const { choice } of listChoices(damaged))
      try {
        formOf(fromOpenApi(damaged, choice));
      } catch (error) {
        assert.equal(error.name, "FormloomError", error.stack);
      }
});
