// A form's schema: its members, their layout, and what its validators and listeners add to them.
import { getOwn, isObject, toList, toText, type Json, type JsonObject } from "../../json/value.js";
import { allOf, isAnswered, not } from "../conditions.js";
import { spelt } from "../read.js";
import { compact } from "../write.js";
import { Unsupported, type Component, type Entry } from "./component.js";
import type { Nested, Rule } from "./control.js";
import { fieldSchema, FOLLOWED, settingOf, unseen } from "./field.js";
import { arrange, buttonNode, textNode, visibility, type Placed } from "./layout.js";
import { traceListeners, type Change } from "./listeners.js";
import { DEFAULT_FIELDS, membersOf } from "./members.js";
import { pathTo, Scope, templatesIn } from "./scope.js";
import { where } from "./where.js";

/** A form's validators, by the field that each reports at. */
function formRules(validators: Entry[], scope: Scope): Map<string, Rule[]> {
  const byField = new Map<string, Rule[]>();
  const earlier: Rule["when"][] = [];
  for (const { source, place } of validators)
    scope.form.output.attempt(place, "This validator", () => {
      const test = where(source.where, (path) => scope.need(path));
      for (const error of toList(source.error ?? null)) {
        const name = spelt(getOwn(error, "field"));
        if (!scope.fields.has(name)) throw new Unsupported("its error must name a field of the form");
        const message = scope.text(toText(getOwn(error, "error") ?? "invalid"), place);
        byField.set(name, [...(byField.get(name) ?? []), { when: allOf(test, earlier.map(not)), message }]);
      }
      earlier.push(test);
    });
  return byField;
}

/** A field that is replaced takes its label and the like from the replacement. */
function spread(change: Change): Change[] {
  if (change.property !== "definition" || !isObject(change.value)) return [change];
  const followed = Object.entries(change.value).filter(([property]) => FOLLOWED.test(property));
  return [change, ...followed.map(([property, value]) => ({ ...change, property, value }))];
}

/** What is set once at the start, to a fixed value, might as well have been written on the field. */
const isFixed = ({ field, when, triggers, property, value }: Change) =>
  field !== undefined && when === true && !triggers[0] && property !== "definition" && !templatesIn(value)[0];

const nested = (scope: Scope, isInVariant: boolean): Nested => ({
  form: (form, how) => formSchema(form, how, isInVariant),
  item(field) {
    const around = { scope: new Scope(scope.form, new Map()), changes: [], rules: [], isAsked: true };
    field.accept("block");
    const schema = fieldSchema(field, { ...around, nested: nested(scope, isInVariant) });
    // MSON drops blank rows. Here nothing is dropped, so a row has to be filled in or removed.
    return { ...schema, "x-form": { ...(schema["x-form"] as JsonObject), required: true } };
  },
});

/** The schema of a Form, or of the parts of a composite field. */
export function formSchema(form: Component, how: Parameters<Nested["form"]>[1] = {}, isInVariant = false): JsonObject {
  if (form.kind !== "Form")
    form.warn("component", `What ${form.kind} inherits is left out: only its own fields are read`);
  const members = membersOf(form);
  const scope = new Scope(form, new Map(members.fields.filter(({ name }) => name).map((one) => [one.name, one])));
  const own = members.fields.flatMap((field) =>
    field.entries("listeners").map((one) => ({ ...one, owner: field.name })),
  );
  const traced = traceListeners([...own, ...members.listeners], scope).flatMap(spread);
  const changesOf = (name?: string) => traced.filter((change) => change.field === name && !isFixed(change));
  const fields = members.fields.map((field) => {
    const fixed = traced.filter((change) => change.field === field.name && isFixed(change));
    return field.with(Object.fromEntries(fixed.map(({ property, value }) => [property, value])));
  });
  const rules = formRules(members.validators, scope);
  const shows = visibility(fields, (name) => ({ scope, changes: changesOf(name) }));
  const noSubmit = settingOf("disableSubmit", { scope, changes: changesOf() }).flag(!!form.get("disableSubmit"));
  const isAsked = !how.isOptional || isAnswered("./..");
  const makers = { nested: nested(scope, isInVariant), nestedInVariant: isInVariant ? undefined : nested(scope, true) };
  const properties = new Map<string, Json>();
  const placed: Placed[] = [];

  for (const field of fields) {
    const { name, kind } = field;
    const show = shows.get(field)!;
    const around = { scope, ...makers, changes: changesOf(name), rules: rules.get(name) ?? [], isAsked };
    const isButton = kind === "ButtonField";
    const isBlock = !!(field.get("block") ?? !isButton);
    const hasNoValue = isButton || kind === "Text";
    if (around.rules[0] && (hasNoValue || !show))
      form.output.warn(field.place, "The validators that report here are left out: nobody could correct this field");
    if (hasNoValue) {
      for (const { property, place } of around.changes)
        if (!FOLLOWED.test(property) || property === "value")
          form.output.warn(place, `Setting "${property}" of a ${kind} is not carried over`);
      const node = isButton ? buttonNode(field, around, noSubmit) : textNode(field, around);
      // Saved data can have a null under its name.
      if (name) properties.set(name, unseen());
      if (show) placed.push({ node, show, isBlock: isBlock || isButton });
    } else if (!name) form.output.warn(field.place, "This field is left out: it has no name");
    else {
      const schema = fieldSchema(field, { ...around, isAlwaysHidden: !show });
      properties.set(name, schema);
      if (getOwn(schema["x-form"], "widget") !== "hidden")
        placed.push({ node: { field: pathTo(name) }, show, isBlock });
    }
  }
  if (!how.isComposite && !form.get("omitDefaultFields"))
    for (const name of DEFAULT_FIELDS.filter((one) => !properties.has(one)))
      properties.set(name, unseen(compact({ generate: name === "id" && how.isRecord ? "uuid" : undefined })));
  // These declare the component's own extra properties, which only templates read.
  const declared = toList(getOwn(form.get("schema"), "fields")).map((one) => spelt(getOwn(one, "name")));
  for (const key of [...declared, "reportUndefined"]) form.accept(key);
  form.reportUnread();
  return { type: "object", properties: Object.fromEntries(properties), "x-form": { layout: arrange(placed) } };
}
