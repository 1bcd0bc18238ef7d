import { readVerbatim } from "./markdown-entities.js";
import { element, isSafeLink, linkKey, parseInline, readLiterals } from "./markdown-inline.js";
import type { Links, MarkdownNode } from "./markdown-inline.js";

export { isSafeLink, parseInline, type MarkdownNode } from "./markdown-inline.js";

/** Lists and quotes nested deeper than this stay text. */
const MAX_DEPTH = 8;

/** The start of a fence, a heading, a rule, a quote or a list item, which may be numbered. */
const BLOCK =
  /^( *)(?:(`{3,}(?=[^`]*$)|~{3,})|(#{1,6})\s|([*_-]) *\4 *\4(?:\4| )*$|(> ?)|(?:[*+-]|(\d{1,9})[.)])(?:\s|$))/;

/** The line under a table's heading, such as `| --- | :-: |`. */
const isTableRule = (line = "") => /^(?=.*\|)[\s|:]*-[\s|:-]*$/.test(line);

/** The line that makes a heading of the text above it. */
const UNDERLINE = /^ {0,3}(?:=+|-+) *$/;

/** `[label]: address "title"`. The address is limited in length, since any number of links may repeat it. */
const DEFINITION =
  /^ {0,3}\[([^[\]]+)\]: *(?:<([^<>]{1,2048})>|([^\s<]\S{0,2047}))(?: +(?:"[^"]*"|'[^']*'|\([^()]*\)))? *$/;

const CODE_INDENT = "    ";

const codeBlock = (lines: string[]): MarkdownNode =>
  element("pre", [element("code", [readVerbatim(lines.join("\n"))])]);

/** Takes note of a line that defines a link. False for any other, such as "[Default]: none", which is there to be read. */
function defineLink(line: string, links: Links): boolean {
  const [, label = "", bracketed, bare = ""] = DEFINITION.exec(line) ?? [];
  const href = readLiterals(bracketed ?? bare);
  if (!/[/:#?{]|\.[a-z]/i.test(href) || !isSafeLink(href)) return false;
  const key = linkKey(readLiterals(label));
  if (!links.has(key)) links.set(key, href);
  return true;
}

function tableRow(line: string, tag: string, links: Links): MarkdownNode {
  const cells = line.trim().matchAll(/(?!$)(?:^\|)?((?:\{\{[^{}]*\}\}|\\\||[^|])*)\|?/g);
  return element(
    "tr",
    Array.from(cells, (cell) => element(tag, parseInline(cell[1]!.replaceAll("\\|", "|").trim(), links))),
  );
}

/** In a list item, the first paragraph is not wrapped, so that it sits beside the marker. */
function parseBlocks(lines: string[], links: Links, depth: number, inItem?: boolean): MarkdownNode[] {
  const blocks: MarkdownNode[] = [];
  let list: ReturnType<typeof element> | undefined;
  let at = 0;
  /** The line after the last paragraph, where indentation does not make code. */
  let textEnd = -1;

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

    // What is indented straight under a paragraph is more likely its list than code.
    if (line.startsWith(CODE_INDENT) && line.trim() && at - 1 !== textEnd) {
      const code = [line, ...take((next) => next.startsWith(CODE_INDENT) || !next.trim())];
      while (!code.at(-1)!.trim()) code.pop();
      blocks.push(codeBlock(code.map(outdent(CODE_INDENT.length))));
    } else if (fence) {
      blocks.push(codeBlock(take((next) => !next.trim().startsWith(fence)).map(outdent(indent.length))));
      at++;
    } else if (heading) {
      blocks.push(element(`h${heading.length}`, parseInline(rest.replace(/ #+ *$/, "").trim(), links)));
    } else if (rule) {
      blocks.push(element("hr"));
    } else if (quote) {
      const more = take((next) => /^ *>/.test(next) || isText(next)).map((next) => next.replace(/^ *> ?/, ""));
      blocks.push(element("blockquote", parseBlocks([rest, ...more], links, depth + 1)));
    } else if (start) {
      const padding = /^ {1,3}(?=\S)/.exec(rest)?.[0].length ?? 0;
      // An item holds what is indented under it, blank lines, and text that runs straight on.
      const more = take((next) => {
        const column = next.search(/\S/);
        return column < 0 || column > indent.length + 1 || (isText(next) && lines[at - 1]!.trim());
      }).map(outdent(start.length + padding));
      const tag = number ? "ol" : "ul";
      if (list?.tag !== tag || list !== blocks.at(-1)) {
        list = element(tag, [], number && number !== "1" ? { start: number } : undefined);
        blocks.push(list);
      }
      list.children.push(element("li", parseBlocks([rest, ...more], links, depth + 1, true)));
      // A further item of an indented list is no code either.
      if (indent.startsWith(CODE_INDENT)) textEnd = at;
    } else if (line.includes("|") && isTableRule(lines[at])) {
      at++;
      const rows = take(isText).map((next) => tableRow(next, "td", links));
      blocks.push(element("table", [element("thead", [tableRow(line, "th", links)]), element("tbody", rows)]));
    } else if (line.trim() && !defineLink(line, links)) {
      // A wrapped sentence may put a number such as "2020." first on a line, so only "1." starts a list here.
      const more = take(
        (next) => (isText(next) || /^(?!1\D)\d/.test(next)) && !UNDERLINE.test(next) && !isTableRule(lines[at + 1]),
      );
      const text = [line, ...more].map((next) => next.trimStart()).join("\n");
      const children = parseInline(text.trim(), links);
      textEnd = at;
      if (UNDERLINE.test(lines[at] ?? "")) blocks.push(element(lines[at++]!.includes("=") ? "h1" : "h2", children));
      else if (inItem && at === more.length + 1) for (const child of children) blocks.push(child);
      else blocks.push(element("p", children));
    }
  }
  return blocks;
}

/** Parses Markdown into blocks. Raw HTML stays text, and images become links, so drawing the result loads nothing. */
export function parseMarkdown(source: string): MarkdownNode[] {
  const lines = source.split(/\r\n?|\n/).map((line) => line.replace(/\t/gy, CODE_INDENT));
  const links: Links = new Map();
  const blocks = parseBlocks(lines, links, 0);
  // A link may come before its definition.
  return links.size ? parseBlocks(lines, links, 0) : blocks;
}
