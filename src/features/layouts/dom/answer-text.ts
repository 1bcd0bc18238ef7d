// A field's answer in words, for a summary or a read-only form.
import { lineageOf, type Page } from "../../../dom/page.js";
import type { Field } from "../../../form/api.js";
import { isContainerType } from "../../../json/value.js";
import { guard } from "../../../reactive/events.js";

const isSecret = (field: Field): boolean =>
  !!field.traits.isSecret || field.keyword("format") === "password" || field.keyword("writeOnly") === true;

const holdsSecret = (field: Field): boolean =>
  field.value !== undefined && (isSecret(field) || field.children.some(holdsSecret));

/** A secret is never written out. */
export function answerOf(field: Field, page: Page): string {
  const widget = page.tables.widgets[field.widget];
  const text = field.value !== undefined && (guard(() => widget?.answer?.(page.handle(field))) ?? field.answer);
  if (!text) return page.say("notAnswered");
  return holdsSecret(field) || lineageOf(field).some(isSecret) ? "••••••••" : text;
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
