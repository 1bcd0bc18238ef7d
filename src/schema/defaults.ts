// Defaults that could never be filled in.
import { isObject, type Json } from "../json/value.js";
import type { Compiler } from "./compile.js";
import type { Fault, Schema } from "./schema.js";
import { NO_SCOPE } from "./schema.js";
import { Walk } from "./walk.js";

/** Whether a person could mend a fault by filling in more members. */
const isLack = ({ keyword, params }: Fault): boolean =>
  ["required", "minProperties"].includes(keyword) || "given" in params || (!!params.alternatives && !params.matches);

/** Why a schema rejects its own default, if it does. */
export function findFaultOfDefault(schema: Schema, value: Json, compiler: Compiler) {
  const walk = new Walk(compiler.limits);
  try {
    walk.run(schema, value, compiler.root.anchors ?? NO_SCOPE, "");
  } catch {
    // A passed limit, or a throw in one of the host's formats, is for whatever comes to use the default.
    return;
  }
  return walk.faults.find((fault) => !isObject(value) || !isLack(fault));
}
