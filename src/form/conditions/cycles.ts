import { FormloomError } from "../../json/error.js";
import { appendKey, pathKeys, pathsIn, splitPointer } from "../../json/pointer.js";
import { getOwn, type Json, type JsonObject } from "../../json/value.js";
import { alwaysApplied, type Schema } from "../../schema/schema.js";

/** Refuses fields whose `show` conditions wait for each other, since none of them could ever be filled in first. */
export function refuseCycles(root: Schema, ui: JsonObject): void {
  /** For each field with a condition: the fields that it reads, and those above them. */
  const reads = new Map<string, string[]>();
  function note(pointer: string, form: Json | undefined): void {
    for (const path of pathsIn(getOwn(form, "show"))) {
      const keys = path.startsWith("/") ? [] : splitPointer(pointer).slice(0, path.startsWith("./") ? undefined : -1);
      for (const key of pathKeys(path))
        if (key === "..") keys.pop();
        else if (key !== ".") keys.push(key);
      const targets = keys.map((_, index) => keys.slice(0, index + 1).reduce<string>(appendKey, ""));
      reads.set(pointer, [...(reads.get(pointer) ?? []), ...targets]);
    }
  }
  // Each subschema is looked at in the first place where it applies, which is enough and ends for recursive ones.
  const places = new Map([[root, ""]]);
  for (const [schema, pointer] of places) {
    const add = (inner: Schema | undefined, at: string) => inner && !places.has(inner) && places.set(inner, at);
    note(pointer, schema.source["x-form"]);
    for (const inner of alwaysApplied(schema)) add(inner, pointer);
    for (const [key, inner] of schema.properties) add(inner, appendKey(pointer, key));
    add(schema.items, `${pointer}/*`);
  }
  for (const [pointer, form] of Object.entries(ui)) note(pointer, form);

  function visit(pointer: string, trail: string[]): void {
    const start = trail.indexOf(pointer);
    if (start >= 0)
      throw new FormloomError(
        `"show" conditions form a cycle: ${[...trail.slice(start), pointer].join(" -> ")}`,
        pointer,
      );
    for (const target of reads.get(pointer) ?? []) visit(target, [...trail, pointer]);
    reads.delete(pointer);
  }
  for (const pointer of reads.keys()) visit(pointer, []);
}
