import assert from "node:assert/strict";
import { test } from "node:test";
import { create, fromCrd, listChoices, validate } from "formloom/all";

const TEXT = { type: "string" };
const object = (properties, more) => ({ type: "object", properties, ...more });
const crd = (spec) => ({
  kind: "CustomResourceDefinition",
  spec: { group: "example.com", names: { kind: "Kiln" }, ...spec },
});
const version = (name, openAPIV3Schema, more) => ({ name, served: true, schema: { openAPIV3Schema }, ...more });
const withSpec = (spec) => fromCrd(crd({ versions: [version("v1", object({ spec }))] }));
const HEAD = { apiVersion: "example.com/v1", kind: "Kiln", metadata: { name: "a" } };
const passing = (spec, values) =>
  values.filter((value) => validate(withSpec(spec).schema, { ...HEAD, spec: value }, { assertFormats: true }).valid);
const formOf = ({ schema, options }, data, more) => {
  const form = create(schema, { ...options, ...more });
  if (data) form.setData(data);
  return form;
};
const pathsOf = (form) => form.getErrors().map(({ path }) => path);

test("the default version is the stored one, and others are picked by name", () => {
  const document = crd({
    versions: [
      version("v0", {}, { served: false }),
      version("v2", {}, { deprecated: true }),
      version("v1", {}, { storage: true }),
    ],
  });
  assert.deepEqual(
    listChoices(document).map(({ choice }) => choice.version),
    ["v1", "v2", "v0"],
  );
  assert.equal(formOf(fromCrd(document)).getData().apiVersion, "example.com/v1");
  assert.match(fromCrd(document, { version: "example.com/v2" }).warnings[0].message, /v2 is deprecated/);
  assert.match(fromCrd(document, { version: "v0" }).warnings[0].message, /not served/);
  assert.throws(() => fromCrd(document, { version: "v1beta1" }), /unknown version "v1beta1". Nearest: "v1"/);
  assert.throws(() => fromCrd(HEAD), /crd: must be/);
  assert.throws(() => fromCrd(crd({})), /must list a version/);
  assert.throws(() => fromCrd(document, "v1"), /choice: must be like/);
});

test("v1beta1 has one schema for its versions, or none", () => {
  const validation = { openAPIV3Schema: { properties: { spec: TEXT } } };
  for (const spec of [{ version: "v1" }, { versions: [{ name: "v1" }] }])
    assert.deepEqual(pathsOf(formOf(fromCrd(crd({ ...spec, validation })), { ...HEAD, spec: 1 })), ["/spec"]);
  assert.match(fromCrd(crd({ version: "v1" })).warnings[0].message, /no schema/);
});

test("a new object has its kind, asks for a name, and has a namespace only in that scope", () => {
  const form = formOf(withSpec(TEXT));
  assert.deepEqual([form.getData(), pathsOf(form)], [{ ...HEAD, metadata: {} }, ["/metadata/name"]]);
  form.setValue("/metadata/name", "My Kiln");
  assert.deepEqual(pathsOf(form), ["/metadata/name"]);
  form.setData({ ...HEAD, metadata: { generateName: "kiln-" } });
  assert.deepEqual(pathsOf(form), []);
  const inScope = (scope) =>
    "namespace" in fromCrd(crd({ version: "v1", scope })).schema.properties.metadata.properties;
  assert.deepEqual([inScope("Namespaced"), inScope("Cluster")], [true, false]);
});

test("a new object asks for what its optional spec requires, and says how a duration is written", () => {
  const form = formOf(withSpec(object({ interval: { ...TEXT, format: "duration" } }, { required: ["interval"] })));
  assert.deepEqual(pathsOf(form), ["/metadata/name", "/spec/interval"]);
  form.setValue("/spec/interval", "soon");
  assert.equal(form.getErrors()[1].message, "Interval must be a duration such as 30s, 5m, 1h30m");
  form.setData(HEAD);
  assert.deepEqual([form.getData(), pathsOf(form)], [HEAD, []]);
});

