import { getOwn, isContainer, isEqual, isString, toText, type Json } from "../json/value.js";
import { ask } from "../model/consult.js";
import type { Field } from "../model/field.js";
import { TIME_PARTS } from "../widgets/shared/time-control.js";

const BY_FORMAT = {
  email: "email",
  uri: "url",
  url: "url",
  password: "password",
  color: "color",
  date: "date",
  time: "time",
  "date-time": "datetime",
  textarea: "textarea",
};
const MAX_RADIOS = 4;
const MAX_CHECKBOXES = 40;
/** Text, or a limit on it, beyond this many characters gets a textarea. */
const LONG_TEXT = 120;
const LONG_LIMIT = 256;

/** Whether the native control of a type shows a value faithfully. */
function showsTime(type: string, value: string): boolean {
  const [, shown = "", , offset] = TIME_PARTS.exec(value) ?? [];
  const probe = Object.assign(document.createElement("input"), { type, value: shown });
  return !!probe.value && (type === "date") === !offset && !shown.includes(" ");
}

/** Whether a native control would show a loaded value as it is, rather than trim or drop it. */
function canShow(name: string, value: string): boolean {
  if (/date|time/.test(name)) return showsTime(name === "datetime" ? "datetime-local" : name, value);
  return name === "color" ? /^#[\da-f]{6}$/i.test(value) : !/email|url/.test(name) || /^[!-~]*$/.test(value);
}

function stringWidget({ shape, given }: Field): string {
  const text = isContainer(given.value) ? "" : toText((given.value as Json) ?? undefined);
  const named = getOwn<string>(
    BY_FORMAT,
    `${shape.keyword("writeOnly") === true ? "password" : shape.keyword("format")}`,
  );
  if (/[\r\n]/.test(text)) return "textarea";
  if (named) return !text || canShow(named, text) ? named : "text";
  const isProse = Number(shape.keyword("maxLength")) > LONG_LIMIT && !isString(shape.keyword("pattern"));
  return isProse || text.length > LONG_TEXT ? "textarea" : "text";
}

/** The widget for a field that names none. It never depends on what is being typed. */
export function defaultWidget(field: Field): string {
  const { shape } = field;
  const { kind, options } = shape;
  const hasOwnOptions = ask(field.model, () => shape.form.options);
  const given = field.given.value as Json | undefined;
  // Only a list has a button to put that caption on.
  if (kind === "array" && shape.form.addLabel) return "list";
  // A loaded object or list where a scalar was listed needs its own controls to be seen at all.
  if (options && (!isContainer(given) || options.some(({ value }) => isContainer(value)))) {
    if (options.length === 1 && !hasOwnOptions && isEqual(options[0]!.value, isContainer(given) ? field.value : given))
      return "fixed";
    const isFew = options[1] && options.length <= MAX_RADIOS;
    return isFew && shape.mentions[0] && !field.parent!.isRow && shape.isRequired ? "radios" : "select";
  }
  if (kind === "array") {
    const choices =
      (shape.keyword("uniqueItems") === true || hasOwnOptions) && !field.tupleLength && field.template.shape.options;
    const isFlat =
      !Array.isArray(given) || (given as unknown as Field[]).every((row) => !isContainer(row.content.current));
    return choices && choices.length <= MAX_CHECKBOXES && isFlat ? "checkboxes" : "list";
  }
  if (kind === "string") return stringWidget(field);
  return { boolean: "checkbox", object: "object", null: "fixed", number: "number", integer: "number" }[kind];
}
