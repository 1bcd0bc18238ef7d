// Labels, descriptions and errors, as they are written or as the host translates them.
import { FormloomError } from "../../json/error.js";
import { getOwn, isObject, isString, type JsonObject } from "../../json/value.js";
import type { Text } from "../../library/types.js";
import { toMarkdown } from "../markup.js";
import type { Output } from "../output.js";
import { spelt, stringIn } from "../read.js";
import { literal } from "../write.js";

export interface TranslationHost {
  /** The original's prop. `translate` is asked for each text once, during the import. */
  i18n?: { locale?: string; translate?(key: string, fallback: string | undefined): string | undefined };
  /** A catalogue for each language tag, with dotted or nested keys. The first stands in for other languages. */
  translations?: Record<string, object>;
}

/** Without a closing tag or a break, angle brackets are more likely to mark a blank, such as `<name>`. */
export const markdownIn = (text: string): string => (/<\/[a-z]|<br\b/i.test(text) ? toMarkdown(text).trim() : text);

/** The words of an element's `label`, which may also be a boolean or `{ text, show }`. */
export const labelOf = ({ label }: JsonObject): string | undefined => stringIn(isObject(label) ? label.text : label);

export const hidesLabel = ({ label }: JsonObject): boolean => label === false || getOwn(label, "show") === false;

/** Any dot of a key may be a level of nesting. */
function lookUp(catalogue: unknown, key: string): string | undefined {
  if (!isObject(catalogue)) return;
  let found = stringIn(getOwn(catalogue, key));
  for (let dot = key.indexOf("."); dot >= 0 && found === undefined; dot = key.indexOf(".", dot + 1))
    found = lookUp(getOwn(catalogue, key.slice(0, dot)), key.slice(dot + 1));
  return found;
}

export class Translator {
  /** Whether there is anything to look keys up in. */
  readonly isActive: boolean;
  readonly #catalogues: [language: string, catalogue: object][];
  readonly #i18n: TranslationHost["i18n"];

  constructor(
    { i18n, translations }: TranslationHost,
    private readonly output: Output,
  ) {
    this.#i18n = i18n;
    this.#catalogues = Object.entries(translations ?? {});
    this.isActive = this.#catalogues.length > 0 || !!i18n?.translate;
    if (!isObject(translations ?? {}) || !this.#catalogues.every(([, catalogue]) => isObject(catalogue)))
      throw new FormloomError("must be an object of catalogues by language", "host.translations");
    if (!isObject(i18n ?? {}) || (i18n?.translate && typeof i18n.translate !== "function"))
      throw new FormloomError("must be an object whose translate is a function", "host.i18n");
    if (i18n?.translate && "translateError" in i18n)
      output.warn("host.i18n.translateError", "It is not called. Use the option messages.");
  }

  /** The text of the first key that has one, else the fallback. An empty text leaves a field its standard words. */
  text(keys: string[], fallback?: string, write: (text: string) => string = literal): Text | undefined {
    const first = (find: (key: string) => string | undefined) => keys.map(find).find((text) => text !== undefined);
    const otherwise = first((key) => this.#ask(key)) ?? fallback;
    const found = this.#catalogues.map(([, catalogue]) => first((key) => lookUp(catalogue, key)));
    if (found.every((text) => text === undefined)) return otherwise && write(otherwise);
    const languages = this.#catalogues.map(([language], index) => [language, write(found[index] ?? otherwise ?? "")]);
    return Object.fromEntries(languages) as Text;
  }

  /** The words of a Group, a Category or a Label. With no `i18n`, they are their own key. */
  caption({ element, place }: { element: JsonObject; place: string }, name: string, words?: string, write = literal) {
    this.expectKeys(element, place);
    const key = isString(element.i18n) ? `${element.i18n}.${name}` : words;
    return this.text(key ? [key] : [], words, write);
  }

  /** Warns if an element or a subschema has a key that cannot be looked up. */
  expectKeys({ i18n }: JsonObject, place: string): void {
    if (isString(i18n) && !this.isActive)
      this.output.warn(`${place}/i18n`, "It is not translated, as there is no host.translations or host.i18n.");
  }

  #ask(key: string): string | undefined {
    try {
      const text = this.#i18n?.translate?.(key, undefined);
      // Many translators answer with the key where they have no text.
      return isString(text) && text && text !== key ? text : undefined;
    } catch (error) {
      this.output.warn("host.i18n.translate", `It threw, so some texts are not translated: ${spelt(error)}`);
    }
  }
}
