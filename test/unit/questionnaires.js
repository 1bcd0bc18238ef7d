// Generators of the kind of schema that authors write for forms: typed members, with branches, conditionals and
// dependencies between them. Each comes with a generator of its valid answers.
import fc from "fast-check";

const is = fc.constant;
const flag = fc.boolean();
const word = fc.constantFrom("ab", "cde", "x y");

/** `{ schema, values }`. The values are those that a person can give with the control alone. */
const scalars = fc.constantFrom(
  { schema: { type: "string" }, values: word },
  { schema: { type: "string", default: "usual" }, values: word },
  { schema: { type: "integer" }, values: fc.constantFrom(-5, 0, 12) },
  { schema: { type: "number", minimum: 0, default: 1 }, values: fc.constantFrom(0.5, 3) },
  { schema: { type: "boolean" }, values: flag },
  { schema: { type: "boolean", const: true }, values: is(true) },
  { schema: { const: "fixed" }, values: is("fixed") },
  { schema: { enum: ["p", "q", 3] }, values: fc.constantFrom("p", "q", 3) },
  { schema: { type: ["string", "null"] }, values: word },
);

const absentOr = (values) => fc.option(values, { nil: undefined, freq: 2 });
const withoutAbsent = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
const joined = (...objects) => fc.tuple(...objects).map((parts) => Object.assign({}, ...parts));

/** Some members, whose keys start with `prefix`. With `isNeeded`, the first is required and can tell branches apart. */
function members(prefix, depth, isNeeded = false) {
  const list = fc.array(fc.tuple(question(depth), flag), { minLength: 1, maxLength: 2 });
  return list.map((drawn) => {
    const entries = drawn.map(([one, isRequired], index) => ({ key: prefix + index, isRequired, ...one }));
    if (isNeeded) entries[0] = { key: `${prefix}0`, isRequired: true, schema: { type: "string" }, values: word };
    const valuesOf = ({ key, isRequired, values }) => [key, isRequired ? values : absentOr(values)];
    return {
      properties: Object.fromEntries(entries.map(({ key, schema }) => [key, schema])),
      required: entries.filter(({ isRequired }) => isRequired).map(({ key }) => key),
      values: fc.record(Object.fromEntries(entries.map(valuesOf))).map(withoutAbsent),
    };
  });
}

const keywordsOf = ({ properties, required }) => ({ properties, required });
const tagged = (tag, part) => ({
  properties: { kind: { const: tag }, ...part.properties },
  required: ["kind", ...part.required],
});
const byKind = (a, b) => fc.oneof(joined(is({ kind: "a" }), a.values), joined(is({ kind: "b" }), b.values));
const KIND = { properties: { kind: { enum: ["a", "b"] } }, required: ["kind"] };
const when = (tag) => ({ properties: { kind: { const: tag } } });

/** The ways in which two sets of members can depend on an answer. */
const LOGIC = {
  "if and else": (a, b) => ({ ...KIND, if: when("a"), then: keywordsOf(a), else: keywordsOf(b), values: byKind(a, b) }),
  "several ifs": (a, b) => ({
    ...KIND,
    allOf: [
      { if: when("a"), then: keywordsOf(a) },
      { if: { ...when("b"), required: ["kind"] }, then: keywordsOf(b) },
    ],
    values: byKind(a, b),
  }),
  "required by a condition": (a, b) => ({
    properties: { ...KIND.properties, ...a.properties, ...b.properties },
    required: ["kind"],
    if: when("a"),
    then: { required: a.required, not: { anyOf: Object.keys(b.properties).map((key) => ({ required: [key] })) } },
    else: { required: b.required, not: { anyOf: Object.keys(a.properties).map((key) => ({ required: [key] })) } },
    values: byKind(a, b),
  }),
  "branches that follow a member": (a, b) => ({
    ...KIND,
    oneOf: [tagged("a", a), tagged("b", b)],
    values: byKind(a, b),
  }),
  "branches with a picker": (a, b) => ({ oneOf: [tagged("a", a), tagged("b", b)], values: byKind(a, b) }),
  dependencies: (a, b) => ({
    properties: KIND.properties,
    dependencies: { kind: { oneOf: [tagged("a", a), tagged("b", b)] } },
    values: fc.oneof(is({}), byKind(a, b)),
  }),
};

function object(depth) {
  const plain = members("m", depth);
  const either = fc.tuple(members("a", depth, true), members("b", depth, true)).map(([a, b]) => ({
    anyOf: [keywordsOf(a), keywordsOf(b)],
    values: fc.oneof(a.values, b.values, joined(a.values, b.values)),
  }));
  const dependent = fc
    .tuple(fc.constantFrom(...Object.values(LOGIC)), members("a", depth), members("b", depth))
    .map(([logic, a, b]) => logic(a, b));
  return fc
    .tuple(plain, fc.oneof(is({ values: is({}) }), either, dependent, dependent, dependent))
    .map(([own, logic]) => {
      const { values, properties, required = [], ...rest } = logic;
      const schema = {
        type: "object",
        properties: { ...own.properties, ...properties },
        required: [...own.required, ...required],
        ...rest,
      };
      return { schema, values: joined(own.values, values).filter((value) => Object.keys(value).length > 0) };
    });
}

function question(depth) {
  if (!depth) return scalars;
  const list = fc.tuple(fc.oneof(scalars, object(depth - 1)), flag).map(([item, hasMinimum]) => ({
    schema: { type: "array", items: item.schema, ...(hasMinimum && { minItems: 1 }) },
    values: fc.array(item.values, { minLength: 1, maxLength: 2 }),
  }));
  return fc.oneof(scalars, scalars, list, object(depth - 1));
}

const asParsed = (value) => JSON.parse(JSON.stringify(value));

/** A schema, and two valid answers to it. */
export const questionnaires = fc
  .oneof(object(0), object(1), object(1), object(2))
  .chain(({ schema, values }) => fc.tuple(is(schema), values, values))
  .map(asParsed);
