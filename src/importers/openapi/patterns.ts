// Patterns that were written for a server in Go or Java. A form reads their common spellings by itself.
import { getOwn } from "../../json/value.js";
import { toEcmaRegExp, toRegExp } from "../../schema/pattern.js";
import { escapePattern } from "../write.js";

const POSIX_CLASSES = {
  ascii: "\\x00-\\x7f",
  blank: " \\t",
  cntrl: "\\x00-\\x1f\\x7f",
  graph: "!-~",
  print: " -~",
  punct: "!-\\/:-@\\[-`{-~",
};

/** Quoted text, a Unicode class, a code point, any other escape, or a POSIX class. */
const TOKEN = /\\Q(.*?)(?:\\E|$)|\\([pP])(?:\{(\w+)\}|(\w))|\\x\{(\w+)\}|\\(.)|\[:(\w+):\]/gs;

/** Signs that Go lets one escape, and JavaScript's Unicode mode does not. */
const NEEDS_NO_ESCAPE = /[ !"#%&',\-:;<=>@_`~]/;

function respell(token: string, ...groups: (string | undefined)[]): string {
  const [quoted, sign, longName, letter, codePoint, escaped, posix] = groups;
  if (quoted !== undefined) return escapePattern(quoted);
  if (codePoint) return `\\u{${codePoint}}`;
  if (escaped) return NEEDS_NO_ESCAPE.test(escaped) ? `\\x${escaped.charCodeAt(0).toString(16)}` : token;
  if (posix) return getOwn<string>(POSIX_CLASSES, posix) ?? token;
  const name = longName ?? letter!;
  return `\\${sign}{${toEcmaRegExp(`\\p{${name}}`)?.unicode ? name : `Script=${name}`}}`;
}

/** A pattern that a form reads as the server does, if there is one. */
export function portablePattern(pattern: string): string | undefined {
  if (toEcmaRegExp(pattern)?.unicode) return pattern;
  const respelt = pattern.replace(TOKEN, respell);
  const compiled = toRegExp(respelt);
  // Outside Unicode mode these escapes compile, but as plain letters.
  return compiled && (compiled.unicode || !/\\[pPu]\{/.test(respelt)) ? respelt : undefined;
}
