// The members that no Control names. JSON Forms does not draw them, and keeps their values.
import { getOwn, isObject, toList, type JsonObject } from "../../json/value.js";
import type { FieldNode } from "../../library/types.js";
import { addSettings, keysOf, keywordOf, partsOf } from "../settings.js";
import { joinKeys } from "../write.js";
import type { Job } from "./job.js";

const DESCRIBE_MEMBERS = ["properties", "patternProperties", "additionalProperties", "unevaluatedProperties"];

/** Keeps loaded keys that the schema does not list out of sight too, where one subschema lists all the members. */
function hideUnlisted(schemas: JsonObject[], parts: JsonObject[]): void {
  const describing = (part: JsonObject) => DESCRIBE_MEMBERS.filter((keyword) => keyword in part);
  const [only, ...others] = parts.filter((part) => describing(part).length);
  if (!only || others.length || !schemas.includes(only) || describing(only).join() !== "properties") return;
  // A required key that is not listed has to be entered somewhere.
  if (parts.some(({ required }) => toList(required).some((key) => getOwn(only.properties, `${key}`) === undefined)))
    return;
  only.additionalProperties = { "x-form": { show: false } };
  addSettings(only, { addable: false });
}

/** The references that keep them off the form. `named` holds the keys of each Control, from `schemas` down. */
export function unnamedNodes(schemas: JsonObject[], named: string[][], job: Job, above: string[] = []): FieldNode[] {
  const { document } = job;
  const parts = partsOf(document, schemas);
  const required = new Set(parts.flatMap((part) => toList(part.required)));
  const byKey = new Map<string, string[][]>(keysOf(document, schemas).map((key) => [key, []]));
  for (const [key, ...below] of named) byKey.get(key!)?.push(below);
  hideUnlisted(schemas, parts);

  return [...byKey].flatMap(([key, inside]): FieldNode | FieldNode[] => {
    if (inside.some((keys) => !keys.length)) return [];
    const member = parts.map(({ properties }) => getOwn(properties, key)).filter(isObject);
    if (inside.length) return unnamedNodes(member, inside, job, [...above, key]);
    const field = joinKeys([...above, key]);
    const has = (keyword: string) => keywordOf(document, member, keyword);
    if (!required.has(key) || has("readOnly")) return { field, show: false };
    // A new form fills it in. Being disabled, it is no error where loaded data lacks it.
    if (has("const") !== undefined || has("default") !== undefined) return { field, widget: "hidden", disabled: true };
    job.warn(
      document.placeOf(member[0] ?? schemas[0]!),
      `"${key}" can be required but no Control names it, so it is drawn last. If the host supplies it, mark it readOnly.`,
    );
    return [];
  });
}
