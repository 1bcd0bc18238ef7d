import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { openFile } from "formloom/files";

/** Each case is a text, the new data or a change to make to the old, and the exact text to come of it. */
function cases(title, name, table) {
  describe(title, () => {
    for (const [label, [text, change, expected]] of Object.entries(table))
      test(label, () => {
        const { data, write } = openFile(text, { name });
        if (typeof change === "function") change(data);
        assert.equal(write(typeof change === "function" ? data : change), expected);
      });
  });
}

const LONG = "12345678901234567891";

cases("YAML values", "a.yaml", {
  "keep their comment and quotes": ["a:  'x'  # c\nb: \"y\"\n", { a: "z", b: "z" }, "a:  'z'  # c\nb: \"z\"\n"],
  "are quoted where YAML 1.1 would misread them": [
    "- a\n",
    ["no", "On", "1.10", "1_000", "12:30", "2001-01-01", "=", "1.2.3", { y: "plain" }],
    '- "no"\n- "On"\n- "1.10"\n- "1_000"\n- "12:30"\n- "2001-01-01"\n- "="\n- 1.2.3\n- "y": plain\n',
  ],
  "keep the spelling of numbers": ["[1.0, 0xFF, 0644, 1]", [2, 171, 755, 1e21], "[2.0, 0xAB, 0755, 1.0e+21]"],
  "keep the spelling of YAML 1.1": ["%YAML 1.1\n---\n[Yes, 0644]", [false, 0o755], "%YAML 1.1\n---\n[No, 0755]"],
  "leave infinity alone": ["a: .inf\nb: 1\n", (data) => (data.b = ".inf"), 'a: .inf\nb: ".inf"\n'],
  "fill an empty value": ["a: # c\nb:\n", { a: 1, b: [1] }, "a: 1 # c\nb:\n  - 1\n"],
  "keep a tag while the type stays": ["[!Ref a, !!str 1, !Ref b]", ["c", 2, null], "[!Ref c, 2, null]"],
  "replace a collection": ["a: # c\n  # d\n  b: 1 # gone\nz: 1\n", { a: 1, z: 1 }, "a: 1 # c\n  # d\nz: 1\n"],
  "fill empty brackets in block style": ["a: {} # c\n  # d\n", { a: { b: 1 } }, "a: # c\n  b: 1\n  # d\n"],
  "fill an empty file": ["", { a: [1] }, "a:\n  - 1\n"],
  "fill a file of comments": ["# c\r\n", { a: 1 }, "# c\r\na: 1\r\n"],
  "keep mixed line ends": ["a: 1\r\nb: 2\nc: 3\r\n", { a: 1, b: 5, c: 3, d: 4 }, "a: 1\r\nb: 5\nc: 3\r\nd: 4\r\n"],
  "add no last line break": ["a: 1", { a: 1, b: 2 }, "a: 1\nb: 2"],
});

cases("YAML block scalars", "a.yaml", {
  "keep their style": ["a: | # c\n    x\nb: 1\n", (data) => (data.a += "y\n"), "a: | # c\n    x\n    y\nb: 1\n"],
  "keep the folding of other paragraphs": [
    "a: >-\n  x\n  y\n\n  z\n",
    (data) => (data.a += "!"),
    "a: >-\n  x\n  y\n\n  z!\n",
  ],
  "change their chomping if they must": ["a: |\n  x\n\nb: 1\n", { a: "x\n\n", b: 1 }, "a: |+\n  x\n\nb: 1\n"],
  "state their indentation if they must": ["a: |\n  x\n", { a: " x\n" }, "a: |2\n   x\n"],
  "do not swallow a comment": ["a: x\n   # c\n", { a: "x\ny" }, "a: |-\n  x\n  y\n# c\n"],
  "keep their line break at the end": ["a: x", { a: "x\n" }, "a: |\n  x\n"],
});

cases("YAML members", "a.yaml", {
  "keep the file's order": ["b: 1\n2: 1\na: 1\n", { a: 2, b: 1, 2: 1, 1: 1 }, 'b: 1\n2: 1\na: 2\n"1": 1\n'],
  "are added after their neighbour": ["a: 1\n# c\nb: 2\n", { a: 1, x: 0, b: 2 }, "a: 1\nx: 0\n# c\nb: 2\n"],
  "are added in the file's style": [
    "a:\n    b:\n    - 'x'\n",
    (data) => (data.c = { d: [{ e: "f", g: 1 }] }),
    "a:\n    b:\n    - 'x'\nc:\n    d:\n    - e: 'f'\n      g: 1\n",
  ],
  "leave the comments above them": ["# c\na: 1 # gone\nb: 2\n", { b: 2 }, "# c\nb: 2\n"],
  "leave one blank line": ["a: 1\n\nb: 2\n\nc: 3\n", { a: 1, c: 3 }, "a: 1\n\nc: 3\n"],
  "leave braces": ["a:\n  b: 1\n", { a: {} }, "a: {}\n"],
  "leave the dash to the next": ["- a: 1\n  # c\n  b: 2\n", [{ b: 2 }], "  # c\n- b: 2\n"],
  "are renamed in place": ["# c\na: 1.0 # d\nb: 2\n", { b: 2, on: 1 }, '# c\n"on": 1.0 # d\nb: 2\n'],
  "are renamed and changed": ["a:\n  x: 1 # c\n  z: 2\n", { b: { x: 1, z: 3 } }, "b:\n  x: 1 # c\n  z: 3\n"],
  "do not take over an unrelated one": ["a: !Ref x # gone\n", { b: "z" }, "b: z\n"],
  "may be called __proto__": ["a: 1\n", JSON.parse('{"a":1,"__proto__":2}'), "a: 1\n__proto__: 2\n"],
  "stay between braces": ["a: { b: 1, c: [x] }\n", { a: { c: ["x", "y,z"], d: 2 } }, 'a: { c: [x, "y,z"], d: 2 }\n'],
});

