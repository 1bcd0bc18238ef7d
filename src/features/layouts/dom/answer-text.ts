// A field's answer in words, for a summary or a read-only form.
import { lineageOf } from "../../../dom/lineage.js";
import type { Page } from "../../../dom/page.js";
import type { Field } from "../../../form/api.js";
import { isContainerType } from "../../../json/value.js";
import { guard } from "../../../reactive/events.js";

const holdsSecret = (field: Field): boolean =>
  field.value !== undefined && (field.isSecret || field.children.some(holdsSecret));

/** What a field's widget says of its value. The rows of a list each have a widget of their own. */
function wordsOf(field: Field, page: Page): string {
  if (field.value === undefined) return "";
  const widget = page.tables.widgets[field.widget];
  const own = guard(() => widget?.answer?.(page.handle(field)));
  if (own !== undefined || field.kind !== "array" || !widget?.isGroup || field.options) return own ?? field.answer;
  return field.children.flatMap((row) => wordsOf(row, page) || []).join(", ");
}

/** A secret is never written out. */
export function answerOf(field: Field, page: Page): string {
  const text = wordsOf(field, page);
  if (!text) return page.say("notAnswered");
  return holdsSecret(field) || lineageOf(field).some(({ isSecret }) => isSecret) ? "••••••••" : text;
}

/** Whether a value is shown member by member or row by row. An absent object is not, since it may be endless. */
export function isNested(field: Field, page: Page): boolean {
  const { kind, parent } = field;
  const hasFields =
    kind === "object"
      ? field.value !== undefined || !parent
      : field.children.some((item) => item.value !== undefined && isContainerType(item.kind));
  const hasOptions = kind === "object" ? !!field.options : !!field.keyword("enum");
  return hasFields && !hasOptions && !page.tables.widgets[field.widget]?.answer;
}
