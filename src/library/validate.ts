import { standardJudge, standardOf, toJsonSchema } from "../features/validators/index.js";
import { FormloomError } from "../json/error.js";
import { copyJson } from "../json/copy.js";
import { splitPointer } from "../json/pointer.js";
import { toText } from "../json/value.js";
import type { FormError } from "../form/errors/messages.js";
import { Compiler, type SchemaOptions } from "../schema/compile.js";
import { REQUIRED } from "../schema/schema.js";
import { Walk } from "../schema/walk.js";
import { wordFault } from "../text/faults.js";
import { readable } from "../text/readable.js";
import { createWording } from "../text/wording.js";

export interface ValidationResult {
  valid: boolean;
  errors: FormError[];
}

/** The nearest name on a path, made readable. */
function labelAt(path: string): string {
  const names = splitPointer(path).filter((key) => /\D/.test(key));
  return readable(names.at(-1) ?? "value");
}

/**
 * Judges data by JSON Schema alone, ignoring `x-form`. For a Standard Schema, the library's own validation has the last
 * word. Throws a `FormloomError` if the schema is broken.
 */
export function validate(schema: unknown, data: unknown, options: SchemaOptions = {}): ValidationResult {
  const standard = standardOf(schema);
  const { root, limits } = new Compiler(standard ? toJsonSchema(standard) : schema, options);
  const value = copyJson(data, limits, "data");
  const walk = new Walk(limits);
  if (value === undefined) walk.faults.push({ path: "", ...REQUIRED });
  else walk.run(root, value, new Map(), "");
  let { faults } = walk;
  if (standard?.validate && value !== undefined) {
    const issues = standardJudge(standard).examine(value);
    if (!Array.isArray(issues))
      throw new FormloomError("validates asynchronously: use a form, and await its settled()", "schema");
    if (!issues.length || !faults.length) faults = issues;
  }
  const wording = createWording("en");
  const errors = faults.map((fault) => {
    const names = { label: labelAt(fault.path), nameKey: readable, nameValue: toText };
    return { ...fault, message: wordFault(fault, wording, names) };
  });
  return { valid: errors.length === 0, errors };
}
