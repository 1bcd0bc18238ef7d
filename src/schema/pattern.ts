import { getOwn } from "../json/value.js";

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/**
 * Compiles a pattern as JavaScript reads it. JSON Schema asks for Unicode mode, but many real schemas hold escapes such
 * as `\_` that only the older mode allows.
 */
export const toEcmaRegExp = (source: string, flags = ""): RegExp | undefined =>
  compile(source, `u${flags}`) ?? compile(source, flags);

/** JavaScript's spelling of what Go, Python and Java write otherwise. */
const SPELLINGS = { "\\A": "(?<![^])", "\\z": "(?![^])", "\\Z": "(?![^])", "(?P<": "(?<" };

const POSIX_CLASSES = {
  alnum: "A-Za-z\\d",
  alpha: "A-Za-z",
  digit: "\\d",
  lower: "a-z",
  space: "\\s",
  upper: "A-Z",
  word: "\\w",
  xdigit: "\\dA-Fa-f",
};

/** An escape, a character class, a group's name, a reference to one, or flags. The first two hide what is in them. */
const TOKEN = /\\.|\[(?:\[:\w+:\]|\\.|[^\\\]])*\]?|\(\?P<|\(\?P=(\w+)\)|\(\?([ims]+)([:)])/gs;

/** Compiles a pattern that was written for another language. A flag holds for the whole of it, wherever it stands. */
function toForeignRegExp(source: string): RegExp | undefined {
  let flags = "";
  const translated = source.replace(TOKEN, (token, name?: string, letters?: string, end?: string) => {
    if (name) return `\\k<${name}>`;
    if (token.startsWith("["))
      return token.replace(/(?!^)\[:(\w+):\]/g, (whole, kind: string) => getOwn<string>(POSIX_CLASSES, kind) ?? whole);
    if (!letters) return getOwn<string>(SPELLINGS, token) ?? token;
    flags += letters;
    return end === ":" ? "(?:" : "";
  });
  return toEcmaRegExp(translated, [...new Set(flags)].join(""));
}

/** Compiles a schema's pattern, or gives `undefined` if it is not one. */
export const toRegExp = (source: string): RegExp | undefined => compile(source, "u") ?? toForeignRegExp(source);
