import type { Json, JsonObject } from "../../json/value.js";
import type { Condition } from "../conditions.js";
import type { Component } from "./component.js";

/** An error that an answer has while the condition holds. */
export interface Rule {
  when: Condition;
  message: string;
}

/** What a kind of field makes of its own properties. What all fields share is added later. */
export interface Control {
  /** The types of an answer. Null is allowed besides. */
  types: string[];
  keywords?: Record<string, Json | undefined>;
  settings?: Record<string, Json | undefined>;
  messages?: Record<string, string | undefined>;
  rules?: (Rule | false | undefined)[];
  /** Turns an initial value into the stored form. */
  store?(value: Json): Json | undefined;
  /** Whether `required` is no matter for the field as a whole. */
  isNeverMissing?: boolean;
}

/** Makes the schemas of what a field holds. */
export interface Nested {
  form(form: Component, how: { isOptional?: boolean; isRecord?: boolean; isComposite?: boolean }): JsonObject;
  item(field: Component): JsonObject;
}

export type Controls = Record<string, (field: Component, nested: Nested) => Control>;

/** Limits on the length of a text or a list. The lower one does not apply to a blank value. */
export function lengthLimits(unit: "Length" | "Items", least?: number, most?: number): Omit<Control, "types"> {
  const noun = unit === "Length" ? " characters" : "";
  return {
    keywords: {
      ...(least && least > 1 && { if: { [`min${unit}`]: 1 }, then: { [`min${unit}`]: least } }),
      [`max${unit}`]: most,
    },
    messages: {
      [`min${unit}`]: least ? `${least}${noun} or more` : undefined,
      [`max${unit}`]: most === undefined ? most : `${most}${noun} or less`,
    },
  };
}

export const sizeLimits = (field: Component) => lengthLimits("Items", field.count("minSize"), field.count("maxSize"));
