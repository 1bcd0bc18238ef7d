import { isOverruled, standardJudge, standardOf, toJsonSchema } from "../features/validators/index.js";
import { FormloomError } from "../json/error.js";
import { copyJson } from "../json/copy.js";
import { splitPointer } from "../json/pointer.js";
import { fingerprint, toText } from "../json/value.js";
import type { FormError } from "../form/errors/messages.js";
import { Compiler, type SchemaOptions } from "../schema/compile.js";
import { quoteData } from "../schema/error-message.js";
import { REQUIRED } from "../schema/schema.js";
import { Walk, type PlacedFault } from "../schema/walk.js";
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

const isBelow = (path: string, outer: string) => path.startsWith(`${outer}/`);

/** The faults that a library's issues bear out, and the issues that those leave unsaid. */
function reconcile(faults: PlacedFault[], issues: PlacedFault[]): PlacedFault[] {
  if (!issues.length) return [];
  const standing = faults.filter((fault) => {
    const here = issues.filter(({ path }) => path === fault.path);
    return !isOverruled(
      fault,
      here,
      issues.filter(({ path }) => isBelow(fault.path, path)),
    );
  });
  const news = issues.filter((issue) => !standing.some(({ path }) => path === issue.path || isBelow(path, issue.path)));
  return [...standing, ...news];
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
  // Subschemas that extend the same one find the same faults.
  let faults = [
    ...new Map(walk.faults.map((fault) => [fingerprint([fault.path, fault.keyword, fault.params]), fault])).values(),
  ];
  if (standard?.validate && value !== undefined) {
    const issues = standardJudge(standard).examine(value);
    if (!Array.isArray(issues))
      throw new FormloomError("validates asynchronously: use a form, and await its settled()", "schema");
    faults = reconcile(faults, issues);
  }
  const wording = createWording("en");
  const errors = faults.map(({ path, keyword, params, authored }) => {
    const own = authored && quoteData(authored.message, value, authored.path);
    const names = { label: labelAt(path), nameKey: readable, nameValue: toText, own };
    return { path, keyword, params, message: wordFault({ keyword, params }, wording, names) };
  });
  return { valid: errors.length === 0, errors };
}
