// Values in a few words: for a folded part, for what a control cannot show, and for what a value was.
import type { Field } from "../../form/api.js";
import { isContainer, isObject, toText, type Json } from "../../json/value.js";
import type { Change } from "./changes.js";
import { inDocumentOrder, isInSecret, isSet } from "./tree.js";

const MOST_SHOWN = 6;
const LONGEST = 80;
const HIDDEN = "•••";

const shorten = (text: string): string => (text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text);

/** The name of a value that a control shows as nothing at all. */
function blankName(value: Json | undefined, { context: { say } }: Field): string | undefined {
  if (value === null) return "null";
  if (value === "") return say("editor.emptyText");
  if (Array.isArray(value)) return value.length ? undefined : say("editor.emptyList");
  return isObject(value) && !Object.keys(value).length ? say("editor.emptyObject") : undefined;
}

function glimpse(field: Field): string {
  const { value, key, rowTitle } = field;
  const text = isInSecret(field) ? HIDDEN : isContainer(value) ? rowTitle : toText(value) || '""';
  return shorten(typeof key === "number" ? text : text ? `${key}: ${text}` : `${key}`);
}

/** The first few children that have a value. The others are not asked for their widgets, which is costly. */
function firstSet(field: Field): Field[] {
  const found: Field[] = [];
  for (const child of inDocumentOrder(field, field.children)) {
    if (isSet(child) && !child.traits.isHidden) found.push(child);
    if (found.length === MOST_SHOWN) break;
  }
  return found;
}

/** What is in a part. While it is unfolded, only what its lines do not tell. */
export function previewOf(field: Field, isOpen: boolean): string {
  const { value, context } = field;
  if (value === undefined) return field.parent ? context.say("editor.notSet") : "";
  const blank = blankName(value, field);
  if (blank) return blank;
  const count = Array.isArray(value) ? context.say("editor.items", { count: value.length }) : "";
  if (isOpen) return count;
  const glimpses = firstSet(field).map(glimpse).filter(Boolean);
  return [count, glimpses.join(", ")].filter(Boolean).join(": ");
}

/** What a control leaves unclear: an empty box may be no value, empty text or null, and an unticked one no or nothing. */
export function stateOf(field: Field): string {
  const { value, context, options } = field;
  if (field.kind === "boolean" && !options && value !== null)
    return value === undefined ? context.say("editor.notSet") : toText(value);
  // A key without a value is not in the data.
  if (field.role === "entry" && value === undefined && !field.text) return context.say("editor.notSet");
  return options && field.kind !== "array" ? "" : (blankName(value, field) ?? "");
}

export function describeChange(change: Change | undefined, field: Field): string {
  if (!change) return "";
  const { say } = field.context;
  const { before, isOwn, lostItems, isReordered } = change;
  // One whose text cannot be read is being mended, and not removed.
  const lostKeys = (change.lostKeys ?? []).filter((key) => !field.children.some((one) => one.key === key && one.text));
  if (lostKeys.length) return say("editor.lostKeys", { keys: lostKeys.join(", ") });
  if (lostItems) return say("editor.lostItems", { count: lostItems });
  if (isReordered) return say("editor.reordered");
  if (!isOwn) return "";
  if (before === undefined) return field.context.isNew ? "" : say("editor.new");
  if (isInSecret(field)) return say("editor.changed");
  // What a part held may include secrets, so it is only counted or named.
  const held = Array.isArray(before)
    ? say("editor.items", { count: before.length })
    : isObject(before)
      ? `{${Object.keys(before).join(", ")}}`
      : toText(before);
  return say("editor.was", { value: shorten(before === "" ? '""' : held) });
}
