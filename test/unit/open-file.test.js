import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { FormloomError, load, validate } from "formloom";
import { openFile, readSchema } from "formloom/files";

const utf16 = (text) => Buffer.from(text, "utf16le");
const yaml = (content, options) => openFile(content, { name: "a.yaml", ...options });

describe("reading", () => {
  for (const [title, text, data] of [
    ["YAML 1.2 by default", "a: no\nb: 0o17\nc: 2001-01-01", { a: "no", b: 15, c: "2001-01-01" }],
    ["YAML 1.1 on request", "%YAML 1.1\n---\na: no\nb: 017\nc: 2001-01-01", { a: false, b: 15, c: "2001-01-01" }],
    ["numbers that JSON lacks", "[.inf, -.Inf, .nan, 1e999]", [".inf", "-.Inf", ".nan", "1e999"]],
    ["tags", "[!Ref a, !!str 1, !!binary aGk=, !!set {a}, !If [a]]", ["a", "1", "aGk=", { a: null }, ["a"]]],
    ["keys of other types", "1: a\ntrue: b\n9007199254740993: c", { 1: "a", true: "b", "9007199254740993": "c" }],
    [
      "merge keys",
      "- &a {x: 1, y: 1}\n- {y: 2, <<: [*a, {x: 3, z: 3}]}",
      [
        { x: 1, y: 1 },
        { x: 1, y: 2, z: 3 },
      ],
    ],
    ["a quoted << as a key", '"<<": 1', { "<<": 1 }],
    ["__proto__ as a key", "__proto__: {a: 1}", JSON.parse('{"__proto__":{"a":1}}')],
    ["carriage returns alone", "a: 1\rb: 2\r", { a: 1, b: 2 }],
    ["nothing but comments", "# a\n", null],
  ])
    test(title, () => assert.deepEqual(yaml(text).data, data));

  test("the name gives the format, or else the text does", () => {
    assert.equal(openFile("{}", { name: "A.YML" }).format, "yaml");
    assert.equal(openFile("", { name: "a.jsonc" }).format, "json");
    assert.equal(openFile("// a\n{}", { name: ".babelrc" }).format, "json");
    assert.equal(openFile("a: 1").format, "yaml");
    assert.throws(() => openFile('{"a": 1 "b"}'), /The file: is not JSON/);
  });

  test("changing the data in place changes one use of an anchor, and not what write starts from", () => {
    const file = yaml("a: &a [1]\nb: *a\n");
    file.data.b.push(2);
    assert.deepEqual(file.data.a, [1]);
    assert.equal(file.write(file.data), "a: &a [1]\nb: [1, 2]\n");
    assert.equal(file.write({ a: [1], b: [1] }), file.text);
  });
});

describe("several documents", () => {
  const text = "# head\n---\n---\na: 1 # one\n...\n--- # two\nb:   1.0\n";

  test("the first that holds something is chosen", () => {
    const file = yaml(text);
    assert.deepEqual([file.document, file.documents], [1, [null, { a: 1 }, { b: 1 }]]);
    assert.equal(file.write({ a: 2 }), text.replace("a: 1", "a: 2"));
  });

  test("another can be chosen", () => {
    assert.equal(yaml(text, { document: 2 }).write({ b: 1, c: 2 }), `${text}c: 2\n`);
    assert.equal(yaml(text, { document: 0 }).write([1]), text.replace("---\n", "---\n- 1\n"));
    assert.throws(() => yaml(text, { document: 3 }), /a\.yaml: has no document 3: it has 3/);
  });
});

describe("encodings", () => {
  for (const [title, encode] of Object.entries({
    "UTF-8": (text) => Buffer.from(text),
    "UTF-16LE": utf16,
    "UTF-16BE": (text) => utf16(text).swap16(),
  }))
    for (const mark of ["", "\ufeff"])
      test(`${title} stays, ${mark ? "with" : "without"} a byte-order mark`, () => {
        const file = yaml(encode(`${mark}a: é𝄞\r\nb: 1\r\n`));
        const written = file.write({ ...file.data, b: 2 });
        assert.equal(written, `${mark}a: é𝄞\r\nb: 2\r\n`);
        assert.deepEqual(Buffer.from(file.encode(written)), encode(written));
        assert.deepEqual(Buffer.from(file.encode("a")), encode(`${mark}a`));
      });

  test("half a character is not replaced", () => assert.throws(() => yaml("").encode("a\ud800"), /half a character/));
});

