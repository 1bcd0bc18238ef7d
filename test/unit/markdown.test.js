import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { isSafeLink, parseInline, parseMarkdown } from "../../dist/esm/text/markdown.js";

const runs = { seed: 7, numRuns: 500 };

/** A tree in short, such as `p(a strong(b))`, with an attribute's value in square brackets. */
const show = (nodes) => nodes.map((node) => (node.tag ? showElement(node) : node)).join("");
const showElement = ({ tag, attributes, children }) =>
  `${tag}${attributes ? `[${Object.values(attributes)}]` : ""}(${show(children)})`;

const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);
const depth = (nodes) => nodes.reduce((most, node) => Math.max(most, node.tag ? 1 + depth(node.children) : 0), 0);

const inline = (source, expected) => assert.equal(show(parseInline(source)), expected);
const blocks = (source, expected) => assert.equal(show(parseMarkdown(source)), expected);
const staysText = (...sources) => sources.forEach((source) => assert.deepEqual(parseInline(source), [source]));

test("paragraphs keep single newlines and honour hard breaks", () => {
  blocks("one\r\ntwo\r\n\r\nthree  \nfour\\\nfive", "p(one\ntwo)p(threebr()fourbr()five)");
  blocks("Built in\n1999. Still fine.", "p(Built in\n1999. Still fine.)");
  blocks(" \n", "");
});

test("headings, rules, quotes and fenced code", () => {
  blocks("## Using *C#* ##\ntext\n#hash", "h2(Using em(C#))p(text\n#hash)");
  blocks("a\n\n* * *\n---", "p(a)hr()hr()");
  blocks("> a\nb\n> > c\n\nd", "blockquote(p(a\nb)blockquote(p(c)))p(d)");
  blocks("Try:\n```js\n  *a*\n\n# b\n```\nc", "p(Try:)pre(code(  *a*\n\n# b))p(c)");
  blocks("```a``` b", "p(code(a) b)");
});

test("lists nest, run on and keep their first number", () => {
  blocks("Bring:\n- a\n\t- b\n    - c\n- d\ne\n\nf", "p(Bring:)ul(li(aul(li(b)li(c)))li(d\ne))p(f)");
  blocks("3. a\n\n   b\n4. c\n* d", "ol[3](li(ap(b))li(c))ul(li(d))");
  blocks("1. a\n   1. b\n   2. c\n2. d", "ol(li(aol(li(b)li(c)))li(d))");
  blocks("- a\n  ```\n  b\n  ```", "ul(li(apre(code(b))))");
});

test("tables, with or without outer pipes", () => {
  blocks(
    "Fees\n| a | b |\n|--|:-:|\n|| `x\\|y` |\n\nc",
    "p(Fees)table(thead(tr(th(a)th(b)))tbody(tr(td()td(code(x|y)))))p(c)",
  );
  blocks("a | b\n--- | ---\t\n1 | 2", "table(thead(tr(th(a)th(b)))tbody(tr(td(1)td(2))))");
  blocks("a | b\n- | -\n1 | 2", "table(thead(tr(th(a)th(b)))tbody(tr(td(1)td(2))))");
});

test("emphasis, strong and strikethrough nest", () => {
  inline("*a* _b_ **c:** __d__ ~~e~~", "em(a) em(b) strong(c:) strong(d) del(e)");
  inline("***a*** **b *c*** _**d**_", "em(strong(a)) strong(b em(c)) em(strong(d))");
  inline("这是**重要**的 **.env**", "这是strong(重要)的 strong(.env)");
});

test("names, globs, patterns and sums stay as written", () => {
  staysText("['**/*.xml', '**/*.html']", "Ends in _. Not in super_");
  staysText("snake_case_name", "имя_поля_два", "a * b * c", "2*3*4", "~/a or ~/b", "**open");
  staysText("**/*.js and src/**", "src/*.js, lib/*.ts", "*.test.*", '"*" or "*"', "(*) or (*)", "^.*$ or ^.*$");
});

test("code spans, escapes and entities are literal", () => {
  inline("`*a* &amp; \\*` `` `b` `` `c", "code(*a* &amp; \\*) code(`b`) `c");
  inline("\\*a\\* C:\\dir &lt;b&gt; &amp;lt; &#42;c&#x2a; &other;", "*a* C:\\dir <b> &lt; *c* &other;");
  staysText("<b onclick=x>a</b>", "<img src=/a>", "<xs:element>");
});

test("links, autolinks and images", () => {
  inline('[**a** b[0]](/wiki/A_(b) "title") [c](</d e>)', "a[/wiki/A_(b)](strong(a) b[0]) a[/d e](c)");
  inline(
    "<https://a.example/_b_> <c@d.example>",
    "a[https://a.example/_b_](https://a.example/_b_) a[mailto:c@d.example](c@d.example)",
  );
  inline("![plan](/a.png) ![](/b.png)", "a[/a.png](plan) a[/b.png](/b.png)");
});

test("only web, mail, phone and relative targets become links", () => {
  for (const href of ["HTTPS://a.example", "mailto:a@b.example", "tel:+1", "/a:b", "#a", "?a:b"]) {
    assert.equal(isSafeLink(href), true, href);
  }
  for (const href of ["javascript:a", " JavaScript:a", "\u0001java\tscript:a", "data:,a", "view-source:a"]) {
    assert.equal(isSafeLink(href), false, href);
  }
  staysText("[a](javascript:b(1))", "<javascript:b>");
  inline("[a](java&#9;script&#58;b)", "[a](java\tscript:b)");
});

test("placeholders pass through whole", () => {
  staysText("a {{ *b* `c` \\_ &amp; }} d", "C:\\{{dir}}", "{{0}} {{`0}}");
  inline("**{{a_b}}** `{{c}}` [d](/e/{{ f) }})", "strong({{a_b}}) code({{c}}) a[/e/{{ f) }}](d)");
  blocks("|{{a|b}}|\n|-|", "table(thead(tr(th({{a|b}})))tbody())");
});

test("hostile texts give shallow trees", () => {
  for (const unit of ["> ", "- a ", "1. ", "*a **b ", "[", "[a](", "`a``", "{{a"]) {
    assert.ok(depth(parseMarkdown(`${unit.repeat(2e4)}x${" b** a*".repeat(1e3)}`)) < 30, unit);
  }
});

test("any mix of marks keeps a placeholder and makes only safe, unnested links", () => {
  const mark = fc.constantFrom(..."*_~`[]()<>\\|#-! \na", "](", "](/a)", "javascript:", "<a@b>", "&#58;", "```\n");
  const text = fc.array(mark, { maxLength: 30, size: "max" }).map((marks) => marks.join(""));
  fc.assert(
    fc.property(text, text, (before, after) => {
      const nodes = flatten(parseMarkdown(`${before}\n\n{{a_*b*|c}}${after}`));
      assert.match(JSON.stringify(nodes), /\{\{a_\*b\*\|c\}\}/);
      for (const link of nodes.filter((node) => node.tag === "a")) {
        assert.notEqual(URL.canParse(link.attributes.href) && new URL(link.attributes.href).protocol, "javascript:");
        assert.ok(flatten(link.children).every((node) => node.tag !== "a"));
      }
    }),
    runs,
  );
});
