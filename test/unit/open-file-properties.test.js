import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { openFile } from "formloom/files";
import { parse as parseJsonc } from "jsonc-parser";
import YAML from "yaml";
import { dataOf, Generator } from "./commented-files.js";
import { check, textOf, unlessRefused } from "./fuzz.js";

const choices = fc.infiniteStream(fc.noBias(fc.nat()));

/** Notes each entry's key and data before the edits. */
function remember({ entries = [] }) {
  for (const entry of entries) {
    entry.was = { key: entry.key, data: dataOf(entry.node) };
    remember(entry.node);
  }
}

const isAlike = (a, b) =>
  isDeepStrictEqual(a, b) ||
  ([a, b].every((one) => one && typeof one === "object") &&
    Object.keys(a).some((key) => Object.hasOwn(b, key) && isAlike(a[key], b[key])));

/**
 * The comments that must still be there. `write` gets data, not edits, so an entry that was changed and also renamed
 * or shifted may count as removed, and so may one that a sibling has come to look like. Even then the comments above
 * it stay.
 */
function commentsToKeep({ entries = [], removed = [], isList, isRearranged }) {
  const isAmbiguous = entries.some((one) =>
    [...entries, ...removed].some((other) => other !== one && other.was && isAlike(dataOf(one.node), other.was.data)),
  );
  const kept = entries.flatMap(({ key, node, was, above, beside }) => {
    const isInPlace = isList ? !isRearranged && !isAmbiguous : key === was?.key;
    const isSame = !isAmbiguous && isDeepStrictEqual(dataOf(node), was?.data);
    return isInPlace || isSame ? [...above, ...beside, ...commentsToKeep(node)] : above;
  });
  return [...kept, ...removed.flatMap(({ above }) => above)];
}

const readYaml = (text, version) => YAML.parse(text, { version, merge: true, logLevel: "error", maxAliasCount: -1 });

const FORMATS = {
  yaml: {
    generate: (generator) => generator.block(4, 0, generator.pick(4) === 0),
    readers: [(text) => readYaml(text, "1.2"), (text) => readYaml(text, "1.1")],
  },
  json: {
    generate: (generator) => generator.brackets(4, "", false),
    // This parser assigns members, so it would lose one called __proto__.
    readers: [
      (text) =>
        JSON.parse(JSON.stringify(parseJsonc(text.replaceAll("__proto__", "PROTO"))).replaceAll("PROTO", "__proto__")),
    ],
  },
};

for (const [format, { generate, readers }] of Object.entries(FORMATS))
  test(`any edits of commented ${format} read back as their data, and keep the other comments`, () => {
    check(300, choices, (stream) => {
      const generator = new Generator((count) => stream.next().value % count);
      const { text: generated, node: root } = generate(generator);
      const lineBreak = generator.pick(3) ? "\n" : "\r\n";
      const text = (generator.pick(4) ? generated : generated.trimEnd()).replaceAll("\n", lineBreak);
      const file = openFile(text, { name: `config.${format}` });
      assert.deepEqual(file.data, dataOf(root), text);
      remember(root);
      for (let edits = 1 + generator.pick(8); edits--;) generator.edit(root);

      const written = file.write(dataOf(root));
      const shown = `\n${text}\n-- became --\n${written}`;
      for (const read of readers) assert.deepEqual(read(written), dataOf(root), shown);
      for (const comment of commentsToKeep(root)) assert.equal(written.split(comment).length, 2, comment + shown);
      if (text.includes("\r\n")) assert.doesNotMatch(written, /(?<!\r)\n/);
      assert.equal(file.write(file.data), text);
    });
  });

test("any text is either refused or can be written to", () => {
  const pieces = [
    "a",
    "b: ",
    ": ",
    "- ",
    "? ",
    "\n",
    "\n  ",
    "[",
    "]",
    "{",
    "}",
    ", ",
    "&a ",
    "*a",
    "<<: ",
    "!t ",
    "|\n ",
    " # c",
    "'",
    "---\n",
  ];
  check(2000, textOf(...pieces), (text) => {
    const file = unlessRefused(() => openFile(text, { name: "any.yaml" }));
    if (!file) return;
    const data = Array.isArray(file.data)
      ? [1, ...file.data]
      : { ...(typeof file.data === "object" && file.data), new: 1 };
    assert.deepEqual(openFile(file.write(data), { name: "any.yaml", document: file.document }).data, data);
  });
});
