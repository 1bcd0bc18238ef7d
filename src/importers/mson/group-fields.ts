// The components that hold other fields.
import { getOwn, isObject, toList, type Json, type JsonObject } from "../../json/value.js";
import { compact } from "../write.js";
import { Component } from "./component.js";
import { sizeLimits, type Control, type Controls, type Nested } from "./control.js";
import { innerForm } from "./members.js";

const TEXT_PROPERTIES = ["minLength", "maxLength", "minWords", "maxWords", "invalidRegExp", "multiline", "rows"];
const SELECT_PROPERTIES = ["options", "blankString", "autocomplete", "ensureInList"];

const NAME_PARTS: Json = [
  { name: "firstName", component: "PersonNameField", label: "First Name", block: false },
  { name: "lastName", component: "PersonNameField", label: "Last Name" },
];

/** What a factory makes. */
function productOf(field: Component, key: string): Component | undefined {
  const product = getOwn(field.object(key), "product");
  return isObject(product) ? new Component(product, `${field.placeOf(key)}/product`, field.output) : undefined;
}

/** A child that is made of some of a field's own properties. */
const derive = (field: Component, source: JsonObject, keys: string[]) =>
  new Component(
    { ...compact(Object.fromEntries(keys.map((key) => [key, field.get(key)]))), ...source },
    field.place,
    field.output,
  );

function rows(field: Component, items: JsonObject): Control {
  const { keywords, messages } = sizeLimits(field);
  const title = field.text("singularLabel");
  return { types: ["array"], keywords: { ...keywords, items: title ? { ...items, title } : items }, messages };
}

function list(field: Component, nested: Nested, component: string, keys: string[]): Control {
  const item = productOf(field, "fieldFactory") ?? derive(field, { component }, keys);
  if (field.get("allowDelete") === false) field.warn("allowDelete", "Rows can always be removed");
  field.accept("canDeleteEmpty", "autoCreateFields");
  return { ...rows(field, nested.item(item)), store: (value) => [...toList(value)] };
}

function collection(field: Component, nested: Nested): Control {
  const product = productOf(field, "formFactory");
  if (!product) field.warn("formFactory", "The records have no fields: a Factory with a Form as its product is needed");
  const items = nested.form(product ?? derive(field, { component: "Form" }, []), { isRecord: true });
  const control = rows(field, items);
  field.accept("forbidSort", "forbidSearch", "forbidViewArchived");
  if (field.source.store) field.warn("store", "The records are kept in the form's data, and not in a store");
  field.accept("store");
  const bans = ["forbidCreate", "forbidUpdate", "forbidDelete"];
  if (!bans.every((key) => field.source[key])) return control;
  field.accept(...bans, "forbidOrder");
  return { ...control, keywords: { ...control.keywords, readOnly: true } };
}

function group(field: Component, { "x-form": settings, ...keywords }: JsonObject): Control {
  const isAsked = (member: Json) => getOwn(getOwn(member, "x-form"), "required") === true;
  // A part that is missing says more than a group that is.
  const isNeverMissing = Object.values(keywords.properties as JsonObject).some(isAsked);
  return { types: ["object"], keywords, settings: settings as JsonObject, isNeverMissing };
}

function composite(field: Component, nested: Nested, parts: JsonObject = {}): Control {
  const required: JsonObject = field.get("required") ? { required: true } : {};
  const form = derive(field, { component: "Form", ...parts, ...required }, ["fields"]);
  return group(field, nested.form(form, { isComposite: true, isOptional: !required.required }));
}

const subform = (field: Component, nested: Nested) =>
  group(field, nested.form(innerForm(field), { isOptional: !field.get("required") }));

export const groupFields: Controls = {
  ListField: (field, nested) => list(field, nested, "TextField", []),
  TextListField: (field, nested) => list(field, nested, "TextField", TEXT_PROPERTIES),
  RolesField(field, nested) {
    field.output.warn(field.place, "Reserved role names are not refused: check them on the server");
    return list(field, nested, "TextField", TEXT_PROPERTIES);
  },
  SelectListField: (field, nested) => list(field, nested, "SelectField", SELECT_PROPERTIES),
  ChainedSelectListField: (field, nested) => list(field, nested, "ChainedSelectField", ["options", "blankString"]),
  CollectionField: collection,
  CompositeField: (field, nested) => composite(field, nested),
  PersonFullNameField: (field, nested) => composite(field, nested, { fields: NAME_PARTS }),
  FormField: subform,
  AddressField: subform,
};
