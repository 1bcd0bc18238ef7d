// Escaping alone cannot make text safe in a link or an event handler. So text is escaped in a form that can be told
// from a template's own, and `parse.ts` puts it back once it knows where the text has landed.

/** Unicode noncharacters, which mean nothing outside a program. */
export const ESCAPE = "\ufdd0";
export const TEXT_START = "\ufdd1";
export const FAILURE_START = "\ufdd2";
export const FAILURE_END = "\ufdd3";

/** All of ASCII that has a meaning in HTML, URLs or scripts, except the space. */
const SPECIAL = /[^\w .,@\-\u0080-\ufdcf\ufdd4-\uffff]/g;

/** Where a space or a dot is enough to do harm: in an attribute without quotes, or in an event handler. */
const DELICATE_PLACE = /<[^<>]*(=\s*[^\s"'<>=]*|\son\w+\s*=\s*("[^"]*|'[^']*))$/i;

const reference = (character: string) => `&#x${character.charCodeAt(0).toString(16).padStart(4, "0")};`;

/** For a host's function to read. Plain words stay as they are, so that it can still compare them. */
export const escapeWords = (text: string): string => text.replace(SPECIAL, reference);

const seal = (escaped: string) => TEXT_START + escaped.replaceAll(" ", reference);

/** For a template to print, anywhere. */
export const escapeText = (text: string): string => seal(escapeWords(text));

/** For text in a list or object from a function, which may hold words that were escaped for it to read. */
export const escapeOnce = (text: string): string =>
  escapeText(
    text.replaceAll(TEXT_START, "").replace(/&#x([\da-f]{4});/gi, (_, code) => String.fromCharCode(parseInt(code, 16))),
  );

/** Stands for an error message, which is shown as near to this place as it can be. */
export const failure = (message: string): string => FAILURE_START + escapeText(message) + FAILURE_END;

/** Finishes escaping the words that a function read, where it has put them in a place that needs more. */
export function sealWords(markup: string, words: Iterable<string>): string {
  for (const text of words)
    if (/[ .]/.test(text))
      markup = markup.replaceAll(text, (_, at: number, all: string) =>
        DELICATE_PLACE.test(all.slice(Math.max(0, all.lastIndexOf("<", at)), at)) ? seal(text) : text,
      );
  return markup;
}

/** A copy of a value with every string in it escaped. Empty text stays empty, so that a section can test it. */
export function escapeDeep(value: unknown, escape: (text: string) => string): unknown {
  if (typeof value === "string") return value && escape(value);
  if (Array.isArray(value)) return value.map((item) => escapeDeep(item, escape));
  if (typeof value !== "object" || !value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [escapeWords(key), escapeDeep(item, escape)]));
}