test("the status and the server's metadata are kept, and never asked for or filled", () => {
  const status = object({ phase: TEXT }, { default: { phase: "New" }, required: ["phase"] });
  const form = formOf(fromCrd(crd({ versions: [version("v1", object({ status }, { required: ["status"] }))] })));
  assert.equal(form.getData().status, undefined);
  const metadata = { name: "a", creationTimestamp: null, uid: "1" };
  form.setData({ ...HEAD, metadata, status: { other: 1 } });
  form.setValue("/metadata/name", "b");
  assert.deepEqual(
    [form.getData(), pathsOf(form)],
    [{ ...HEAD, metadata: { ...metadata, name: "b" }, status: { other: 1 } }, []],
  );
});

test("int-or-string, nullable, sets and embedded objects", () => {
  const anyOf = [{ type: "integer" }, TEXT];
  for (const more of [{}, { anyOf }, { allOf: [{ anyOf }] }])
    assert.deepEqual(passing({ "x-kubernetes-int-or-string": true, ...more }, [1, "5%", 1.5, null]), [1, "5%"]);
  assert.deepEqual(passing({ ...TEXT, enum: ["a"], nullable: true }, ["a", "b", null]), ["a", null]);
  assert.deepEqual(
    passing({ type: "array", "x-kubernetes-list-type": "set" }, [
      [1, 2],
      [1, 1],
    ]),
    [[1, 2]],
  );
  const embedded = {
    type: "object",
    "x-kubernetes-embedded-resource": true,
    "x-kubernetes-preserve-unknown-fields": true,
  };
  const pod = { apiVersion: "v1", kind: "Pod", spec: {} };
  assert.deepEqual(passing(embedded, [pod, { kind: "Pod" }]), [pod]);
  assert.equal(withSpec(embedded).schema.properties.spec.additionalProperties, true);
});

test("a list-map's keys name its rows and must differ, with a default standing for a missing one", () => {
  const imported = withSpec({
    type: "array",
    items: object({ name: TEXT, port: { type: "integer" }, protocol: { ...TEXT, default: "TCP" } }),
    "x-kubernetes-list-type": "map",
    "x-kubernetes-list-map-keys": ["port", "protocol"],
  });
  const data = { ...HEAD, spec: [{}, { name: "a", port: 53 }, {}, { name: "b", port: 53, protocol: "UDP" }] };
  const form = formOf(imported, data);
  assert.deepEqual([form.field("/spec/3").rowTitle, pathsOf(form)], ["53 UDP", []]);
  form.setValue("/spec/3/protocol", "TCP");
  assert.deepEqual(
    form.getErrors().map(({ keyword, message }) => [keyword, message]),
    [["uniqueBy", "Spec must not have two items with the same Port and Protocol: see items 2 and 4"]],
  );
  assert.match(formOf(imported, form.getData(), { locale: "de" }).getErrors()[0].message, /Einträge 2 und 4/);
  assert.throws(() => create({ "x-form": { uniqueBy: "port" } }), /uniqueBy: must be a list/);
});

test("durations are Go's, and their examples fit a pattern", () => {
  const good = ["1h30m", "-1.5s", "300ms", "0", "2d", "3 weeks"];
  assert.deepEqual(passing({ ...TEXT, format: "duration" }, [...good, "PT1H", "5", "soon"]), good);
  assert.deepEqual(withSpec({ ...TEXT, pattern: "^([0-9]+(ms|s|m))+$" }).schema.properties.spec.examples, [
    "30s",
    "5m",
  ]);
});

test("Go's patterns are read as Go reads them, or else warned of", () => {
  for (const [pattern, good, bad] of [
    ["^\\pL\\_\\p{Greek}$", "é_α", "pL_a"],
    ["^\\Qa.b\\E\\x{41}$", "a.bA", "axbA"],
    ["(?i)^[[:alpha:][:punct:]]+\\z", "A!", "A1"],
    ["^[a\\-z]\\:$", "-:", "b:"],
  ])
    assert.deepEqual(passing({ ...TEXT, pattern }, [good, bad]), [good], pattern);
  assert.match(withSpec({ ...TEXT, pattern: "(?U)a+" }).warnings[0].place, /spec\/pattern$/);
});

test("each CEL rule is warned of at its place", () => {
  const { warnings } = withSpec({
    "x-kubernetes-validations": [{ rule: "self.a < self.b", message: "a comes first" }],
  });
  assert.deepEqual(warnings, [
    {
      place: "#/spec/versions/0/schema/openAPIV3Schema/properties/spec/x-kubernetes-validations/0",
      message: "a CEL rule is left to the cluster to check: self.a < self.b (a comes first)",
    },
  ]);
});
