import { limitError, type Limits } from "../../json/copy.js";
import { FormloomError } from "../../json/error.js";
import { splitPointer } from "../../json/pointer.js";

/** Given values by name. */
export type Tree = Record<string, unknown>;

/** Whether a given value is a group of others, and not a list or something like a date. */
export const isTree = (value: unknown): value is Tree =>
  typeof value === "object" &&
  !!value &&
  !Array.isArray(value) &&
  !("toJSON" in value && typeof value.toJSON === "function");

/** The values of a query, nested by their dotted or pointer keys. A repeated key gives a list, and an empty value nothing. */
export function readQuery(query: string | URLSearchParams, limits: Limits): Tree {
  const tree: Tree = Object.create(null);
  const textsByName = new Map<string, string[]>();
  new URLSearchParams(query).forEach((text, name) => {
    if (!textsByName.has(name)) textsByName.set(name, []);
    if (text) textsByName.get(name)!.push(text);
  });
  for (const [name, texts] of textsByName) {
    if (!texts.length) continue;
    const keys = name.startsWith("/") ? splitPointer(name) : name.split(".");
    if (keys.length > limits.depth) throw limitError("depth", limits, "given");
    const last = keys.pop()!;
    const holder = keys.reduce<unknown>((above, key) => isTree(above) && (above[key] ??= Object.create(null)), tree);
    if (!isTree(holder) || last in holder) throw new FormloomError(`"${name}" overlaps another key`, "given");
    holder[last] = texts.length > 1 ? texts : texts[0];
  }
  return tree;
}
