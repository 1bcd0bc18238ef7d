// Display properties as `x-form` texts: languages, substitutions, lookups and links.
import { getOwn, isEqual, isString, type Json } from "../../json/value.js";
import type { Condition, ConditionalText, Text } from "../../library/types.js";
import { Budget, expectDepth } from "../bounds.js";
import { allOf, anyOf, not } from "../conditions.js";
import { literal } from "../write.js";
import { keysOfName, pathOf } from "./conditions.js";
import { FORMATS } from "./functions.js";
import { parseMessage, type Argument, type Message } from "./message-format.js";
import { isLanguage, placeOf, stringOf, type Instance, type Service } from "./service.js";

/** Where a text is: its service and page, and the values that it may name besides answers. */
export interface Setting {
  service: Service;
  page: Instance;
  values?: Record<string, Text | undefined>;
}

type Piece = Text | ConditionalText;

/** A placeholder or an escape, which are passed over, or else a link or emphasis. None reads far for its end. */
const INLINE_MARKUP = /\{\{[^{}]*\}\}|\\.|\[([^[\]]+)\]\([^()]*\)|(\*\*?|~~|\b__?)(\S(?:.{0,500}?\S)??)\2/g;
const LOOKUP = /\[%([^%]*)%\]/g;

/** Joins texts, as one string where they all are strings. */
export function join(...pieces: (Piece | undefined)[]): Text {
  const joined: Piece[] = [];
  for (const piece of pieces.flat())
    if (isString(piece) && isString(joined.at(-1))) joined.push(`${joined.pop()}${piece}`);
    else if (piece) joined.push(piece);
  const [first = ""] = joined;
  return joined[1] || (!isString(first) && "when" in first) ? joined : (first as Text);
}

/** Changes every string of a text. */
export function mapText(text: Piece, change: (words: string) => string): Text {
  if (isString(text)) return change(text);
  if (Array.isArray(text)) return text.map((piece: Piece) => mapText(piece, change));
  const entries = Object.entries(text).map(([key, inner]) => [key, key === "when" ? inner : mapText(inner, change)]);
  return Object.fromEntries(entries);
}

/** The target of a link to a page, which the form then has to contain. Anything else stays as it is. */
export function linkTo(target: string, service: Service): string {
  const id = stringOf(service.find(target)?._type).startsWith("page.") ? target : service.urls.get(target);
  if (!id) return target;
  service.linked.add(id);
  return `#${encodeURIComponent(id)}`;
}

/** Translates the texts of one instance into one language. */
class Translator {
  /** A lookup can hold others, so a few short strings can stand for a vast one. */
  readonly #lookedUp = new Budget(200_000, "characters from lookups in one text");

  constructor(
    private readonly owner: Instance,
    private readonly setting: Setting,
    private readonly language: string,
  ) {}

  translate(key: string): Text {
    const { service } = this.setting;
    const source = this.#lookUp(this.#read(this.owner, key) ?? "", [])
      .replace(/\r\n?/g, "\n")
      .replace(/(?<=\]\()\/[^\s()]*(?=\))/g, (url) => linkTo(url, service))
      .replace(/(?<![\w\]])\[#(\w+)\](?!\()/g, "{param@$1}");
    const message = parseMessage(source);
    if (!message)
      service.warn(this.owner, `The braces in "${key}" are not valid MessageFormat, and are shown as they are.`);
    return message ? this.#message(message) : literal(source);
  }

