import { readEntity, readVerbatim } from "./markdown-entities.js";

/** Text, or an HTML element to make. Text is never markup. */
export type MarkdownNode = string | { tag: string; attributes?: Record<string, string>; children: MarkdownNode[] };

/** An element node, with no `attributes` key unless it has some. */
export const element = (tag: string, children: MarkdownNode[] = [], attributes?: Record<string, string>) =>
  attributes ? { tag, attributes, children } : { tag, children };

/** Whether a link target is http, https, mailto, tel or relative. Browsers skip control characters, so this does too. */
export function isSafeLink(href: string): boolean {
  return /^(https?:|mailto:|tel:|(?![\w+.-]+:))/i.test(href.replace(/[^!-~]/g, ""));
}

/** What no other rule may look into: a placeholder, an escape, a named or numeric entity, or a code span. */
const LITERAL =
  /\{\{[^{}]*\}\}|\\(?!\{\{)([!-/:-@[-`{-~])|(&(?:[A-Za-z][A-Za-z\d]{1,7}|#\d{1,7}|#[xX][\da-fA-F]{1,6});)|(?<!`)(`{1,3})([^`]|[^`].*?[^`])\3(?!`)/gs;

/** The text that a match of `LITERAL` stands for. */
function readLiteral(all: string, escaped?: string, entity?: string, _ticks?: string, code?: string): string {
  if (code) return readVerbatim(code.replace(/^ (.+) $/s, "$1"));
  return entity ? readEntity(entity) : (escaped ?? all);
}

/** Text with its escapes and entities read, and no other marks. */
export const readLiterals = (source: string): string => source.replace(LITERAL, readLiteral);

/** The addresses that a document defines for its reference links, by `linkKey`. */
export type Links = Map<string, string>;

export const linkKey = (label: string): string => label.trim().replace(/\s+/g, " ").toLowerCase();

/** `[text][label]`, `[label][]` or `[label]`. */
const REFERENCE = /\[([^[\]]*)\](?:\[([^[\]]*)\])?(?!\()/g;

/** An address in running text. It holds brackets only in pairs, and the punctuation after it is the sentence's. */
const ADDRESS =
  /(?<![a-zA-Z\d+])https?:\/\/[a-zA-Z\d](?:[^\s<>"`*|\\()[\]{}«»\u2013-\u2026\u3000-\uffff]|\([^\s()]*\)|\[\w*\](?!\()|\{\{&?\d+\}\}|\{\w*\}|(?<=[/=:.])<[\w-]+>)*(?<![.,;:!?'_~])/;

/**
 * A code span's stand-in, an autolink, the end of a link, a run of emphasis marks, a hard break, or the start of a
 * link. Brackets like those of `items[0]` are matched only to be passed over.
 */
const MARK =
  /(\{\{`\d+\}\})|<(\w+:[^\s<>]+|([\w+.-]+@[\w+.-]+))>|\]\( ?(?:<([^<>]*)>|((?:[^\s()]|\([^\s()]*\))*))(?:\s+(?:"[^"]*"|'[^']*'))? ?\)|(\*+|_+|~+)|( {2}\n|\\\n)|\[\w*\](?!\()|(!?\[)/;

/** The end matches to flush the last text. */
const TOKEN = new RegExp(`${MARK.source}|(${ADDRESS.source})|$`, "g");

const withoutLinks = (nodes: MarkdownNode[]): MarkdownNode[] =>
  nodes.flatMap((node) => {
    if (typeof node === "string") return node;
    return node.tag === "a" ? node.children : { ...node, children: withoutLinks(node.children) };
  });

const EMPHASIS: Record<string, string> = { "*": "em", _: "em", "**": "strong", __: "strong", "~~": "del" };

/** Parses the Markdown of a label or other single run of text. A `{{placeholder}}` is kept whole and as written. */
export function parseInline(source: string, links?: Links): MarkdownNode[] {
  // Literals are set aside behind numbered stand-ins. These look like placeholders, so no source can forge one.
  const literals: string[] = [];
  // That of code is marked with "`", and that of an entity which no address would hold with "&".
  const setAside = (text: string, mark = "") => `{{${mark}${literals.push(text) - 1}}}`;
  const restore = (text: string) => text.replace(/\{\{[`&]?(\d+)\}\}/g, (_all, index: number) => literals[index]!);
  const masked = source
    .replace(/\r\n?/g, "\n")
    .replace(LITERAL, (all, escaped?: string, entity?: string, ticks?: string, code?: string) =>
      setAside(readLiteral(all, escaped, entity, ticks, code), code ? "`" : entity && entity !== "&amp;" ? "&" : ""),
    )
    .replace(REFERENCE, (all, text: string, label?: string) => {
      const href = links?.get(linkKey(restore(label || text)));
      return href ? `[${text}](${setAside(href)})` : all;
    });

  const nodes: MarkdownNode[] = [];
  // Where each mark waits in `nodes` for its partner. Only the latest of a kind waits, which also caps the nesting.
  const open = new Map<string, number>();

  /** Removes the nodes from an index on, and gives them with neighbouring texts joined. */
  function take(from: number): MarkdownNode[] {
    const taken: MarkdownNode[] = [];
    for (const node of nodes.splice(from)) {
      if (typeof node === "string" && typeof taken.at(-1) === "string") taken.push(taken.pop() + node);
      else if (node) taken.push(node);
    }
    return taken;
  }

  /** Takes what follows a waiting mark, and drops the mark. */
  function close(mark: string): MarkdownNode[] {
    const at = open.get(mark)!;
    for (const [other, index] of open) if (index >= at) open.delete(other);
    nodes[at] = "";
    return take(at);
  }

  function addEmphasis(run: string, before = " ", after = " "): void {
    // Stars may touch letters of scripts that have no spaces; underscores may touch none.
    const word = run[0] === "_" ? /[\p{L}\d]/u : /[a-z\d]/i;
    // Stricter than CommonMark, so that "*", (*), .*$, *.js and src/** stay as written.
    const opens = !word.test(before) && before !== after && !/^\.|[\s,)]$|^.[*_][./]/s.test(before + run + after);
    const closes = !word.test(after) && !/^[\s/]|\W\/$/.test(before + after);
    // Three marks are emphasis and strong together, and the one opened last closes first.
    const marks = run.length === 3 ? [run.slice(2), run.slice(1)] : [run];
    for (const mark of marks.sort((a, b) => (open.get(b) ?? -1) - (open.get(a) ?? -1))) {
      const tag = EMPHASIS[mark];
      if (tag && closes && open.has(mark)) nodes.push(element(tag, close(mark)));
      else {
        if (tag && opens) open.set(mark, nodes.length);
        nodes.push(mark);
      }
    }
  }

  let end = 0;
  for (const match of masked.matchAll(TOKEN)) {
    const [token, code, autolink, email, bracketed, bare, run, hardBreak, linkStart, address] = match;
    nodes.push(restore(masked.slice(end, match.index)));
    end = match.index + token.length;
    const target = autolink ?? bracketed ?? bare;
    const href = restore(email ? `mailto:${email}` : (target ?? ""));
    if (run) addEmphasis(run, masked[match.index - 1], masked[end]);
    else if (code) nodes.push(element("code", [restore(code)]));
    else if (hardBreak) nodes.push(element("br"));
    else if (address) {
      const text = restore(address);
      // One with a blank to fill in, such as {id} or <name>, leads nowhere.
      nodes.push(address.includes("{{&") || /[{<]/.test(text) ? text : element("a", [text], { href: text }));
    } else if (target !== undefined && isSafeLink(href) && (autolink || open.has("["))) {
      const label = autolink ? [] : withoutLinks(close("["));
      nodes.push(element("a", label.length ? label : [email ?? href], { href }));
    } else {
      if (linkStart) open.set("[", nodes.length);
      nodes.push(restore(token));
    }
    // A link cannot hold another, and a refused one does not wait for a later target.
    if (target !== undefined) open.delete("[");
  }
  return take(0);
}
