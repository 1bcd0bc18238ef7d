// Standard Schema and Standard JSON Schema: https://standardschema.dev
import { FormloomError } from "../../json/error.js";
import { appendKey } from "../../json/pointer.js";
import { getOwn, isString, toList } from "../../json/value.js";
import type { Fault } from "../../schema/schema.js";
import { ANNOTATED, convert } from "./library-options.js";
import { hasFaultWithin, type Issue, type Judge } from "./verdict.js";

interface Result {
  issues?: readonly {
    message: string;
    code?: unknown;
    type?: unknown;
    path?: readonly (PropertyKey | { key: PropertyKey })[];
  }[];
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
      return convert(vendor, (libraryOptions) => jsonSchema.input({ target, libraryOptions }));
    } catch (error) {
      cause ??= error;
    }
  throw new FormloomError(`this ${vendor} schema cannot be written as JSON Schema (${cause})`, undefined, { cause });
}

const VALIBOT_TYPES = {
  custom: /check/,
  too_small: /^min_/,
  too_big: /^max_/,
  invalid_format: /^(?:regex|email|url)$/,
};

/** Valibot's issues have a type, where Zod's have a code. */
const codeOfValibot = (type: unknown): string =>
  Object.entries(VALIBOT_TYPES).find(([, types]) => isString(type) && types.test(type))?.[0] ?? "standard";

const toIssues = ({ issues = [] }: Result): Issue[] =>
  issues.map(({ message, code, type, path = [] }) => {
    const keyword = isString(code) ? code : codeOfValibot(type);
    return {
      path: path.map((step) => String(typeof step === "object" ? step.key : step)).reduce(appendKey, ""),
      keyword,
      params: { message },
      isSummary: !isAboutWhole(keyword),
    };
  });

/** The keywords that only approximate a library's rule: they know nothing of its flags, or of what it trims first. */
const APPROXIMATE =
  /^(?:pattern|format|m(?:in|ax)(?:Length|imum)|exclusiveM(?:in|ax)imum|multipleOf|propertyNames|anyOf|oneOf)$/;

/** The keywords that an issue can be about, by its code. One with another code could be about any. */
const SUBJECTS = { too_small: /min/i, too_big: /max/i, invalid_format: /pattern|format/ };

/** Whether an issue with this code is about a value as a whole, and says nothing of its parts. */
const isAboutWhole = (code: string) => ["custom", "too_small", "too_big"].includes(code);

/** Whether a library has judged a value and does not share a fault, given its issues there and further up. */
export function isOverruled({ keyword }: Fault, here: Issue[], above: Issue[]): boolean {
  const couldShare = (issue: Issue) =>
    issue.keyword !== "custom" && (getOwn<RegExp>(SUBJECTS, issue.keyword)?.test(keyword) ?? true);
  // A failed union, for one, does not say what it found further down.
  const couldHide = (issue: Issue) => !isAboutWhole(issue.keyword) && issue.keyword !== "unrecognized_keys";
  return APPROXIMATE.test(keyword) && !here.some(couldShare) && !above.some(couldHide);
}

/** Lets a library's own validation correct, and add to, what its JSON Schema finds. */
export const standardJudge = (standard: Standard): Judge => ({
  examine(data) {
    const result = standard.validate!(data) as Result;
    return "then" in result ? Promise.resolve<Result>(result).then(toIssues) : toIssues(result);
  },
  merge(node, faults, { at }) {
    const above = () => node.parent?.lineage.flatMap(at) ?? [];
    const isAnnotated = ({ keyword }: Fault) => toList(node.shape.keyword(ANNOTATED)).includes(keyword);
    const standing = faults.filter((fault) => isAnnotated(fault) || !isOverruled(fault, at(node), above()));
    if (standing.length) return standing;
    // A library reports a failed union or an unknown key at the object, where the form has told the member already.
    const isTold = ({ keyword }: Issue) =>
      !isAboutWhole(keyword) && node.content.isFilled && node.children.some(hasFaultWithin);
    return at(node)
      .filter((issue) => !isTold(issue))
      .map(({ keyword, params }) => ({ keyword, params }));
  },
});
