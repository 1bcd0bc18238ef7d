// One field's schema: its control, and the properties that every field has.
import { getOwn, isEqual, isObject, toText, type JsonObject } from "../../json/value.js";
import { allOf, anyOf, isAnswered, not, type Condition } from "../conditions.js";
import { compact } from "../write.js";
import { conditionOf, Setting } from "./changes.js";
import { choiceFields } from "./choice-fields.js";
import type { Component } from "./component.js";
import type { Control, Controls, Nested, Rule } from "./control.js";
import { dateFields } from "./date-fields.js";
import { groupFields } from "./group-fields.js";
import type { Change } from "./listeners.js";
import { numberFields } from "./number-fields.js";
import type { Scope } from "./scope.js";
import { textFields } from "./text-fields.js";
import { where } from "./where.js";

const CONTROLS: Controls = { ...textFields, ...numberFields, ...dateFields, ...choiceFields, ...groupFields };

/** The properties whose changes are followed one by one. A change to any other makes a variant of the control. */
export const FOLLOWED = /^(hidden|required|disabled|editable|useDisplayValue|label|help|text|value|err)$/;

/** A value that is kept, and never shown or judged. */
export const unseen = (settings: JsonObject = {}): JsonObject => ({ "x-form": { widget: "hidden", ...settings } });

/** What the form around a field knows of it. */
export interface Surroundings {
  scope: Scope;
  nested: Nested;
  /** Makes what a variant holds. Undefined inside one: variants of variants are never used, and would double. */
  nestedInVariant?: Nested;
  changes: Change[];
  /** The form's validators that report at this field. */
  rules: Rule[];
  /** Whether the form needs answers at all, which an optional one does only once it is begun. */
  isAsked: Condition;
  isAlwaysHidden?: boolean;
}

/** What the listeners do to one property. */
export const settingOf = (property: string, { changes, scope }: Pick<Surroundings, "changes" | "scope">): Setting =>
  new Setting(
    changes.filter((change) => change.property === property),
    scope,
  );

function controlOf(field: Component, nested: Nested): Control | undefined {
  const make = getOwn<Controls[string]>(CONTROLS, field.kind);
  if (make) return make(field, nested);
  if (field.kind === "Field") return { types: [] };
  const reason = field.kind === "ReCAPTCHAField" ? "it needs a server" : "it is not a known field";
  field.output.warn(field.place, `${field.kind} is not drawn, since ${reason}. Its value is kept`);
}

function ownRules(field: Component, outer: Scope): Rule[] {
  const scope = outer.at(field);
  return field.entries("validators").flatMap(({ source, place }) => {
    const when = field.output.attempt(place, "This validator", () => where(source.where, (path) => scope.need(path)));
    return when === undefined ? [] : { when, message: scope.text(toText(source.error ?? "invalid"), place) };
  });
}

/** MSON reports only the first rule that is broken, and none for a blank value. */
function firstOf(rules: Control["rules"] = []): Rule[] {
  const listed = rules.filter((rule) => !!rule);
  return listed.map(({ when, message }, index) => ({
    when: allOf(
      isAnswered(),
      when,
      listed.slice(0, index).map((earlier) => not(earlier.when)),
    ),
    message,
  }));
}

/** A message such as "required" makes sense beside its field. In the summary it needs the label. */
function messagesOf(control: Control): JsonObject {
  const messages = compact({ required: "required", ...control.messages });
  const summaries = Object.entries(messages).map(([keyword, text]) => [`${keyword}.summary`, `{label}: ${text}`]);
  return { ...messages, ...Object.fromEntries(summaries), "rule.summary": "{label}: {message}" };
}

/** The name of a function that swaps the control's settings while a listener has replaced or altered the field. */
function variants(field: Component, base: Control, around: Surroundings, rulesFor: (control: Control) => Rule[]) {
  const nested = around.nestedInVariant;
  if (!nested) return;
  const blank = Object.fromEntries(Object.keys(base.settings ?? {}).map((key) => [key, undefined]));
  const found = around.changes.flatMap((change) => {
    if (FOLLOWED.test(change.property)) return [];
    const { property, value, place } = change;
    const source = property === "definition" && isObject(value) ? value : { [property]: value };
    const variant = field.with(source);
    const control = controlOf(variant, nested);
    if (!control) return [];
    const keywords = Object.entries(compact(control.keywords ?? {}));
    if (keywords.some(([key, one]) => !isEqual(one, base.keywords?.[key])) || /\{\{/.test(toText(value)))
      field.output.warn(
        place,
        `Setting "${property}" changes neither the lengths nor the parts of "${field.name}", and fills no templates`,
      );
    else if (property !== "definition" && !variant.hasRead(property))
      field.output.warn(place, `Setting "${property}" is not carried over`);
    const settings = { ...blank, ...control.settings, rules: rulesFor(control), messages: messagesOf(control) };
    return { when: conditionOf(change), settings };
  });
  if (!found[0]) return;
  found.reverse();
  return field.output.define("variant", (context) => found.find(({ when }) => context.holds(when))?.settings ?? {});
}

/** The schema of a field that holds a value. */
export function fieldSchema(field: Component, around: Surroundings): JsonObject {
  const { scope } = around;
  const setting = (property: string) => settingOf(property, around);
  const flag = (property: string, standard = false) => setting(property).flag(!!(field.get(property) ?? standard));
  const control = controlOf(field, around.nested);
  const given = field.get("value");
  const initial = given === undefined || !control?.store ? given : control.store(given);
  if (given !== undefined && given !== "" && initial === undefined)
    field.warn("value", `"value" is left out: a ${field.kind} cannot hold it`);
  const compute = setting("value").compute(initial !== undefined);
  if (!control || around.isAlwaysHidden)
    return compact({ default: initial, ...unseen(compact({ compute, generate: control?.settings?.generate })) });

  const isChecked = !field.get("ignoreErrs");
  const validators = isChecked ? ownRules(field, scope) : [];
  const errors = setting("err")
    .cases(undefined, field.place)
    .map(({ when, text }) => ({ when, message: text }));
  const rulesFor = ({ rules = [] }: Control) => [...around.rules, ...errors, ...firstOf([...rules, ...validators])];
  const isLocked = anyOf(not(flag("editable", true)), flag("useDisplayValue"));
  const rules = rulesFor(control);
  const settings = compact({
    ...control.settings,
    ...(field.get("fullWidth") && { width: "full" }),
    label: setting("label").text(field.text("label"), field.placeOf("label")),
    hideLabel: field.get("hideLabel") ? true : undefined,
    hint: setting("help").text(field.text("help"), field.placeOf("help")),
    required: allOf(flag("required"), isChecked && !control.isNeverMissing, around.isAsked) || undefined,
    disabled: anyOf(flag("disabled"), isLocked !== true && isLocked) || undefined,
    rules: rules[0] && rules,
    messages: messagesOf(control),
    compute,
    computeSettings: variants(field, control, around, rulesFor),
  });
  field.accept("validators", "autoHideLabel");
  if (field.get("out") === false)
    field.warn("out", "The value is in the data like any other: leave it out when sending");
  field.accept("in");
  field.reportUnread();
  const { label } = settings;
  const isPlain = typeof label === "string" && !label.includes("{{");
  if (isPlain) delete settings.label;
  return compact({
    title: isPlain ? label : undefined,
    readOnly: isLocked === true || undefined,
    ...control.keywords,
    type: control.types[0] && [...control.types, "null"],
    default: initial,
    "x-form": settings,
  });
}
