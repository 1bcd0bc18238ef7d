import { not } from "../conditions.js";
import type { Component } from "./component.js";
import { lengthLimits, type Control, type Controls, type Rule } from "./control.js";
import { filledPattern, maskSettings, readMask } from "./masks.js";
import { readRegExp, toPattern } from "./pattern.js";

interface Preset {
  widget?: string;
  minLength?: number;
  maxLength?: number;
  rules?: Rule[];
}

const INPUT_TYPES = new Map(
  Object.entries({ text: "text", search: "text", number: "text", tel: "phone", email: "email", url: "url" }),
)
  .set("password", "password")
  .set("color", "color")
  .set("date", "date");

const unless = (matches: string, message: string): Rule => ({ when: not({ matches }), message });

/** MSON accepts word limits and never checks them. Their author meant them to be checked. */
function wordRules(field: Component): (Rule | undefined)[] {
  const reaches = (count: number) => `^\\s*(?:\\S+\\s+){${count - 1}}\\S`;
  const [least, most] = [field.count("minWords"), field.count("maxWords")];
  return [
    least ? unless(reaches(least), `${least} words or more`) : undefined,
    most ? { when: { matches: reaches(most + 1) }, message: `${most} words or less` } : undefined,
  ];
}

function text(field: Component, preset: Preset = {}): Control {
  const type = field.text("type");
  if (type && !INPUT_TYPES.has(type)) field.warn("type", `The input type "${type}" is drawn as text`);
  const invalid = field.text("invalidRegExp");
  const matches =
    invalid &&
    field.output.attempt(field.placeOf("invalidRegExp"), '"invalidRegExp"', () => toPattern(readRegExp(invalid)));
  const mask = readMask(field, "mask", ".");
  const rows = field.count("rows");
  return {
    types: ["string"],
    ...lengthLimits(
      "Length",
      field.count("minLength") ?? preset.minLength,
      field.count("maxLength") ?? preset.maxLength,
    ),
    settings: mask
      ? { widget: "masked", ...maskSettings(field, mask, { partial: true }) }
      : field.get("multiline")
        ? { widget: "textarea", props: rows ? { rows } : undefined }
        : { widget: INPUT_TYPES.get(type ?? "") ?? preset.widget },
    rules: [...(preset.rules ?? []), !!matches && { when: { matches }, message: "invalid" }, ...wordRules(field)],
  };
}

function phone(field: Component): Control {
  const control = text(field);
  const mask = readMask(field, field.get("mask") ? "mask" : "defaultMask", "\\d", "(...) ...-....");
  if (!mask) return { ...control, settings: { widget: "phone" } };
  const isFilled = unless(`^(?:${filledPattern(mask)}|\\+(?:[ ().-]*\\d){7,15})$`, "invalid");
  return {
    ...control,
    settings: { widget: "phone", ...maskSettings(field, mask) },
    messages: { ...control.messages, "mask.invalid": "invalid", "mask.unfinished": "invalid" },
    rules: [!field.get("unmask") && isFilled, ...control.rules!],
  };
}

const id = (field: Component): Control => ({ ...text(field, { widget: "text" }), types: ["string", "number"] });

/** The components that store text. */
export const textFields: Controls = {
  TextField: (field) => text(field),
  TextFieldHiddenSchema: (field) => text(field),
  RegExpField: (field) => text(field),
  PersonNameField: (field) => text(field, { maxLength: 40 }),
  CityField: (field) => text(field, { maxLength: 40 }),
  ProvinceField: (field) => text(field, { maxLength: 60 }),
  PostalCodeField: (field) => text(field, { maxLength: 15 }),
  URLField: (field) => text(field, { widget: "url" }),
  EmailField: (field) =>
    text(field, {
      widget: "email",
      maxLength: 50,
      rules: [unless("^[\\w.%+-]+@[A-Za-z\\d.-]+\\.[A-Za-z]{2,}$", "invalid email")],
    }),
  PasswordField: (field) =>
    text(field, {
      widget: "password",
      minLength: 8,
      maxLength: 30,
      rules: [
        unless("\\d", "must contain a number"),
        unless("[A-Za-z]", "must contain a letter"),
        unless("^[\\w!@#$%^&*()+]*$", "contains an invalid character"),
      ],
    }),
  PhoneField: phone,
  IdField: id,
  UUIDField: (field) => ({ ...id(field), settings: { widget: "text", generate: "uuid" } }),
};
