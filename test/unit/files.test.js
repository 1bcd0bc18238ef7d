import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import fc from "fast-check";
import { FormloomError, load, parseJson, validate } from "formloom";

const folder = mkdtempSync(join(tmpdir(), "formloom-"));
after(() => rmSync(folder, { recursive: true }));

function save(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const CLEAN = '{\n  "enum": ["Zoë // 𝄞", "a,]"]\n}\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

for (const [how, content] of Object.entries({
  "with a byte-order mark": `\ufeff${CLEAN}`,
  "as UTF-16": utf16(`\ufeff${CLEAN}`),
  "as big-endian UTF-16": utf16(`\ufeff${CLEAN}`).swap16(),
  "as UTF-16 without a mark": utf16(CLEAN),
  "with Windows line endings": CLEAN.replaceAll("\n", "\r\n"),
  "with comments and trailing commas": '// Names\r{ /* "x" */ "enum": ["Zoë // 𝄞", "a,]",], } // end',
}))
  test(`a file saved ${how} loads like a clean one`, async () => {
    const schema = await load(save("saved.json", content));
    assert.deepEqual(
      ["Zoë // 𝄞", "a,]", "b"].map((value) => validate(schema, value).valid),
      [true, true, false],
    );
  });

for (const [content, message] of [
  [Buffer.from('"Zoë"', "latin1"), /not readable as UTF-8/],
  ['{\r\n  "a": 1\r\n  "b": 2\r\n}', /line 3, column 3: expected a comma or \}/],
  ["{ “a”: 1 }", /expected a name in double quotes, found “/],
  ["[,]", /expected a value/],
  ["[-1e999]", /column 2: expected a number below .*, found -1e999/],
  ["{} {}", /expected the end/],
  ["", /expected a value, found the end/],
])
  test(`a file that cannot be read says why: ${message.source}`, () =>
    assert.rejects(load(save("broken.json", content)), { name: "FormloomError", message }));

test("parseJson gives the place of a mistake as numbers, and refuses what is neither text nor bytes", () => {
  assert.throws(() => parseJson('{\r\n  "a": oops }'), { name: "FormloomError", line: 2, column: 8 });
  for (const wrong of [undefined, null, -1, { a: 1 }])
    assert.throws(() => parseJson(wrong), { name: "FormloomError", message: /must be a string or bytes/ });
});

test("a URI prefix maps to a folder, by either rule", async () => {
  const base = "https://forms.example/v1/";
  save(
    "specs/page/form/page.form.schema.json",
    JSON.stringify({ $id: `${base}page/form`, items: { $ref: `${base}id.json` } }),
  );
  save("specs/id.json", '{ "type": "string" }');
  const schema = await load(`${base}page/form`, { folders: { [base]: join(folder, "specs") } });
  assert.deepEqual([validate(schema, ["a"]).valid, validate(schema, [1]).valid], [true, false]);
});

test("a schema from the network cannot read a file", async (context) => {
  const reference = `file://${save("private.json", "{}")}`;
  context.mock.method(globalThis, "fetch", async () => Response.json({ $ref: reference }));
  await assert.rejects(load("https://forms.example/a.json"), /may not refer to a file/);
});

test("parseJson agrees with JSON.parse on JSON, and throws only its own error on the rest", () => {
  const settings = { seed: 1, numRuns: 500 };
  fc.assert(
    fc.property(fc.json(), (text) => assert.deepEqual(parseJson(text), JSON.parse(text))),
    settings,
  );
  const scrap = fc.string({ unit: fc.constantFrom(...'{}[],:"\\/*\n 1-e.', "true", "\\u") });
  const read = (text) => {
    try {
      parseJson(text);
    } catch (error) {
      assert.ok(error instanceof FormloomError);
    }
  };
  fc.assert(fc.property(scrap, read), settings);
});
