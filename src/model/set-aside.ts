// What stops applying is set aside, not lost: it leaves the data, and returns when it applies again.
import { hasType, isEqual, type Json } from "../json/value.js";
import { allowedTypes } from "../schema/outline.js";
import { ask } from "./consult.js";
import { fillNew } from "./defaults.js";
import { Field, OBJECT, type Content, type Draft, type Origin } from "./field.js";
import { snapshot } from "./live-value.js";
import { ensureParents, prune } from "./presence.js";
import { give, put, setExtra, write } from "./write.js";
import type { Option } from "./x-form.js";

/** Content that is out of the data for now. */
export interface SetAside {
  content: Content;
  value: Json | undefined;
  origin: Origin;
  draft: Draft | undefined;
  /** The subschemas, branch or type that it was entered under. */
  owners: unknown[];
  /** Whether its control could not hold it even then, as with a loaded value of the wrong type. */
  isMisfit: boolean;
}

/** How a field stood when it was last looked at. The data rules act on changes to this, never on the state itself. */
export interface Standing {
  applies: boolean;
  /** The subschemas that describe it. */
  owners: unknown[];
  isDescribed: boolean;
  types: string[] | undefined;
  options: Option[] | undefined;
}

export function standingOf({ shape, rules, key }: Field): Standing {
  const { applies, options, mentions } = shape;
  return {
    applies,
    options,
    owners: rules.roots.value.map(({ schema }) => schema),
    isDescribed: mentions.some(({ schema }) => schema.properties.has(key.current as string)),
    types: allowedTypes(rules.applied.items.filter(({ ownFork }) => !ownFork).map(({ schema }) => schema)),
  };
}

const overlap = (a: unknown[], b: unknown[]) => a.some((one) => b.includes(one));

/** Whether the field's control can hold a value at all, valid or not. */
const offers = ({ types, options }: Standing, value: Json | undefined): boolean =>
  value === undefined ||
  ((types?.some((type) => hasType(value, type === "integer" ? "number" : type)) ?? true) &&
    (options?.some((option) => isEqual(option.value, value)) ?? true));

export function setAside(field: Field, owners: unknown[]): void {
  const { origin, content, draft } = field;
  // An emptied field is remembered too, or its default would come back.
  if (content.current === undefined && !field.isTouched.current) return;
  const value = snapshot(field);
  const isMisfit = !offers(field.standing!, value);
  const entry = { content: content.current, value, draft: draft.current, origin: origin.current, owners, isMisfit };
  field.shelf.value = [entry, ...field.shelf.current];
  field.isTouched.value = false;
  give(field, undefined);
}

export function restore(field: Field, entry: SetAside): void {
  const remaining = field.shelf.current.filter((other) => other !== entry);
  field.shelf.value = remaining;
  give(field, entry.content, entry.origin);
  field.draft.value = entry.draft;
  field.isTouched.value = entry.content === undefined;
  if (entry.content !== undefined && entry.origin === "given") ensureParents(field);
  // Its members slept while it was away, and the rules may have changed.
  field.model.forEach((below) => field.model.review(below), field);
}

/**
 * Settles what a field holds now that it is under new owners: first what it last held under them, then a value of a
 * person's that they accept. False if there is neither, and it may start afresh.
 */
export function moveUnder(
  field: Field,
  before: unknown[],
  owners: unknown[],
  accepts: (value: Json) => boolean,
): boolean {
  const standing = standingOf(field);
  const isOwn = (entry: SetAside) => overlap(entry.owners, owners) && (entry.isMisfit || offers(standing, entry.value));
  const carries = ({ content, value, origin }: Pick<SetAside, "content" | "value" | "origin">) =>
    // The members of an object each decide for themselves.
    content === OBJECT && !standing.options
      ? field.shape.types.includes("object")
      : value !== undefined && origin === "given" && offers(standing, value) && accepts(value);
  const own = field.shelf.current.find(isOwn);
  const hasOwn = own && (own.content !== undefined || own.draft?.fault);
  const current = { content: field.content.current, value: field.value, origin: field.origin.current };
  if ((!hasOwn || own.content === current.content) && carries(current)) return true;
  const entry = hasOwn ? own : (field.shelf.current.find(carries) ?? own);
  setAside(field, before);
  if (entry) restore(field, entry);
  return !!entry;
}

