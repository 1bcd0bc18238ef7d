// The forms that every library draws. Each text is unique, so a control can be found by its value alone.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const object = (entries) => ({ type: "object", properties: Object.fromEntries(entries) });

/** Five kinds of field, each as a schema and a value that is valid for it. */
const KINDS = [
  (id) => [{ type: "string", minLength: 2, maxLength: 40 }, `Text ${id}`],
  (id) => [{ type: "integer", minimum: 0 }, (id % 900) + 1],
  () => [{ type: "boolean" }, true],
  () => [{ type: "string", enum: ["Red", "Green", "Blue"] }, "Green"],
  (id) => [{ type: "number", maximum: 1000 }, (id % 900) + 0.5],
];

function record(count, firstId = 0) {
  const fields = times(count, (index) => [`field${index}`, ...KINDS[index % KINDS.length](firstId + index)]);
  return {
    schema: { ...object(fields.map(([key, schema]) => [key, { title: key, ...schema }])), required: ["field0"] },
    data: Object.fromEntries(fields.map(([key, , value]) => [key, value])),
  };
}

function fields(count) {
  return { ...record(count), edit: { path: [`field${count / 2}`], values: ["Edited", `Text ${count / 2}`] } };
}

/** How Formloom, json-editor and Jedison are asked for a table. JSON Forms always draws one, and rjsf has none. */
const AS_TABLE = { "x-form": { widget: "table" }, format: "table", "x-format": "table" };

function rows(count, keywords) {
  const data = { rows: times(count, (index) => record(5, index * 5).data) };
  return {
    schema: object([["rows", { title: "Rows", type: "array", items: record(5).schema, ...keywords }]]),
    data,
    edit: { path: ["rows", count / 2, "field0"], values: ["Edited", data.rows[count / 2].field0] },
  };
}

/** A select, and the condition that adds a text field while it says yes. */
function pair(id) {
  const [choice, detail, no, yes] = [`choice${id}`, `detail${id}`, `No ${id}`, `Yes ${id}`];
  return {
    properties: { [choice]: { title: choice, type: "string", enum: [no, yes] } },
    condition: {
      if: { properties: { [choice]: { const: yes } }, required: [choice] },
      then: { properties: { [detail]: { title: detail, type: "string" } } },
    },
    data: { [choice]: yes, [detail]: `Detail ${id}` },
    edit: { path: [choice], values: [no, yes], toggles: true },
  };
}

function pairs(count) {
  const all = times(count, pair);
  const { edit } = all[count / 2];
  return {
    schema: object(
      all.map(({ properties, condition }, id) => [`pair${id}`, { type: "object", properties, ...condition }]),
    ),
    data: Object.fromEntries(all.map(({ data }, id) => [`pair${id}`, data])),
    edit: { ...edit, path: [`pair${count / 2}`, ...edit.path] },
  };
}

function pairsInAllOf(count) {
  const all = times(count, pair);
  const merged = (key) => Object.assign({}, ...all.map((one) => one[key]));
  return {
    schema: { type: "object", properties: merged("properties"), allOf: all.map(({ condition }) => condition) },
    data: merged("data"),
    edit: all[count / 2].edit,
  };
}

/**
 * `make` returns `{ schema, data, edit }`. Edits alternate between `edit.values`, of which the last is the one loaded.
 * A library runs a workload if they have one of their `suites` in common. `smaller` names the workload to compare with.
 */
export const WORKLOADS = [
  { name: "fields-50", make: () => fields(50), suites: ["forms", "bindings", "server"] },
  { name: "fields-1000", make: () => fields(1000), suites: ["forms", "bindings", "server"] },
  { name: "rows-200", make: () => rows(200), suites: ["forms", "server"] },
  { name: "pairs-100", make: () => pairs(100), suites: ["forms", "server"] },
  { name: "fields-10000", make: () => fields(10000), suites: ["forms", "bindings"], smaller: "fields-1000" },
  { name: "rows-2000", make: () => rows(2000), suites: ["forms"], smaller: "rows-200" },
  { name: "pairs-1000", make: () => pairs(1000), suites: ["forms"], smaller: "pairs-100" },
  // Most rivals cannot draw this shape, but it is common, and the harder one to edit in constant time.
  { name: "allof-100", make: () => pairsInAllOf(100), suites: ["allof", "server"] },
  { name: "allof-1000", make: () => pairsInAllOf(1000), suites: ["allof"], smaller: "allof-100" },
  { name: "table-200", make: () => rows(200, AS_TABLE), suites: ["tables"] },
  { name: "table-2000", make: () => rows(2000, AS_TABLE), suites: ["tables"], smaller: "table-200" },
];

/** A small form with fields, rows and conditions, to create and destroy many times. */
export function smallForm() {
  const [plain, list, conditional] = [fields(10), rows(4), pairs(4)];
  return {
    schema: object(Object.entries({ plain: plain.schema, list: list.schema, conditional: conditional.schema })),
    data: { plain: plain.data, list: list.data, conditional: conditional.data },
  };
}