  #read(instance: Instance | undefined, key: string): string | undefined {
    const value = getOwn(instance, `${key}:${this.language}`) || getOwn(instance, key);
    return value === undefined ? value : stringOf(value);
  }

  /** `trail` holds the lookups that led here, so that one that names itself ends. */
  #lookUp(source: string, trail: string[]): string {
    const { service } = this.setting;
    const find = (name: string) => {
      const [id = "", key = "value"] = name.replace(/^url:/, "").split("#");
      if (name.startsWith("url:")) return service.find(id) && linkTo(id, service);
      return this.#read(service.find(id), key);
    };
    return source.replace(LOOKUP, (_, written: string) => {
      expectDepth(trail.length, placeOf(this.owner));
      const names = written.trim();
      const found = trail.includes(names)
        ? undefined
        : names
            .split("||")
            .map((name) => find(name.trim()))
            .find(isString);
      this.#lookedUp.spend(found?.length ?? 0, placeOf(this.owner));
      if (found === undefined) service.warn(this.owner, `The lookup of "${names}" finds nothing.`);
      return this.#lookUp(found ?? "", [...trail, names]);
    });
  }

  #message(message: Message, count?: Text): Text {
    const fill = (words: string) => (count ? words.split(/(#)/).map((one) => (one === "#" ? count : one)) : [words]);
    return join(message.flatMap((part) => (isString(part) ? fill(literal(part)) : [this.#argument(part)])).flat());
  }

  #argument({ name: fullName, format, cases }: Argument): Text {
    const { service, page, values } = this.setting;
    const [name = "", scope = "input"] = fullName.split("@").reverse();
    const known = scope === "page" ? literal(this.#read(page, name) ?? "") : getOwn<Text>(values, name);
    if (known !== undefined || scope !== "input") {
      if (!cases[0] && scope === "param") return "{{|rowNumber}}";
      if (known === undefined) service.warn(this.owner, `"${fullName}" has no value outside a server.`);
      const chosen = cases.find(([key]) => key.replace(/^=/, "") === known) ?? cases.find(([key]) => key === "other");
      return chosen ? this.#message(chosen[1], format === "select" ? undefined : known) : (known ?? "");
    }
    const path = pathOf(name);
    if (cases[0]) return this.#cases(path, format !== "select", cases);
    const control = service.controls.get(keysOfName(name).pop()!);
    // Only the formatter `number` groups digits. Without it they may be a telephone or reference number.
    if (!format && control?._type === "number") return `{{${path}|digits}}`;
    const isPartDate = ["month-year", "day-month"].includes(stringOf(control?.dateType));
    const formatter = format ?? (isPartDate ? "date" : "");
    if (FORMATS.includes(formatter)) return `{{${path}|${formatter}:${this.language}}}`;
    if (format && format !== "number") service.warn(this.owner, `The formatter "${format}" is unknown.`);
    return `{{${path}}}`;
  }

  #cases(path: string, isPlural: boolean, cases: Argument["cases"]): Text {
    const test = (key: string): Condition => {
      const value = !isPlural ? key : key === "one" ? "1" : key.replace(/^=/, "");
      if (value === "undefined") return { path, present: false };
      if (/^-?[\d.]+$/.test(value) && Number.isFinite(Number(value))) return { path, in: [value, Number(value)] };
      if (isPlural) this.setting.service.warn(this.owner, `The plural form "${key}" gives way to "other".`);
      return { path, equals: value };
    };
    const named = cases.map(([key]) => key).filter((key) => key !== "other");
    const whenOf = (key: string) =>
      key === "other"
        ? not(anyOf(named.map(test)))
        : allOf(test(key), !(isPlural && key === "one" && named.includes("=1")));
    const count = isPlural ? `{{${path}}}` : undefined;
    return cases.map(([key, message]) => ({ when: whenOf(key), text: this.#message(message, count) }));
  }
}

/** A display property as Markdown, in each language that it differs in. Undefined if it is missing or empty. */
export function markdownOf(owner: Instance | undefined, key: string, setting: Setting): Text | undefined {
  if (!owner) return;
  const { language, languages } = setting.service;
  const suffixes = Object.keys(owner).flatMap((name) => (name.startsWith(`${key}:`) ? name.slice(key.length + 1) : []));
  // A lookup or a formatter can differ by language where the text itself does not.
  const others = [...suffixes, ...languages, "cy"];
  const translate = (one: string) => new Translator(owner, setting, one).translate(key);
  const standard = translate(language);
  const differing = [...new Set(others)]
    .map((one) => [one, translate(one)] as const)
    .filter(([one, text]) => !isEqual(text as Json, standard as Json) && isLanguage(one));
  return differing[0] ? { [language]: standard, ...Object.fromEntries(differing) } : standard || undefined;
}

/** The same for a label or a heading, which is plain text here. */
export function plainOf(owner: Instance | undefined, key: string, setting: Setting): Text | undefined {
  const flatten = (words: string) => {
    const plain = words.replace(
      INLINE_MARKUP,
      (whole, link?: string, _mark?: string, stressed?: string) => link ?? stressed ?? whole,
    );
    if (plain !== words)
      setting.service.warn(owner!, `"${key}" is shown as plain text, without its links and emphasis.`);
    return plain.replace(/\\([!-/:-@[-`{-~])/g, "$1");
  };
  const text = markdownOf(owner, key, setting);
  return text && mapText(text, flatten);
}

/** A control's `label` or `legend`, whichever it has. */
export function labelOf(control: Instance, setting: Setting): Text | undefined {
  const keys = ["text", "textarea", "email", "number"].includes(stringOf(control._type))
    ? ["label", "legend"]
    : ["legend", "label"];
  return plainOf(control, keys[0]!, setting) ?? plainOf(control, keys[1]!, setting);
}

/** What the summary calls a control, if not by its label. */
export const summaryLabelOf = (control: Instance, setting: Setting): Text | undefined =>
  plainOf(control, "legendSummary", setting) ?? plainOf(control, "labelSummary", setting);
