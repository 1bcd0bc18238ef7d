// What MSON's dotted paths and `{{templates}}` refer to.
import { appendKey } from "../../json/pointer.js";
import { getOwn, isObject, isString, toText, type Json } from "../../json/value.js";
import { expectDepth } from "../bounds.js";
import { stringIn } from "../read.js";
import { joinKeys, literal } from "../write.js";
import { Unsupported, type Component } from "./component.js";

/** A place in the data, or how long the text there is. */
export interface DataReference {
  path: string;
  /** The component that stores it, as far as that is known. */
  kind?: string;
  measure?: "length" | "words";
}

export type Reference = DataReference | { constant: Json | undefined };

const TEMPLATE = /\{\{([^{}\s]+)\}\}/g;
const STATE = /^(err|touched|dirty|hidden|required|disabled|editable)$/;

/** The path of a text that is exactly one template. */
export const wholeTemplate = (value: Json | undefined): string | undefined =>
  isString(value) ? /^\{\{([^{}\s]+)\}\}$/.exec(value)?.[1] : undefined;

/** The path of each template at any depth of a value. */
export const templatesIn = (value: Json | undefined): string[] =>
  [...toText(value).matchAll(TEMPLATE)].map(([, path]) => path!);

/** A text with each template replaced. */
export const fillTemplates = (text: string, fill: (path: string) => string): string =>
  text.replace(TEMPLATE, (_, path: string) => fill(path));

/** A member's name as an `x-form` path. */
export const pathTo = (name: string): string => joinKeys([name]);

/** The definition of a part of a field that holds other fields. */
function partOf(field: Json | undefined, key: string): Json | undefined {
  const form = getOwn(field, "form") ?? getOwn(getOwn(field, "formFactory"), "product") ?? field;
  const fields = getOwn(form, "fields");
  if (!Array.isArray(fields)) return;
  return /^(\d+|\*)$/.test(key) ? field : fields.find((one) => getOwn(one, "name") === key);
}

/** Follows the keys that come after a field, such as `value.city` or `form.fields.city.value`. */
function follow(field: Json | undefined, path: string, keys: string[], isInValue = false): Reference {
  const [key, ...rest] = keys;
  const kind = stringIn(getOwn(field, "component"));
  if (key === undefined) return { path, kind };
  if (!rest.length && (key === "length" || key === "words") && !partOf(field, key)) return { path, measure: key };
  if (isInValue) {
    const inner = kind === "CollectionField" && !/^\d+$/.test(key) ? `${path}/*` : path;
    return follow(partOf(field, key), appendKey(inner, key), rest, true);
  }
  if (key === "value" || key === "form") return follow(field, path, rest, key === "value");
  if (key === "fields" && rest[0]) return follow(partOf(field, rest[0]), appendKey(path, rest[0]), rest.slice(1));
  if (STATE.test(key)) throw new Unsupported(`"${key}" is the state of a field, which conditions cannot read`);
  return { constant: keys.reduce<Json | undefined>(getOwn, field) };
}

/** The form, or the field in it, that paths start from. */
export class Scope {
  constructor(
    readonly form: Component,
    readonly fields: ReadonlyMap<string, Component>,
    readonly self?: Component,
    /** The path at which the data of `self` is found. */
    private readonly selfPath = ".",
  ) {}

  at(field: Component, path?: string): Scope {
    return new Scope(this.form, this.fields, field, path);
  }

  /** Undefined if the path's first key means nothing here. */
  find(dotted: string): Reference | undefined {
    const keys = dotted.split(".");
    expectDepth(keys.length, this.form.place);
    const [first = "", name, ...rest] = keys;
    if (this.self && first === "parent") return new Scope(this.form, this.fields).find(keys.slice(1).join("."));
    if (
      this.self &&
      (["value", "length", "words"].includes(first) || STATE.test(first) || Object.hasOwn(this.self.source, first))
    )
      return follow(this.self.source, this.selfPath, keys);
    if ((first === "fields" || first === "value") && name !== undefined) {
      const field = this.fields.get(name);
      if (!field) throw new Unsupported(`there is no field "${name}"`);
      return follow(field.source, pathTo(name), rest, first === "value");
    }
    if (!Object.hasOwn(this.form.source, first)) return;
    const constant = keys.reduce<Json | undefined>(getOwn, this.form.source);
    // Forms also hold components such as stores, which are no values.
    return isObject(constant) && constant.component ? undefined : { constant };
  }

  /** The same, for a path that has to be known. */
  need(dotted: string): Reference {
    const found = this.find(dotted);
    if (!found) throw new Unsupported(`"${dotted}" is not part of the form`);
    return found;
  }

  /** A text with its templates as placeholders. One that cannot be filled stays as it was written. */
  text(source: string, place: string): string {
    const fill = (dotted: string) => {
      const written = `{{${dotted}}}`;
      const found = this.form.output.attempt(place, written, () => {
        const reference = this.need(dotted);
        if ("measure" in reference) throw new Unsupported(`a text cannot show "${reference.measure}"`);
        return reference;
      });
      if (!found) return literal(written);
      return "path" in found ? `{{${found.path}}}` : literal(toText(found.constant ?? undefined));
    };
    // The words between may have braces too, such as "{{ name }}", which to MSON is no template.
    return source
      .split(TEMPLATE)
      .map((part, index) => (index % 2 ? fill(part) : literal(part)))
      .join("");
  }
}
