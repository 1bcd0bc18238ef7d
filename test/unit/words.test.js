import assert from "node:assert/strict";
import { test } from "node:test";
import { create } from "formloom";
import { fillMarkdown } from "../../dist/esm/text/markdown-answers.js";
import { firstSentence } from "../../dist/esm/text/markdown-plain.js";
import { parseMarkdown } from "../../dist/esm/text/markdown.js";
import { readable } from "../../dist/esm/text/readable.js";

const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);
const linksIn = (source) => flatten(parseMarkdown(source)).flatMap((node) => node.attributes?.href ?? []);
const wordsIn = (source) =>
  flatten(parseMarkdown(source))
    .filter((node) => !node.tag)
    .join("");

test("a bare address is a link, without the punctuation around it", () => {
  for (const address of ["https://a.example", "http://a.example:80/_b_/c_(d)", "https://a.example/?b[0]=1&c=2#d"])
    for (const around of [
      "@",
      "See @.",
      "(see @), or",
      "[@]",
      '"@"',
      "'@'?",
      "**@**",
      "_@_",
      "<b>@</b>",
      "见@。",
      "@`a`",
    ])
      assert.deepEqual(linksIn(around.replace("@", address)), [address], around);
  assert.deepEqual(linksIn("https://a.example/b\\_c?d&amp;e"), ["https://a.example/b_c?d&e"]);
  assert.deepEqual(linksIn("[at *https://a.example*](https://b.example)"), ["https://b.example"]);
});

test("other schemes, code, and addresses with blanks stay text", () => {
  const texts = ["javascript://a.example", "file://a/b", "https://", "git+https://a.example", "https://*.example"];
  for (const text of [...texts, "https://a.example/{id}/b", "https://a.example/<name>", "https://a.example/{{b}}"])
    assert.deepEqual([linksIn(text), wordsIn(text)], [[], text]);
  assert.deepEqual(linksIn("`https://a.example`"), []);
});

test("no answer becomes an address, or a part of a bare one", () => {
  for (const [source, said] of [
    ["See {{a}}", "https://b.example"],
    ["https://{{a}}", "b.example"],
    ["https://a.example{{a}}", "s"],
    ["https://a.example{{a}}", ".b.example"],
    ["(https://a.example/{{a}})", "b c"],
    ["{{a}}://a.example", "https"],
  ]) {
    const filled = fillMarkdown(source, () => ({ said, stored: said }));
    assert.deepEqual([linksIn(filled), wordsIn(filled)], [[], source.replace("{{a}}", said)]);
  }
});

test("the first sentence is plain, and outlasts abbreviations, addresses and wrapped lines", () => {
  for (const [text, sentence] of [
    ["A **size**, e.g. `1.5`. Or none.", "A size, e.g. 1.5."],
    ["See https://a.example/b.html?c. Then stop.", "See https://a.example/b.html?c."],
    ["# Pods\nHow many pods\nto run\nref: https://a.example", "How many pods to run"],
    ["", ""],
  ])
    assert.equal(firstSentence(text), sentence);
});

test("a label spells abbreviations as they are known", () => {
  const labels = {
    apiVersion: "API version",
    application_url: "Application URL",
    checkJs: "Check JS",
    userIds: "User IDs",
    https: "HTTPS",
    ipv6Cidrs: "IPv6 CIDRs",
    idle: "Idle",
    todosOsDias: "Todos os dias",
    "index.js": "Index.js",
  };
  for (const [key, label] of Object.entries(labels)) assert.equal(readable(key), label);
});

test("a bad optionOrder or helpDisplay is refused", () => {
  const refuses = (settings, message) => assert.throws(() => create({ enum: [1, 2], "x-form": settings }), message);
  refuses({ optionOrder: "name" }, /"label", or a list of values/);
  refuses({ optionOrder: ["*", 1, "*"] }, /at most one "\*"/);
  refuses({ helpDisplay: "above" }, /"below" or "request"/);
});
