import { copyJson } from "./json/copy.js";
import { splitPointer } from "./json/pointer.js";
import { toText } from "./json/value.js";
import type { FormError } from "./model/errors.js";
import { Compiler, type SchemaOptions } from "./schema/compile.js";
import { REQUIRED } from "./schema/schema.js";
import { Walk } from "./schema/walk.js";
import { wordFault } from "./text/faults.js";
import { readable } from "./text/readable.js";
import { createWording } from "./text/wording.js";

export interface ValidationResult {
  valid: boolean;
  errors: FormError[];
}

/** Judges data by JSON Schema alone, ignoring `x-form`. Throws a `FormloomError` if the schema is broken. */
export function validate(schema: unknown, data: unknown, options: SchemaOptions = {}): ValidationResult {
  const { root, limits } = new Compiler(schema, options);
  const value = copyJson(data, limits, "data");
  const walk = new Walk(limits);
  const wording = createWording("en");
  if (value === undefined) walk.faults.push({ path: "", ...REQUIRED });
  const valid = value !== undefined && walk.run(root, value, new Map(), "");
  const errors = walk.faults.map((fault) => {
    const label = readable(
      splitPointer(fault.path)
        .filter((key) => /\D/.test(key))
        .pop() ?? "value",
    );
    return { ...fault, message: wordFault(fault, wording, { label, nameKey: readable, nameValue: toText }) };
  });
  return { valid, errors };
}
