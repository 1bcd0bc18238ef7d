import { ensure, getOwn, isNumber, isString, type Json } from "../json/value.js";
import { english } from "./english.js";

/** A text, or its plural forms by `Intl.PluralRules` category. `{name}` is filled in. */
export type Message = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

/** Texts by key. The built-in keys are those of the English texts. */
export type Messages = Partial<Record<keyof typeof english | (string & {}), Message>>;

export type Params = Record<string, Json | undefined>;

/** The texts and conventions of one language. */
export interface Wording {
  locale: string;
  /** The text for a key. A replacement for the `general` text that it refines comes before a built-in one. */
  find(key: string, general?: string): Message | undefined;
  /** The text for a key, filled in. */
  say(key: string, params?: Params): string;
  fill(message: Message, params?: Params): string;
  /** Joins words with "or", or with "and". */
  list(words: string[], isAll?: boolean): string;
}

/** The tag itself if `Intl` takes it. A page's `lang` can be anything. */
function usable(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale.replaceAll("_", "-"))[0]!;
  } catch {
    return "en";
  }
}

/** `textsFor` gives the texts that take the place of the English ones, the most preferred first. */
export function createWording(tag: string, textsFor?: (language: string) => (Messages | undefined)[]): Wording {
  const locale = usable(tag);
  const sources = [...(textsFor?.(locale.split("-")[0]!) ?? []), english];
  const find = (key: string, general = key) => {
    const textIn = (texts: Messages | undefined) => getOwn<Message>(texts, key) ?? getOwn<Message>(texts, general);
    return textIn(sources.find((texts) => textIn(texts) !== undefined));
  };
  const said = new Map<string, Message>();
  const messageFor = (key: string) => find(key) ?? key;
  // Texts that fall back on English need its grammar too.
  const language = find("required") === english.required ? "en-GB" : locale;
  const show = (value: Json) =>
    isNumber(value) && !(Number.isInteger(value) && Math.abs(value) < 10_000)
      ? value.toLocaleString(locale, { maximumSignificantDigits: 21 })
      : `${value}`;
  // These are slow to make, and many forms never need them.
  let plurals: Intl.PluralRules | undefined;
  const lists = new Map<Intl.ListFormatType, Intl.ListFormat>();
  const pluralOf = (count: number) => (plurals ??= new Intl.PluralRules(language)).select(count);
  const listFormat = (type: Intl.ListFormatType) => new Intl.ListFormat(language, { type });
  const fill = (message: Message, params?: Params) => {
    const text = isString(message)
      ? message
      : (message[pluralOf(Number(params?.limit ?? params?.count))] ?? message.other);
    return params ? text.replace(/\{(\w+)\}/g, (whole, name: string) => show(getOwn(params, name) ?? whole)) : text;
  };
  return {
    locale,
    find,
    fill,
    say: (key, params) => fill(ensure(said, key, messageFor), params),
    list: (words, isAll) => ensure(lists, isAll ? "conjunction" : "disjunction", listFormat).format(words),
  };
}
