import assert from "node:assert/strict";
import { test } from "node:test";
import { create } from "formloom/all";
import fc from "fast-check";
import { parseMarkdown } from "../../dist/esm/text/markdown.js";
import { number, object, string } from "./forms.js";

/** A tree in short, such as `p(a strong(b))`, with an attribute's value in square brackets. */
const show = (nodes) => nodes.map((node) => (node.tag ? showElement(node) : node)).join("");
const showElement = ({ tag, attributes, children }) =>
  `${tag}${attributes ? `[${Object.values(attributes)}]` : ""}(${show(children)})`;
const blocks = (source, expected) => assert.equal(show(parseMarkdown(source)), expected);

/** The tree of a hint, in a form whose field `a` holds the answer. */
function hint(text, a, schema = {}) {
  const form = create(object({ a: schema, b: { ...string, "x-form": { hint: text } } }));
  form.setData({ a });
  return show(parseMarkdown(form.field("/b").hint));
}

function typed(text, locale) {
  const form = create(number, { locale });
  form.field("").setText(text);
  return form.getErrors()[0]?.keyword ?? form.getData();
}

test("the digits of any decimal script are read", () => {
  for (const system of Intl.supportedValuesOf("numberingSystem").filter((name) => name !== "hanidec")) {
    const text = (1234567890).toLocaleString("en", { numberingSystem: system, useGrouping: false });
    assert.equal(typed(text, "en"), 1234567890, system);
  }
  assert.equal(typed("১২,৩৪,৫৬৭.৫", "bn"), 1234567.5);
  assert.equal(typed("-१२.५", "hi"), -12.5);
});

test("a locale that groups with spaces takes the other mark wherever it can only be grouping", () => {
  for (const locale of ["de-AT", "fr", "pl"]) assert.equal(typed("1.234,50", locale), 1234.5, locale);
  assert.equal(typed("1,234.50", "de-CH"), 1234.5);
  assert.deepEqual(
    ["1 234,50", "1.234", "2.75"].map((text) => typed(text, "de-AT")),
    [1234.5, 1234, 2.75],
  );
  assert.equal(typed("1.234", "fr"), "ambiguous");
  assert.equal(typed("1,234.50", "de-AT"), "ambiguous");
});

test("indented code keeps its lines and marks", () => {
  blocks("Try:\n\n    a: *b*\n\n      - c\n\t# d\n\ne", "p(Try:)pre(code(a: *b*\n\n  - c\n# d))p(e)");
  blocks("# T\n    a", "h1(T)pre(code(a))");
  blocks("- a\n\n      b", "ul(li(apre(code(b))))");
});

test("indentation under a paragraph or in a list item is no code", () => {
  blocks("a\n    b", "p(a\nb)");
  blocks("Bring:\n    - a\n    - b", "p(Bring:)ul(li(a)li(b))");
  blocks("-   a\n\n      b", "ul(li(ap(b)))");
});

test("underlined text is a heading", () => {
  blocks("One\n===\ntext\n\n*Two*\nlines\n---\n\n---", "h1(One)p(text)h2(em(Two)\nlines)hr()");
  blocks("- a\n---", "ul(li(a))hr()");
});

test("reference links find their definitions, before or after them", () => {
  blocks(
    '[a][Ref]\n\n[ref]: /x?a&amp;b "title"\n[ref]: /y\n\n- [REF][] [ref]',
    "p(a[/x?a&b](a))ul(li(a[/x?a&b](REF) a[/x?a&b](ref)))",
  );
  blocks("[`b` c] `[1]` [1](/z)\n\n[`b`  c]: </d e>\n[1]: /f", "p(a[/d e](code(b) c) code([1]) a[/z](1))");
});

test("brackets without a safe definition stay text", () => {
  blocks("[a][b]\n\n[b]: javascript:c", "p([a][b])p([b]: javascript:c)");
  blocks("[Default]: none", "p([Default]: none)");
  blocks("[a]\n\n```\n[a]: /b\n```", "p([a])pre(code([a]: /b))");
});

test("common named entities and all numeric ones are read", () => {
  blocks("&mdash;&copy;&eacute;&yuml;&omega;&harr;&frac12; &nope; &valueOf;", "p(—©éÿω↔½ &nope; &valueOf;)");
  blocks("&#8212;&#x1F600;&#x10FFFF;&#0;&#xD800;&#9999999;", "p(—😀\u{10ffff}\ufffd\ufffd\ufffd)");
});

test("long runs of brackets, definitions and indents get an answer", () => {
  for (const unit of ["[", "[a]", "[a][", "[a]: /b\n", "    a\n\n", "a\n=\n", "&a", "[a]: ", " ", "`{{verbatim:"])
    assert.ok(parseMarkdown(`[a]: /b\n\n${unit.repeat(2e4)}x`).length, unit);
});

test("a placeholder in an address is the stored value, encoded", () => {
  assert.equal(hint("[{{a}}](/s?q={{a}}&x=1)", "R&D#1 :)"), "p(a[/s?q=R%26D%231%20%3A)&x=1](R&D#1 :)))");
  assert.equal(hint("[{{a}}][r]\n\n[r]: /o/{{a}}", 12345), "p(a[/o/12345](12,345))");
  assert.equal(hint("[{{a}}](/{{a}})", "uk", { oneOf: [{ const: "uk", title: "Britain" }] }), "p(a[/uk](Britain))");
  assert.equal(hint("[b](/{{a}})", "2020-01-02", { ...string, format: "date" }), "p(a[/2020-01-02](b))");
  assert.equal(hint("<https://e.test/{{a}}>", [true, 1]), "p(a[https://e.test/true%2C1](https://e.test/true%2C1))");
});

test("an answer may be the address itself, if it is a safe one", () => {
  assert.equal(hint("[b]({{a}})", "https://e.test/a_(b?c=1&d#e"), "p(a[https://e.test/a_(b?c=1&d#e](b))");
  assert.equal(hint("[b]({{a}}/c)", "https://e.test"), "p(a[https://e.test/c](b))");
  assert.equal(hint("[b](mailto:{{a}})", "c@e.test?cc=d"), "p(a[mailto:c@e.test%3Fcc%3Dd](b))");
  assert.equal(hint("[b]({{a}})", "javascript:c"), "p([b](javascript:c))");
});

test("any answer is plain text in code, and cannot end it", () => {
  const marks = fc.constantFrom(..."a-_*`~|\\{} \n#", "```", "[b](/c)", "&amp;", "{{verbatim:&#42;}}");
  fc.assert(
    fc.property(fc.string({ unit: marks }), (a) => {
      assert.equal(hint("`{{a}}` `b`", a), `p(code(${a}) code(b))`);
      assert.equal(hint("```\n{{a}}\n```\nb", a), `pre(code(${a}))p(b)`);
      assert.equal(hint("    {{a}}\n\nb", a), `pre(code(${a}))p(b)`);
      assert.equal(hint("|`{{a}}`|\n|-|", a), `table(thead(tr(th(code(${a}))))tbody())`);
    }),
    { seed: 7, numRuns: 100 },
  );
});