describe("errors", () => {
  const bomb = Array.from({ length: 9 }, (_, n) => `- &a${n + 1} [${Array(10).fill(`*a${n}`)}]\n`).join("");
  for (const [title, name, content, message, line, column, limits] of [
    ["broken YAML", "a.yaml", "a: 1\nb: c: d\n", /is not YAML/, 2, 4],
    ["a tab as indentation", "a.yaml", "a:\n\tb: 1\n", /Tabs/, 2, 1],
    ["a value without its colon", "a.yaml", "? a # b\n c: 1\n", /expected a colon/, 2, 2],
    ["two members on a line", "a.yaml", "a: []: b", /expected a new line/, 1, 6],
    ["a mistake in a later document", "a.yaml", "a: 1\n---\nb: c: d\n", /is not YAML/, 3, 4],
    ["a control character", "a.yaml", "a: 1\nb: \0", /control character/, 2, 4],
    ["a template", "a.yaml", "a: {{ b }}", /put it in quotes/, 1, 5],
    ["broken JSON", "a.json", '{\n"a" 1}', /is not JSON/, 2, 5],
    ["a comment that does not end", "a.json", "/* a", /is not JSON/, 1, 1],
    ["a duplicate key in YAML", "a.yaml", "1: a\nb: 1\n'1': c\n", /"1" is also on line 1/, 3, 1],
    ["a duplicate key in JSON", "a.json", '{"a": 1,\n "\\u0061": 2}', /"a" is also on line 1/, 2, 2],
    ["two merge keys", "a.yaml", "<<: {a: 1}\n<<: {a: 2}", /"<<" is also on line 1/, 2, 1],
    ["merging a scalar", "a.yaml", "<<: 1", /only merge mappings/, 1, 1],
    ["an alias without an anchor", "a.yaml", "a: &a 1\n---\nb: *a", /no anchor &a/, 3, 4],
    ["a cycle", "a.yaml", "a: &a [*a]", /is cyclic/, 1, 8],
    ["an alias bomb", "a.yaml", `- &a0 x\n${bomb}`, /limits\.values.*aliases/, 7, 36],
    ["aliases of a long text", "a.yaml", `- &a ${"x".repeat(999)}\n- *a\n`, /aliases/, 2, 3, { values: 10 }],
    ["depth through aliases", "a.yaml", "- &a [[1]]\n- [*a]", /limits\.depth/, 2, 4, { depth: 3 }],
    ["deep YAML", "a.yaml", "[".repeat(100_000), /limits\.depth \(200\)/, 1, 202],
    ["deep JSON", "a.json", "[".repeat(100_000) + "]".repeat(100_000), /limits\.depth \(200\)/, 1, 201],
    ["too many values", "a.json", "[1,\n2]", /limits\.values \(2\)/, 2, 1, { values: 2 }],
    ["a legacy encoding", "a.yaml", Buffer.from("a: 1\nb: caf\xe9 au lait", "latin1"), /not readable as UTF-8/, 2, 7],
    ["a cut-off character", "a.yaml", Buffer.from("a: é").subarray(0, -1), /not readable as UTF-8/, 1, 4],
  ])
    test(title, () =>
      assert.throws(
        () => openFile(content, { name, limits }),
        (error) => {
          assert.ok(error instanceof FormloomError, error);
          assert.match(error.message, message);
          assert.deepEqual([error.place, error.line, error.column], [name, line, column]);
          return error.message.includes(`line ${line}, column ${column}`);
        },
      ),
    );

  test("wrong arguments", () => {
    assert.throws(() => yaml({}), /must be a string or bytes/);
    assert.throws(() => yaml("a: 1").write({ a: NaN }), /data\/a: is not a JSON value/);
    assert.throws(() => yaml("a: 1").write(undefined), /data: is not a JSON value/);
  });

  test("text that would not read back is refused", () => {
    const message = /cannot be written with this change \(line 2, column 1/;
    assert.throws(() => yaml("a: 1\n").write({ a: 1, ["k".repeat(2000)]: 2 }), message);
  });
});

describe("load", () => {
  const serving = (files) => async (url) => new Response(files[url.split("/").at(-1)]);
  const fetch = serving({
    "main.yaml": "properties:\n  a: {$ref: other.json}\n  b: {$ref: 'https://ids.test/b.yml'}\n",
    "other.json": '{"type": "string"}',
    "b.yml": "type: integer",
    bare: "# A schema\ntype: string",
    "two.yaml": "type: string\n---\ntype: integer",
    "page.yaml": "<html>Error: no such page</html>",
  });
  const get = (name, options) => load(`https://example.test/${name}`, { fetch, ...options });

  test("reads YAML and JSON that refer to each other", async () => {
    const schema = await get("main.yaml", {
      read: readSchema,
      folders: { "https://ids.test/": "https://example.test/" },
    });
    assert.equal(validate(schema, { a: "x", b: 1 }).valid, true);
    assert.equal(validate(schema, { a: 1, b: "x" }).errors.length, 2);
  });

  test("says what YAML needs", async () => {
    for (const name of ["main.yaml", "bare"])
      await assert.rejects(get(name), /install the package "yaml".*read: readSchema.*formloom\/files/);
  });

  test("refuses what is not one schema", async () => {
    await assert.rejects(get("two.yaml", { read: readSchema }), /has 2 documents/);
    await assert.rejects(get("page.yaml", { read: readSchema }), /is HTML/);
  });
});
