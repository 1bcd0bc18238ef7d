// What a new value starts with.
import { isObject, type Json } from "../json/value.js";
import { closure, memoize } from "../schema/outline.js";
import { sometimesApplied, type Schema } from "../schema/schema.js";
import { ask } from "./consult.js";
import { OBJECT, type Field } from "./field.js";
import { clearsToNull } from "./presence.js";
import { flush, STRUCTURE } from "./signals.js";
import { give, write } from "./write.js";

/** An optional object with more fields than this is left alone until a person opens it. */
const SMALL = 12;

/** Counts the fields that drawing a schema could bring, but no further than is needed to call it large. */
const weigh = memoize((root: Schema): number => {
  const pending = [root];
  let fields = 0;
  for (const schema of pending) {
    for (const part of closure(schema)) {
      fields += part.properties.size;
      // Branches can multiply without adding a field.
      if (fields > SMALL || pending.length > SMALL * SMALL) return Infinity;
      pending.push(...part.properties.values(), ...sometimesApplied(part).slice(0, SMALL));
    }
  }
  return fields;
});

/** Whether a field's schema is recursive, or too big to draw and fill unasked. */
export const isLarge = (field: Field): boolean => field.rules.roots.value.some(({ schema }) => weigh(schema) > SMALL);

/** Whether a field is described by the same subschema as one above it. */
export function isRepeated(field: Field): boolean {
  const own = field.rules.roots.value.map(({ schema }) => schema);
  return field.lineage.slice(1).some(({ rules }) => rules.roots.value.some(({ schema }) => own.includes(schema)));
}

/** The members that apply now. */
const describedMembers = (field: Field): Field[] =>
  field.rules.order.map((key) => field.member(key)).filter((member) => member.shape.applies);

function writeDefault(field: Field, origin: "default" | "implied", fits?: (value: Json) => boolean): boolean {
  const { shape, model } = field;
  const standard = model.options.defaults === "none" ? undefined : shape.keyword("default");
  const value = ask(model, (hooks) => hooks.startValue?.(field)) ?? standard;
  if (value === undefined || shape.keyword("deprecated") === true) return false;
  // Real schemas hold defaults that they themselves reject. An object may yet be completed by its members.
  if (isObject(value) ? !shape.types.includes("object") || isRepeated(field) : !shape.accepts(value)) return false;
  if (fits && !fits(value)) return false;
  write(field, value, origin);
  return true;
}

/** Gives a required field the value that its untouched control stands for. */
function writeBlank(field: Field, mayBeNull = true): void {
  const { shape } = field;
  const { options, pickers } = shape;
  // A choice between objects is an object even before its branch is picked.
  const kind = pickers[0]?.leaves.every(({ type }) => type === "object") ? "object" : shape.kind;
  if (options?.length === 1 && !ask(field.model, () => shape.form.options)) write(field, options[0]!.value, "implied");
  else if (mayBeNull && clearsToNull(field)) give(field, null, "implied");
  else if (options || ask(field.model, (hooks) => hooks.needsAnswer?.(field))) return;
  // Radios and a select can be left unanswered, which a checkbox cannot.
  else if (kind === "boolean" && !/radios|select/.test(`${shape.form.widget}`)) give(field, false, "implied");
  else if (kind === "array") give(field, [], "implied");
  else if (kind === "null") give(field, null, "implied");
  else if (kind === "object" && !(mayBeNull && shape.mentions[0] && isRepeated(field))) give(field, OBJECT, "implied");
}

/** Keeps an optional object for the sake of its defaults only if they make it complete. */
function tryOptionalObject(field: Field): void {
  const { kind, options, pickers } = field.shape;
  if (kind !== "object" || options || pickers[0] || field.shelf.current[0] || isLarge(field) || isRepeated(field))
    return;
  give(field, OBJECT, "default");
  fillMembers(field);
  const hasDefault = (one: Field): boolean =>
    one.contentType === "object" ? one.members.some(hasDefault) : one.origin.current === "default";
  const isComplete = field.shape.accepts(field.value!);
  if (!isComplete || !hasDefault(field)) write(field, undefined);
}

/** Fills a field that a person has just brought into being. `fits` is given when a branch or type was picked. */
export function fillNew(field: Field, fits?: (value: Json) => boolean): void {
  flush(STRUCTURE);
  if (!field.hasContent.current && !writeDefault(field, "default", fits)) {
    if (!fits && !field.shape.isRequired && !field.isExtra.current) return tryOptionalObject(field);
    writeBlank(field, !fits);
  }
  fillMembers(field);
}

function fillMembers(field: Field): void {
  flush(STRUCTURE);
  if (field.contentType !== "object") return;
  for (const member of describedMembers(field)) if (!member.isTouched.current && member.shape.applies) fillNew(member);
}

/** Completes an object that came into being because one of its members was filled in. */
export function fillRequired(field: Field): void {
  flush(STRUCTURE);
  for (const member of describedMembers(field)) {
    if (member.hasContent.current || member.isTouched.current || !member.shape.isRequired) continue;
    if (!writeDefault(member, "implied")) writeBlank(member);
    if (member.contentType === "object") fillRequired(member);
  }
}

/** Adds every default that loaded data lacks. */
export function fillMissing(field: Field): void {
  flush(STRUCTURE);
  if (!field.hasContent.current && !writeDefault(field, "default")) return tryOptionalObject(field);
  const children =
    field.contentType === "object" ? new Set([...describedMembers(field), ...field.members]) : field.rows;
  for (const child of children) fillMissing(child);
}
