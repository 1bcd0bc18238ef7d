// The lowest level of change: putting content into fields. No data rule is applied here.
import { getOwn, isEqual, isObject, type Json } from "../json/value.js";
import { Field, OBJECT, type Content, type Origin } from "./field.js";

/** Replaces what a field holds, and keeps what is derived from that in step. */
export function put(field: Field, content: Content, origin: Origin = "given"): void {
  const { model, parent, hasContent } = field;
  field.content.value = content;
  field.origin.value = origin;
  if (Array.isArray(content)) content.forEach((row: Field, index) => (row.key.value = index));
  if (hasContent.current === (content !== undefined)) return;
  hasContent.value = content !== undefined;
  if (!parent || field.isRow) return;
  if (!field.rank.current) field.rank.value = ++model.lastRank;
  parent.membership.value = {};
}

/** The same for content that was not typed, which takes the place of any typed text. */
export function give(field: Field, content: Content, origin?: Origin): void {
  put(field, content, origin);
  field.given.value = content;
  field.draft.value = undefined;
  field.pickedType.value = undefined;
}

export function setExtra(field: Field, isExtra: boolean): void {
  if (field.isExtra.current === isExtra) return;
  field.isExtra.value = isExtra;
  field.parent!.roster.value = {};
}

/** Keeps an empty field on the control that it shows now. */
export function pinType(field: Field): void {
  const { shape, hasContent } = field;
  if (!hasContent.current && !shape.options) field.pickedType.value = shape.kind;
}

/** Drops a field's picks, what it set aside, and the members that `value` does not have. */
function forget(field: Field, value: Json | undefined): void {
  field.picks.value = undefined;
  if (field.shelf.current[0]) field.shelf.value = [];
  field.spares.current.forEach((spare) => write(spare, undefined));
  for (const member of field.born.slice()) {
    const key = member.key.current as string | undefined;
    member.keyDraft.value = undefined;
    if (key !== undefined && isObject(value) && getOwn(value, key) !== undefined && field.member(key) === member)
      continue;
    write(member, undefined);
    setExtra(member, false);
  }
}

/** Makes a field hold exactly `value`, reusing the fields below it so that their controls stay on the page. */
export function write(field: Field, value: Json | undefined, origin?: Origin): void {
  const { model, content, draft } = field;
  // Before its members, which are only looked at once it is on the form.
  model.review(field);
  // A default goes into the branch that is shown, and leaves alone what was set aside.
  if (!origin) forget(field, value);
  if (Array.isArray(value)) {
    const rows = value.map((_, index) => field.rows[index] ?? new Field(model, field, index));
    give(field, rows, origin);
    // It is through the template that an option withdrawn from the items is noticed.
    model.review(field.template);
    rows.forEach((row, index) => write(row, value[index], origin));
  } else if (isObject(value)) {
    give(field, OBJECT, origin);
    for (const [key, child] of Object.entries(value)) {
      const member = field.member(key);
      member.rank.value = ++model.lastRank;
      write(member, child, origin);
    }
    field.membership.value = {};
  } else if (draft.current && !draft.current.fault && isEqual(content.current as Json, value)) {
    // A host that writes back what was just typed must not turn "1." into "1".
    put(field, value, origin);
  } else give(field, value, origin);
  model.protect(field);
}
