import { element, parseInline, type MarkdownNode } from "./markdown-inline.js";

export { isSafeLink, parseInline, type MarkdownNode } from "./markdown-inline.js";

/** Lists and quotes nested deeper than this stay text. */
const MAX_DEPTH = 8;

/** The start of a fence, a heading, a rule, a quote or a list item, which may be numbered. */
const BLOCK =
  /^( *)(?:(`{3,}(?=[^`]*$)|~{3,})|(#{1,6})\s|([*_-]) *\4 *\4(?:\4| )*$|(> ?)|(?:[*+-]|(\d{1,9})[.)])(?:\s|$))/;

/** The line under a table's heading, such as `| --- | :-: |`. */
const isTableRule = (line = "") => /^(?=.*\|)[\s|:]*-[\s|:-]*$/.test(line);

function tableRow(line: string, tag: string): MarkdownNode {
  const cells = line.trim().matchAll(/(?!$)(?:^\|)?((?:\{\{[^{}]*\}\}|\\\||[^|])*)\|?/g);
  return element(
    "tr",
    Array.from(cells, (cell) => element(tag, parseInline(cell[1]!.replaceAll("\\|", "|").trim()))),
  );
}

/** In a list item, the first paragraph is not wrapped, so that it sits beside the marker. */
function parseBlocks(lines: string[], depth: number, inItem?: boolean): MarkdownNode[] {
  const blocks: MarkdownNode[] = [];
  let list: ReturnType<typeof element> | undefined;
  let at = 0;

  /** Takes the coming lines for as long as they belong to the current block. */
  function take(belongs: (line: string) => unknown): string[] {
    const from = at;
    while (at < lines.length && belongs(lines[at]!)) at++;
    return lines.slice(from, at);
  }
  const isText = (line: string) => line.trim() && !BLOCK.test(line);

  while (at < lines.length) {
    const line = lines[at++]!;
    const [start = "", indent = "", fence, heading, rule, quote, number] =
      (depth < MAX_DEPTH && BLOCK.exec(line)) || [];
    const rest = line.slice(start.length);
    /** Removes up to so many leading spaces. */
    const outdent = (width: number) => (next: string) => next.replace(/^ +/, (spaces) => spaces.slice(width));

    if (fence) {
      const code = take((next) => !next.trim().startsWith(fence)).map(outdent(indent.length));
      blocks.push(element("pre", [element("code", [code.join("\n")])]));
      at++;
    } else if (heading) {
      blocks.push(element(`h${heading.length}`, parseInline(rest.replace(/ #+ *$/, "").trim())));
    } else if (rule) {
      blocks.push(element("hr"));
    } else if (quote) {
      const more = take((next) => /^ *>/.test(next) || isText(next)).map((next) => next.replace(/^ *> ?/, ""));
      blocks.push(element("blockquote", parseBlocks([rest, ...more], depth + 1)));
    } else if (start) {
      // An item holds what is indented under it, blank lines, and text that runs straight on.
      const more = take((next) => {
        const column = next.search(/\S/);
        return column < 0 || column > indent.length + 1 || (isText(next) && lines[at - 1]!.trim());
      }).map(outdent(start.length));
      const tag = number ? "ol" : "ul";
      if (list?.tag !== tag || list !== blocks.at(-1)) {
        list = element(tag, [], number && number !== "1" ? { start: number } : undefined);
        blocks.push(list);
      }
      list.children.push(element("li", parseBlocks([rest, ...more], depth + 1, true)));
    } else if (line.includes("|") && isTableRule(lines[at])) {
      at++;
      const rows = take(isText).map((next) => tableRow(next, "td"));
      blocks.push(element("table", [element("thead", [tableRow(line, "th")]), element("tbody", rows)]));
    } else if (line.trim()) {
      // A wrapped sentence may put a number such as "2020." first on a line, so only "1." starts a list here.
      const more = take((next) => (isText(next) || /^(?!1\D)\d/.test(next)) && !isTableRule(lines[at + 1]));
      const children = parseInline(
        [line, ...more]
          .map((next) => next.trimStart())
          .join("\n")
          .trim(),
      );
      if (inItem && at === more.length + 1) for (const child of children) blocks.push(child);
      else blocks.push(element("p", children));
    }
  }
  return blocks;
}

/** Parses Markdown into blocks. Raw HTML stays text, and images become links, so drawing the result loads nothing. */
export function parseMarkdown(source: string): MarkdownNode[] {
  const lines = source.split(/\r\n?|\n/).map((line) => line.replace(/\t/gy, "    "));
  return parseBlocks(lines, 0);
}

/** Makes an answer mean nothing as Markdown. Its line breaks go too, since they would end the block around it. */
export const escapeMarkdown = (answer: string): string =>
  answer
    .trim()
    .replace(/\s+/g, " ")
    .replace(/[!-/:-@[-`{-~]/g, "\\$&");
