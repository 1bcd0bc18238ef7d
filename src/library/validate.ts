import { isOverruled, standardJudge, standardOf, toJsonSchema } from "../features/validators/index.js";
import { FormloomError } from "../json/error.js";
import { copyJson, isPlainJson } from "../json/copy.js";
import { splitPointer } from "../json/pointer.js";
import { fingerprint, toText, type Json, type JsonObject } from "../json/value.js";
import type { FormError } from "../form/errors/messages.js";
import { Compiler, type SchemaOptions } from "../schema/compile.js";
import { quoteData } from "../schema/error-message.js";
import { NO_SCOPE, REQUIRED } from "../schema/schema.js";
import { Walk, type PlacedFault } from "../schema/walk.js";
import { wordFault } from "../text/faults.js";
import { readable } from "../text/readable.js";
import { createWording, type Wording } from "../text/wording.js";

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

function wordFaults(faults: PlacedFault[], value: Json | undefined, wording: Wording): FormError[] {
  return faults.map(({ path, keyword, params, authored }) => {
    const own = authored && quoteData(authored.message, value, authored.path);
    const names = { label: labelAt(path), nameKey: readable, nameValue: toText, own };
    // The validator goes on using its own parameters, whatever the caller does to these.
    const copy = JSON.parse(JSON.stringify(params)) as JsonObject;
    return { path, keyword, params: copy, message: wordFault({ keyword, params }, wording, names) };
  });
}

/** The usual case, with no copy and no paths. Data that fails here is judged again, in full. */
function isPlainlyValid({ root, limits }: Compiler, data: unknown): boolean {
  try {
    return isPlainJson(data, limits) && new Walk(limits, true).run(root, data, NO_SCOPE);
  } catch {
    // An object that stands in the data many times can pass a limit that its copies stay within.
    return false;
  }
}

function findFaults({ root, limits }: Compiler, value: Json | undefined): PlacedFault[] {
  if (value === undefined) return [{ path: "", ...REQUIRED }];
  const walk = new Walk(limits);
  walk.run(root, value, NO_SCOPE, "");
  // Subschemas that extend the same one find the same faults.
  return [
    ...new Map(walk.faults.map((fault) => [fingerprint([fault.path, fault.keyword, fault.params]), fault])).values(),
  ];
}

/**
 * Reads a schema once, and gives a function that judges data as `validate` does. Throws a `FormloomError` if the schema
 * is broken.
 */
export function compile(schema: unknown, options: SchemaOptions = {}): (data: unknown) => ValidationResult {
  const standard = standardOf(schema);
  const compiler = new Compiler(standard ? toJsonSchema(standard) : schema, options);
  let wording: Wording | undefined;
  return (data) => {
    if (!standard?.validate && isPlainlyValid(compiler, data)) return { valid: true, errors: [] };
    const value = copyJson(data, compiler.limits, "data");
    let faults = findFaults(compiler, value);
    if (standard?.validate && value !== undefined) {
      const issues = standardJudge(standard).examine(value);
      if (!Array.isArray(issues))
        throw new FormloomError("validates asynchronously: use a form, and await its settled()", "schema");
      faults = reconcile(faults, issues);
    }
    return { valid: !faults.length, errors: wordFaults(faults, value, (wording ??= createWording("en"))) };
  };
}

/**
 * Judges data by JSON Schema alone, ignoring `x-form`. For a Standard Schema, the library's own validation has the last
 * word. Throws a `FormloomError` if the schema is broken.
 */
export const validate = (schema: unknown, data: unknown, options?: SchemaOptions): ValidationResult =>
  compile(schema, options)(data);
