// The widget for a field. It never depends on what is being typed.
import { getOwn, isContainer, isContainerType, isEqual, isString, toText, type Json } from "../../json/value.js";
import { formats } from "../../schema/formats.js";
import { encodingOf } from "../../text/encodings.js";
import { hasLineBreak } from "../../text/lines.js";
import type { ValueNode } from "../state/node.js";

const MAX_RADIOS = 4;
const MAX_CHECKBOXES = 40;
/** Text, or a limit on it, beyond this many characters gets a textarea. */
const LONG_TEXT = 120;
const LONG_LIMIT = 256;

/** A widget, and whether its native control would show a text as it is, rather than trim or drop it. */
interface NativeControl {
  widget: string;
  shows?(text: string, node: ValueNode): boolean;
}

const isVisibleAscii = (text: string) => /^[!-~]*$/.test(text);
const isDate = (text: string) => formats.date!(text) && !text.startsWith("0000");
const CLOCK = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?(?:\.\d+)?(z|[+-]\d\d:\d\d)?$/i;

/** Whether a text has a time from `start` on. One without an offset is a time only where it may be valid. */
function hasTime(text: string, start: number, { shape, model }: ValueNode): boolean {
  const parts = CLOCK.exec(text.slice(start));
  return !!parts && (!!parts[1] || shape.accepts(text) || model.features.some((feature) => feature.accepts));
}

const BY_FORMAT: Record<string, NativeControl> = {
  email: { widget: "email", shows: isVisibleAscii },
  uri: { widget: "url", shows: isVisibleAscii },
  url: { widget: "url", shows: isVisibleAscii },
  color: { widget: "color", shows: (text) => /^#[\da-f]{6}$/i.test(text) },
  date: { widget: "date", shows: isDate },
  time: { widget: "time", shows: (text, node) => hasTime(text, 0, node) },
  "date-time": {
    widget: "datetime",
    shows: (text, node) => isDate(text.slice(0, 10)) && text[10] === "T" && hasTime(text, 11, node),
  },
  textarea: { widget: "textarea" },
};

const BY_KIND = { boolean: "checkbox", object: "object", null: "fixed", number: "number", integer: "number" };

/** Whether the schema asks for text not to be shown. */
export const isSecretText = ({ shape }: ValueNode): boolean =>
  shape.keyword("writeOnly") === true || shape.keyword("format") === "password";

function stringWidget(node: ValueNode): string {
  const { shape } = node;
  const { assigned } = node.content;
  const text = isContainer(assigned) ? "" : toText((assigned as Json) ?? undefined);
  const format = shape.keyword("format");
  if (encodingOf(shape) && format !== "password") return "bytes";
  if (isSecretText(node)) return "password";
  if (hasLineBreak(text)) return "textarea";
  const native = getOwn<NativeControl>(BY_FORMAT, `${format}`);
  if (native) return !text || (native.shows?.(text, node) ?? true) ? native.widget : "text";
  const isProse = Number(shape.keyword("maxLength")) > LONG_LIMIT && !isString(shape.keyword("pattern"));
  return isProse || text.length > LONG_TEXT ? "textarea" : "text";
}

function choiceWidget(node: ValueNode): string | undefined {
  const { shape, content } = node;
  const { options } = shape;
  if (!options) return;
  const assigned = content.assigned as Json | undefined;
  const mustBeTicked = options.length === 1 && options[0]!.value === true;
  if (mustBeTicked && !shape.isFixed && !shape.settings.options) return "checkbox";
  // A loaded object or list where a scalar was listed needs its own controls to be seen at all.
  if (isContainer(assigned) && !options.some(({ value }) => isContainer(value))) return;
  if (shape.isFixed && isEqual(options[0]!.value, isContainer(assigned) ? node.value : assigned)) return "fixed";
  const isFew = options.length > 1 && options.length <= MAX_RADIOS;
  return isFew && shape.isMentioned && !node.parent!.isRow && shape.isRequired ? "radios" : "select";
}

function listWidget(node: ValueNode): string {
  const { shape, content } = node;
  const isSet = (shape.keyword("uniqueItems") === true || !!shape.settings.options) && !node.schemas.rules.tupleLength;
  const item = isSet ? node.items.sample.shape : undefined;
  // Listed values may be only one of the things that an item can be.
  const hasOthers = item && !item.settings.options && (item.pickers.length > 0 || item.description.isSwitched);
  const options = hasOthers ? undefined : item?.options;
  if (!options || options.length > MAX_CHECKBOXES) return "list";
  const rows: ValueNode[] = Array.isArray(content.assigned) ? content.assigned : [];
  return rows.some((row) => isContainer(row.content.current.held)) ? "list" : "checkboxes";
}

function defaultWidget(node: ValueNode): string {
  const { kind, settings } = node.shape;
  // Only a list has a button to put that caption on.
  if (kind === "array" && settings.addLabel) return "list";
  return (
    choiceWidget(node) ?? (kind === "array" ? listWidget(node) : kind === "string" ? stringWidget(node) : BY_KIND[kind])
  );
}

/** The widget that a field names, unless that draws children and the value has none to draw, or the wrong kind. */
export function widgetFor(node: ValueNode): string {
  const { shape, content } = node;
  const isMisfit = () => content.isFilled && !(isContainerType(shape.kind) && shape.types.includes(shape.kind));
  const { widget } = shape.settings;
  return widget === undefined || (shape.namedWidget?.isGroup && isMisfit()) ? defaultWidget(node) : widget;
}
