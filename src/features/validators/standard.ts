// Standard Schema and Standard JSON Schema: https://standardschema.dev
import { FormloomError } from "../../json/error.js";
import { appendKey } from "../../json/pointer.js";
import { getOwn, isString } from "../../json/value.js";
import { hasFaultWithin, type Issue, type Judge } from "./verdict.js";

interface Result {
  issues?: readonly { message: string; code?: unknown; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

/** The part of a `~standard` property that a form uses. */
export interface Standard {
  vendor?: string;
  validate?(value: unknown): unknown;
  jsonSchema?: { input(options: object): unknown };
}

/** The `~standard` of a library's schema. Zod also hangs one on the JSON Schemas that it writes, which stay just that. */
export const standardOf = (schema: unknown): Standard | undefined =>
  isString(getOwn(schema, "$schema")) ? undefined : (schema as { "~standard"?: Standard } | undefined)?.["~standard"];

/** The JSON Schema of what a library's schema takes in, since that is what a person enters. */
export function toJsonSchema({ jsonSchema, vendor = "library's" }: Standard): unknown {
  if (typeof jsonSchema?.input !== "function")
    throw new FormloomError(`this ${vendor} schema does not implement Standard JSON Schema (~standard.jsonSchema)`);
  let cause: unknown;
  // A library throws for a draft that it does not write.
  for (const target of ["draft-2020-12", "draft-07"])
    try {
      return jsonSchema.input({ target });
    } catch (error) {
      cause ??= error;
    }
  throw new FormloomError(`this ${vendor} schema cannot be written as JSON Schema (${cause})`, undefined, { cause });
}

const toIssues = ({ issues = [] }: Result): Issue[] =>
  issues.map(({ message, code, path = [] }) => ({
    path: path.map((step) => String(typeof step === "object" ? step.key : step)).reduce(appendKey, ""),
    keyword: isString(code) ? code : "standard",
    params: { message },
  }));

/** Adds what a library's own validation finds and its JSON Schema could not say. */
export const standardJudge = (standard: Standard): Judge => ({
  examine(data) {
    const result = standard.validate!(data) as Result;
    return "then" in result ? Promise.resolve<Result>(result).then(toIssues) : toIssues(result);
  },
  merge(node, faults, issuesAt) {
    if (faults.length) return faults;
    // A library reports a failed union or an unknown key at the object, where the form has told the member already.
    const news = issuesAt(node).filter(({ keyword }) => keyword === "custom" || !hasFaultWithin(node));
    return news.map(({ keyword, params }) => ({ keyword, params }));
  },
});
