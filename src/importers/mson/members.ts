// A form's fields in their final order, after replacing, patching, moving and elevating.
import { getOwn, type JsonObject } from "../../json/value.js";
import { addressForm } from "./address.js";
import { Component, type Entry } from "./component.js";
import type { Listener } from "./listeners.js";

export interface Members {
  fields: Component[];
  validators: Entry[];
  listeners: Listener[];
}

/** The properties that a form hands down to each of its fields. */
const PUSHED = ["required", "disabled", "editable", "hidden", "out", "fullWidth", "useDisplayValue"];

/** The fields that every form has for its store's use. */
export const DEFAULT_FIELDS = ["id", "userId", "createdAt", "updatedAt", "archivedAt", "order"];

const pick = (node: Component, keys: string[]): JsonObject =>
  Object.fromEntries(keys.flatMap((key) => (node.get(key) === undefined ? [] : [[key, node.get(key)!]])));

/** The form inside a FormField or an AddressField. */
export function innerForm(field: Component): Component {
  const source = field.object("form") ?? (field.kind === "AddressField" ? addressForm() : { component: "Form" });
  return new Component(source, field.placeOf("form"), field.output);
}

function insert(fields: Component[], field: Component): void {
  const indexOf = (name: string) => (name ? fields.findIndex((other) => other.name === name) : -1);
  const earlier = indexOf(field.name);
  if (!field.source.component && earlier < 0)
    return field.output.warn(field.place, "This is left out: it has no component, and patches no earlier field");
  const isPatch = !field.source.component || field.kind === "ExtendedField";
  const base = isPatch ? fields[earlier] : undefined;
  const merged = base?.with({ ...field.source, component: base.kind }) ?? field;
  if (earlier >= 0) fields.splice(earlier, 1);
  let index = earlier < 0 ? fields.length : earlier;
  for (const side of ["before", "after"]) {
    const sibling = field.text(side);
    merged.accept(side);
    if (sibling && indexOf(sibling) < 0) field.warn(side, `"${side}" is left out: there is no field "${sibling}"`);
    else if (sibling) index = indexOf(sibling) + (side === "after" ? 1 : 0);
  }
  fields.splice(index, 0, merged);
}

/** Gathers the members of a form, and of those that it elevates. */
export function membersOf(form: Component): Members {
  const members: Members = { fields: [], validators: [], listeners: [] };
  const entries = form.entries("fields");
  const isPatched = (name: string) => entries.some(({ source }) => source.name === name && !source.component);
  for (const name of form.get("omitDefaultFields") ? [] : DEFAULT_FIELDS.filter(isPatched)) {
    const component = name.endsWith("At") ? "DateField" : name === "order" ? "NumberField" : "IdField";
    members.fields.push(new Component({ component, name, hidden: true }, form.place, form.output));
  }
  for (const { source, place } of entries) {
    const named = source.component === "ReCAPTCHAField" ? { name: "captcha", ...source } : source;
    const field = new Component(named, place, form.output);
    if (!/^(Form|Address)Field$/.test(field.kind) || !(field.get("elevate") ?? field.kind === "AddressField")) {
      insert(members.fields, field);
      continue;
    }
    const inner = innerForm(field).with(pick(field, ["disabled", "editable", "hidden", "useDisplayValue", "value"]));
    const elevated = membersOf(inner);
    for (const one of elevated.fields) insert(members.fields, one);
    members.validators.push(...elevated.validators);
    members.listeners.push(...elevated.listeners);
    // Its fields say for themselves whether they are required.
    field.accept("required");
    field.reportUnread();
    inner.reportUnread();
  }
  const pushed = { ...pick(form, PUSHED), ...form.object("eachField") };
  const values = form.object("value") ?? {};
  for (const key of Object.keys(values))
    if (!members.fields.some(({ name }) => name === key))
      form.warn("value", `The value of "${key}" is left out: there is no such field`);
  members.fields = members.fields.map((field) => {
    const value = getOwn(values, field.name);
    return field.with(value === undefined ? pushed : { ...pushed, value });
  });
  members.validators.push(...form.entries("validators"));
  members.listeners.push(...form.entries("listeners"));
  return members;
}