cases("YAML rows", "a.yaml", {
  "move with their comments": [
    `l:\n# one\n- ${LONG} # 1\n\n# two\n- b: 1.0\n  # more\n`,
    (data) => data.l.reverse(),
    `l:\n# two\n- b: 1.0\n  # more\n\n# one\n- ${LONG} # 1\n`,
  ],
  "leave a heading in place": ["# all\n\n- a\n- b\n", ["b", "a"], "# all\n\n- b\n- a\n"],
  "move and change": [
    "- {k: a, v: 1} # a\n- {k: b, v: 2} # b\n",
    (data) => (data.reverse()[0].v = 3),
    "- {k: b, v: 3} # b\n- {k: a, v: 1} # a\n",
  ],
  "that are equal keep their order": ["- a\n- b # 1\n- b # 2\n", ["b", "b"], "- b # 1\n- b # 2\n"],
  "are spaced like the others": ["- a\n\n- b\n", ["a", "b", "c"], "- a\n\n- b\n\n- c\n"],
  "are copied digit for digit": [`- ${LONG}\n`, (data) => data.push(data[0]), `- ${LONG}\n- ${LONG}\n`],
});

const BASE = "a: &a\n  x: 1\n  z: !Ref r\n";
cases("YAML anchors", "a.yaml", {
  "stay when every use changes": ["a: &a 1\nb: *a\n", { a: 2, b: 2 }, "a: &a 2\nb: *a\n"],
  "are written out for the other uses": [
    `${BASE}b: *a # c\n`,
    (data) => (data.a.x = 2),
    "a: &a\n  x: 2\n  z: !Ref r\nb: # c\n  x: 1\n  z: !Ref r\n",
  ],
  "are written out when removed": ["a: &a 1.0\nb: *a\n", { b: 1 }, "b: 1.0\n"],
  "are written out above themselves": ["- &a [1]\n- [*a]\n", [[[1]], [1]], "- [[1]]\n- &a [1]\n"],
  "are overridden": [`${BASE}b:\n  <<: *a\n`, (data) => (data.b.x = 2), `${BASE}b:\n  <<: *a\n  x: 2\n`],
  "give a new member to all": [
    `${BASE}b:\n  <<: *a\n`,
    (data) => (data.a.w = data.b.w = 1),
    `${BASE}  w: 1\nb:\n  <<: *a\n`,
  ],
  "are unmerged to remove a member": [`${BASE}b:\n  <<: *a\n`, (data) => delete data.b.x, `${BASE}b:\n  z: !Ref r\n`],
  "keep the comment of a merge key": [
    `${BASE}b:\n  <<: *a # c\n`,
    (data) => delete data.b.x,
    `${BASE}b:\n  # c\n  z: !Ref r\n`,
  ],
});

cases("JSON", "a.json", {
  "keeps its neighbours' spelling": [
    `{"a":1.0,"b":${LONG},"c":"\\u0041","d":1}`,
    (data) => (data.d = [1, 2]),
    `{"a":1.0,"b":${LONG},"c":"\\u0041","d":[1,2]}`,
  ],
  "adds in the file's style": [
    '{\r\n\t"a": 1 // c\r\n}',
    { a: 1, b: { c: [] } },
    '{\r\n\t"a": 1, // c\r\n\t"b": {\r\n\t\t"c": []\r\n\t}\r\n}',
  ],
  "keeps a trailing comma": ["[\n  1,\n]", [1, 2], "[\n  1,\n  2,\n]"],
  "removes the comma with the last member": [
    '{\n  "a": 1,\n  // c\n  "b": 2 // gone\n}',
    { a: 1 },
    '{\n  "a": 1\n  // c\n}',
  ],
  "closes up when emptied": ['{\n  "a": [\n    1\n  ]\n}', { a: [] }, '{\n  "a": []\n}'],
  "renames in place": ['{"a" : /* c */ 1.0, "b": 2}', { z: 1, b: 2 }, '{"z" : /* c */ 1.0, "b": 2}'],
  "moves rows with their comments": [
    `[\n  // a\n  ${LONG}, // b\n  2\n]`,
    (data) => data.reverse(),
    `[\n  2,\n  // a\n  ${LONG} // b\n]`,
  ],
  "keeps short rows short": ['[\n  {"a": 1}\n]', [{ a: 1 }, { a: 2 }], '[\n  {"a": 1},\n  {"a": 2}\n]'],
  "stays ASCII if it was": ['["\\u00e9"]', ["é", "ü"], '["\\u00e9", "\\u00fc"]'],
  "fills brackets that hold a comment": ["{\n  // c\n}", { a: 1 }, '{\n  // c\n  "a": 1\n}'],
  "fills a file of comments": ["// c", [1], "// c\n[\n  1\n]\n"],
});
