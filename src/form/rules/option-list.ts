// The options that `enum` and `const` give, with labels that a person can tell apart.
import { getOwn, isObject, isString, toText, type Json } from "../../json/value.js";
import type { Schema } from "../../schema/schema.js";
import { plainText } from "../../text/markdown-plain.js";
import type { Wording } from "../../text/wording.js";
import type { Option } from "../x-form.js";
import type { Description } from "./description.js";

/** The members that can stand for an object, the most telling first. */
const NAME_KEYS = ["title", "label", "name", "displayName", "text", "id"];

/** What a keyword such as `enumNames` says of each value. It is a list in the order of `enum`, or an object by value. */
function notesIn(schemas: Schema[], keyword: string): Map<Json, Json> | undefined {
  let found: Map<Json, Json> | undefined;
  for (const { source, values } of schemas) {
    const notes = source[keyword];
    if (notes === undefined) continue;
    values?.forEach((value, index) => {
      const note = getOwn(notes, isObject(notes) ? toText(value) : `${index}`);
      if (note) (found ??= new Map()).set(value, note);
    });
  }
  return found;
}

function ownLabel(value: Json, wording: Wording): string {
  if (value === null) return wording.say("nullType");
  const names = isObject(value) ? NAME_KEYS.map((key) => getOwn(value, key)) : [];
  return toText(names.find((name) => name !== "" && (isString(name) || typeof name === "number")) ?? value);
}

export function listOptions({ values = [], schemas }: Description, wording: Wording): Option[] {
  const names = notesIn(schemas, "enumNames");
  const plain = notesIn(schemas, "enumDescriptions");
  const marked = notesIn(schemas, "markdownEnumDescriptions");
  const options = values.map((value) => ({
    value,
    label: names?.has(value) ? toText(names.get(value)) : ownLabel(value, wording),
  }));
  const counts = new Map<string, number>();
  for (const { label } of options) counts.set(label, (counts.get(label) ?? 0) + 1);
  return options.map(({ value, label }) => {
    if (counts.get(label) !== 1) label = names?.has(value) ? `${label} (${toText(value)})` : JSON.stringify(value);
    const hint = plain?.get(value) ?? (marked?.has(value) && plainText(toText(marked.get(value))));
    return isString(hint) ? { value, label, hint } : { value, label };
  });
}