/** Takes the rows whose option or type was withdrawn out of a list, and puts back those that fit again. */
function reviewRows(template: Field, before: Standing, now: Standing): void {
  const list = template.parent!;
  const { model } = template;
  const shelf = template.shelf.current;
  const gone = list.rows.filter(({ value }) => offers(before, value) && !offers(now, value));
  const back = shelf.filter(({ value }) => offers(now, value));
  if (!gone[0] && !back[0]) return;
  const entries = gone.map((row) => ({ value: snapshot(row) }) as SetAside);
  template.shelf.value = [...shelf.filter((entry) => !back.includes(entry)), ...entries];
  const rows = list.rows.filter((row) => !gone.includes(row));
  for (const { value } of back) {
    if (rows.some((row) => isEqual(row.value, value))) continue;
    write(rows[rows.push(new Field(model, list, rows.length)) - 1]!, value);
  }
  put(list, rows);
  ensureParents(list);
  prune(list);
}

/** Whether a field is part of the form as it is now, and not inside something hidden, removed or of another type. */
export function isLive(field: Field): boolean {
  const { parent, key } = field;
  if (!parent) return true;
  const isHeld = field.isRow
    ? key.current === Infinity || field.isPresent || parent.spares.current.includes(field)
    : parent.shape.kind === "object" && (key.current === undefined || parent.member(key.current as string) === field);
  return isHeld && parent.shape.isVisible && isLive(parent);
}

/** Applies the data rules to a field whose standing may have changed. If `isPassive`, it only takes note. */
export function review(field: Field, isPassive: boolean): void {
  if (!isLive(field) && field.model.isEditing) return;
  const now = standingOf(field);
  respond(field, field.standing!, now, isPassive);
  field.standing = now;
}

function respond(field: Field, before: Standing, now: Standing, isPassive: boolean): void {
  const { parent, shape } = field;
  if (!parent) return;
  if (field.isRow) return field.key.current === Infinity && !isPassive ? reviewRows(field, before, now) : undefined;
  const hadContent = field.hasContent.current;
  if (!isPassive) {
    const { value } = field;
    // A value that nothing described was never on offer: it stays, and is reported.
    const isWithdrawn = !!before.owners[0] && offers(before, value) && !offers(now, value);
    const hasNewOwners = !!before.owners[0] && !!now.owners[0] && !overlap(before.owners, now.owners);
    const hasAppeared = now.applies && !before.applies;
    const canReturn =
      value === undefined &&
      !field.isTouched.current &&
      field.shelf.current.some((entry) => !offers(before, entry.value));
    const isEntryBack =
      !now.applies &&
      field.shelf.current.some(({ owners }) => overlap(owners, now.owners) && !overlap(owners, before.owners));
    if (before.applies ? !now.applies && before.isDescribed : before.owners[0] && !now.owners[0])
      setAside(field, before.owners);
    else if (
      hasAppeared ? !hadContent : isEntryBack || (shape.isVisible && (isWithdrawn || hasNewOwners || canReturn))
    ) {
      const isFilled = moveUnder(field, before.owners, now.owners, (candidate) => shape.accepts(candidate));
      const isFixed = now.options?.length === 1 && !ask(field.model, () => shape.form.options);
      if (!isFilled && now.applies && parent.hasContent.current && (hasAppeared || hasNewOwners || isFixed))
        fillNew(field);
    }
  }
  if (now.applies) setExtra(field, false);
  else if (field.hasContent.current) setExtra(field, true);
  else if (hadContent) setExtra(field, false);
  if (hadContent && !field.hasContent.current) field.model.emptied.add(parent);
}
