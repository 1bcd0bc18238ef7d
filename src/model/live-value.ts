import { isString, toObject, type Json } from "../json/value.js";
import type { Field } from "./field.js";

/**
 * Shows an object or list field as ordinary JSON, without copying it. Each read goes to the child field, so the
 * validator, conditions and host functions depend on exactly the values that they looked at.
 */
export function liveValue(field: Field, isList: boolean): Json {
  const childAt = (key: string | symbol): Field | undefined => {
    if (!isString(key)) return;
    const child = isList ? field.rowAt(key) : field.slot(key).value;
    return child?.isPresent ? child : undefined;
  };
  const refuse = () => false;
  return new Proxy(isList ? [] : {}, {
    get(target, key) {
      const child = childAt(key);
      return child ? child.value : isList && key === "length" ? field.rows.length : Reflect.get(target, key);
    },
    has: (target, key) => !!childAt(key) || key in target,
    ownKeys: (target) => [
      ...(isList ? field.rows : field.members).map((child) => `${child.key.value}`),
      ...Reflect.ownKeys(target),
    ],
    getOwnPropertyDescriptor(target, key) {
      const child = childAt(key);
      // A getter, so that asking whether a key exists does not depend on its value.
      return child
        ? { get: () => child.value, enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(target, key);
    },
    set: refuse,
    deleteProperty: refuse,
  });
}

/** A copy of a field's value that shares nothing with the form. */
export function snapshot(field: Field): Json | undefined {
  const type = field.contentType;
  if (type === "array") return field.rows.map(snapshot) as Json[];
  if (type !== "object") return field.value;
  return toObject(field.members.map((member) => [member.key.value as string, snapshot(member)]));
}
