// Shorthand that the headless tests share.
import assert from "node:assert/strict";
import { create } from "formloom";

export const string = { type: "string" };
export const number = { type: "number" };
export const boolean = { type: "boolean" };
export const object = (properties, more) => ({ type: "object", properties, ...more });

/** A form that holds `data`, or a new form if there is none. */
export function open(schema, data, options) {
  const form = create(schema, options);
  form.setData(data);
  return form;
}

/** Each error as "path keyword". */
export const faults = (form) => form.getErrors().map(({ path, keyword }) => `${path} ${keyword}`);

/** Asserts the form's data, with the order of its keys. */
export const holds = (form, data) => assert.equal(JSON.stringify(form.getData()), JSON.stringify(data));
