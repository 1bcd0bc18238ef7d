// Other libraries fill in any default. A form fills in only a valid one, and warns of the rest each time it is created.
import { splitPointer } from "../json/pointer.js";
import { getOwn, isObject, type Json } from "../json/value.js";
import { Compiler } from "../schema/compile.js";
import { findFaultOfDefault } from "../schema/defaults.js";
import type { LooseSchema } from "./loose.js";
import type { Output } from "./output.js";

/** Takes out each default that its own schema rejects, with a warning. Call it once the schema is otherwise finished. */
export function dropRejectedDefaults(document: LooseSchema, output: Output): void {
  const compiler = new Compiler(document.root, { assertFormats: true });
  for (const schema of compiler.sites.keys()) {
    const value = schema.source.default;
    const fault = value !== undefined && findFaultOfDefault(schema, value, compiler);
    if (!fault) continue;
    // The compiler works on a copy.
    const keys = splitPointer(schema.place.slice(1));
    const written = keys.reduce<Json | undefined>((outer, key) => getOwn(outer, key), document.root);
    if (!isObject(written)) continue;
    output.warn(`${document.placeOf(written)}/default`, `It fails "${fault.keyword}", so it is left out.`);
    delete written.default;
  }
}
