// The HTML and Markdown of real forms, as far as Formloom's texts can hold them. No pattern reads past the next opener.
import { literal } from "./write.js";

const TAG = /<(\/?)([a-z][a-z\d]*)([\s/][^<>]*)?>/gi;
/** An icon font's `<i class="…"></i>` would leave its marks with nothing between them. */
const EMPTY_MARK = /<(i|b|em|strong|code)(?:\s[^<>]*)?>(\s*)<\/\1>/gi;
const LINK = /\[([^[\]]*)\]\([^()]*\)/g;
const ENTITIES = new Map(Object.entries({ nbsp: "\u00a0", amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** What takes the place of an opening and of a closing tag. */
const MARKS = new Map<string, string[]>([
  ...["b", "strong"].map((tag): [string, string[]] => [tag, ["**", "**"]]),
  ...["i", "em"].map((tag): [string, string[]] => [tag, ["*", "*"]]),
  ...["p", "div", "ul", "ol"].map((tag): [string, string[]] => [tag, ["\n\n", "\n\n"]]),
  ...[1, 2, 3, 4, 5, 6].map((level): [string, string[]] => [`h${level}`, [`\n\n${"#".repeat(level)} `, "\n\n"]]),
  ["br", ["  \n", "  \n"]],
  ["hr", ["\n\n---\n\n", ""]],
  ["li", ["\n- ", ""]],
  ["code", ["`", "`"]],
]);

function decode(entity: string, name: string): string {
  const code = name.startsWith("#") ? Number(`0${name.slice(1)}`) : 0;
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
}

/** Rewrites HTML as Markdown. `onLoss` is told of each tag that Markdown cannot say. Its text is kept. */
export function toMarkdown(source: string, onLoss: (tag: string) => void = () => {}): string {
  let target: string | undefined;
  const rewrite = (_: string, slash: string, name: string, attributes = "") => {
    const tag = name.toLowerCase();
    const address = /\s(?:href|src)=["']?([^"'\s]+)/i.exec(attributes)?.[1];
    if (tag === "img" && address) {
      onLoss(tag);
      return `![${/\salt=(["'])([^"'[\]]*)\1/i.exec(attributes)?.[2] ?? ""}](${address})`;
    }
    if (tag === "a") {
      const end = target ? `](${target})` : "";
      target = address;
      if (/\starget=/i.test(attributes)) onLoss(tag);
      return end + (address ? "[" : "");
    }
    if (!slash && (!MARKS.has(tag) || /style=|class=/.test(attributes))) onLoss(tag);
    return MARKS.get(tag)?.[slash ? 1 : 0] ?? "";
  };
  const dropEmpty = (_: string, tag: string, space: string) => {
    onLoss(tag.toLowerCase());
    return space;
  };
  return source
    .replace(EMPTY_MARK, dropEmpty)
    .replace(TAG, rewrite)
    .replace(/&(#?\w{1,8});/g, decode);
}

/** The words of some inline Markdown, on one line. */
export const toPlain = (markdown: string): string =>
  markdown
    .replace(LINK, "$1")
    .replace(/\*\*|`/g, "")
    .replace(/(?<![\w*])\*([^*\s][^*]*)\*(?!\w)/g, "$1")
    .replace(/(?<!\w)__?([^_\s][^_]*)__?(?!\w)/g, "$1")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^#{1,6} /, "");

/** The links in some Markdown, as they were written. */
export const linksIn = (markdown: string): string[] => markdown.match(LINK) ?? [];

/** Markdown that shows a plain text as it is. Web addresses are left alone, so that they become links. */
export const escapeMarkdown = (text: string): string =>
  literal(text)
    .replace(/https?:\/\/[^\s*`<[\\]+|[\\`*[<|~]|(?<![a-z\d])_|_(?![a-z\d])|&(?=#?\w+;)/gi, (found) =>
      found.length > 1 ? found : `\\${found}`,
    )
    .replace(/^[ \t]+/gm, "")
    .replace(/^(?:\d+(?=[.)](?:\s|$))|(?=[#>+=-]))/gm, "$&\\");
