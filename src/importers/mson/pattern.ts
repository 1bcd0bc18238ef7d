// Regular expressions. A schema's patterns have no flags, so the flags are written into the pattern.
import { Unsupported } from "./component.js";

/** An escape, a class, the start of a named group, or one character. */
const TOKEN = /\\(?:[pPu]\{.*?\}|u\w{4}|x\w\w|k<.*?>|c?.)|\[(?:\\.|[^\]])*\]|\(\?<\w+>|./gsu;
const IN_CLASS = /\\(?:[pPu]\{.*?\}|u\w{4}|x\w\w|.)|\p{L}-\p{L}|\p{L}/gsu;

function otherCase(letters: string): string {
  const other = letters === letters.toLowerCase() ? letters.toUpperCase() : letters.toLowerCase();
  return other !== letters && other.length === letters.length && other[0]! <= other.at(-1)! ? other : "";
}

function eitherCase(token: string): string {
  if (token[0] === "[") return token.replace(IN_CLASS, (part) => (part[0] === "\\" ? part : part + otherCase(part)));
  return token.length === 1 && otherCase(token) ? `[${token}${otherCase(token)}]` : token;
}

/** Reads "/source/flags". Anything else is a bare pattern. */
export function readRegExp(written: string, flags?: string): RegExp {
  const [, source = written, own = flags] = (flags === undefined && /^\/(.*)\/([a-z]*)$/s.exec(written)) || [];
  try {
    return new RegExp(source, own);
  } catch {
    throw new Unsupported(`${written} is not a regular expression`);
  }
}

/** A pattern that needs no flags to match the same. */
export function toPattern({ source, ignoreCase, dotAll, multiline }: RegExp): string {
  return source.replace(TOKEN, (token) => {
    if (token === "." && dotAll) return "[^]";
    if (token === "^" && multiline) return "(?<=^|\\n)";
    if (token === "$" && multiline) return "(?=$|\\n)";
    return ignoreCase ? eitherCase(token) : token;
  });
}
