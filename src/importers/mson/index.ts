import { copyJson } from "../../json/copy.js";
import { FormloomError } from "../../json/error.js";
import { isObject, type JsonObject } from "../../json/value.js";
import { expectBounded, LIMITS } from "../bounds.js";
import type { Imported } from "../imported.js";
import { Component, Job } from "./component.js";
import { formSchema } from "./form.js";
import { toPattern } from "./pattern.js";

/** A definition that was written in JavaScript may have regular expressions, where one in JSON has their text. */
function toJson(form: object): JsonObject {
  expectBounded(form, "#");
  // This refuses functions and the like, and says where they are.
  copyJson(form, LIMITS, "#");
  const write = (key: string, value: unknown) =>
    !(value instanceof RegExp) ? value : key === "$regex" || key === "$not" ? toPattern(value) : `${value}`;
  return JSON.parse(JSON.stringify(form, write)) as JsonObject;
}

/** Turns an MSON `Form` into a schema and options. What cannot be carried over is listed in `warnings`. */
export function fromMson(form: unknown): Imported {
  if (!isObject(form) || form.component !== "Form" || !Array.isArray(form.fields ?? []))
    throw new FormloomError('fromMson expects an MSON form: an object such as { component: "Form", fields: [...] }');
  const output = new Job();
  const schema = formSchema(new Component(toJson(form), "#", output));
  return { schema, options: { functions: output.functions }, warnings: output.warnings };
}
