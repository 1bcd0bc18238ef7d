// A part of the document as JSON text, and back.
import type { Field } from "../../form/api.js";
import { FormloomError } from "../../json/error.js";
import { parseJson } from "../../json/parse.js";
import { isContainer, isObject, isString, toObject, type Json } from "../../json/value.js";
import { readNumber } from "../../text/numbers.js";

/** Why a text was not taken. `problem` is the key of its message. */
export interface Mistake {
  problem: string;
  line?: number;
  /** What was found there. */
  text?: string;
  /** The parser's own words, which are English. */
  detail?: string;
}

/** The secrets that a text has stand-ins for, by stand-in. */
export type Secrets = Map<string, Json>;

/** In valid JSON: a comment, a string with any colon after it, a number, or a brace. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|("(?:[^"\\]|\\.)*")(\s*:)?|(-?\d[\d.eE+-]*)|[{}]/g;

function mapValues(value: Json, change: (child: Json, key: string) => Json): Json {
  if (Array.isArray(value)) return value.map((item, index) => change(item, `${index}`));
  return isObject(value) ? toObject(Object.keys(value).map((key) => [key, change(value[key]!, key)])) : value;
}

function withoutSecrets(value: Json, field: Field | undefined, secrets: Secrets): Json {
  if (field?.isSecret) {
    const standIn = field.context.say("editor.secret", { number: secrets.size + 1 });
    secrets.set(standIn, JSON.parse(JSON.stringify(value)) as Json);
    return standIn;
  }
  if (!isContainer(value)) return value;
  const children = new Map(field?.children.map((child) => [`${child.key}`, child]));
  return mapValues(value, (child, key) => withoutSecrets(child, children.get(key), secrets));
}

const withSecrets = (value: Json, secrets: Secrets): Json =>
  isString(value) && secrets.has(value)
    ? secrets.get(value)!
    : mapValues(value, (child) => withSecrets(child, secrets));

/** A field's value, with a numbered stand-in for each secret, which can be moved about like the value itself. */
export function writeText(field: Field): { text: string; secrets: Secrets } {
  const secrets: Secrets = new Map();
  const { value } = field;
  return { text: value === undefined ? "" : JSON.stringify(withoutSecrets(value, field, secrets), null, 2), secrets };
}

/** What a parser would take in silence, and lose: the first of two keys, or the last digits of a long number. */
function findLoss(text: string): Mistake | undefined {
  const keysOfOpenObjects: Set<string>[] = [];
  for (const { 0: token, 1: string, 2: colon, 3: number, index } of text.matchAll(TOKEN)) {
    const mistake = (problem: string, found: string) => ({
      problem,
      text: found,
      line: text.slice(0, index).split("\n").length,
    });
    if (token === "{") keysOfOpenObjects.push(new Set());
    else if (token === "}") keysOfOpenObjects.pop();
    else if (number && !("value" in readNumber(number, "en"))) return mistake("editor.inexact", number);
    else if (colon) {
      const [keys, key] = [keysOfOpenObjects.at(-1)!, JSON.parse(string!) as string];
      if (keys.has(key)) return mistake("editor.twice", string!);
      keys.add(key);
    }
  }
}

/** Sets a field from text. With a mistake it changes nothing, and says why. Empty text clears the field. */
export function applyText(field: Field, text: string, secrets: Secrets): Mistake | undefined {
  try {
    const value = text.trim() ? parseJson(text) : undefined;
    const loss = findLoss(text);
    if (loss) return loss;
    field.setValue(value === undefined || !secrets.size ? value : withSecrets(value, secrets));
  } catch (error) {
    if (!(error instanceof FormloomError)) throw error;
    const { line, message } = error;
    const detail = /expected .*(?=\))/s.exec(message)?.[0] ?? message;
    return { problem: line ? "editor.notJson" : "editor.refused", line, detail };
  }
}
