// The verdict of a user's own Ajv, in the form's words.
import type { ValueNode } from "../../form/state/node.js";
import { FormloomError } from "../../json/error.js";
import { appendKey } from "../../json/pointer.js";
import { getOwn, isEqual, isObject, isString, toList, type Json, type JsonObject } from "../../json/value.js";
import { GATHERED, type Compiler } from "../../schema/compile.js";
import type { Fault } from "../../schema/schema.js";
import { hasFaultWithin, place, type Issue, type Judge } from "./verdict.js";

/** The part of an Ajv 8 instance that a form uses. */
export interface AjvInstance {
  compile(schema: never): unknown;
  getSchema(key: string): unknown;
  addSchema(schema: never, key: string): unknown;
  removeSchema(schema: never): unknown;
}

interface AjvError {
  keyword: string;
  instancePath: string;
  schemaPath: string;
  params: JsonObject;
  message?: string;
  propertyName?: string;
}

interface Validator {
  (data: Json): boolean | Promise<unknown>;
  schema: Json;
  errors?: AjvError[] | null;
}

/** Keywords that hold data, and those whose keys are names. */
const DATA = ["const", "enum", "default", "examples"];
const MAPS = [
  "properties",
  "patternProperties",
  "$defs",
  "definitions",
  "dependencies",
  "dependentSchemas",
  "dependentRequired",
];

/** The fault that Formloom would report for an error, if it knows the keyword. */
function translate({ keyword, params }: AjvError): Fault | undefined {
  const fault = (own: JsonObject = {}, name = keyword) => ({ keyword: name, params: own });
  switch (keyword) {
    case "minimum":
    case "maximum":
    case "exclusiveMinimum":
    case "exclusiveMaximum":
    case "minLength":
    case "maxLength":
    case "minItems":
    case "maxItems":
    case "minProperties":
    case "maxProperties":
      return fault({ limit: params.limit! });
    case "required":
    case "not":
    case "uniqueItems":
    case "propertyNames":
    case "additionalProperties":
    case "unevaluatedProperties":
      return fault();
    case "items":
    case "additionalItems":
    case "unevaluatedItems":
      return fault({ limit: params.limit! }, "maxItems");
    case "dependencies":
    case "dependentRequired":
      return fault({ given: params.property! });
    case "pattern":
    case "format":
      return fault(params);
    case "anyOf":
    case "oneOf":
      return fault({ matches: toList(params.passingSchemas ?? []).length });
    case "type":
      return fault({ types: `${params.type}`.split(",") });
    case "enum":
      return fault({ values: params.allowedValues! });
    case "const":
      return fault({ values: [params.allowedValue!] });
    case "multipleOf":
      return fault({ limit: params.multipleOf! });
    case "contains":
      return params.maxContains ? undefined : fault({ limit: params.minContains! });
    case "false schema":
      return fault({}, "false");
  }
}

function toIssue(error: AjvError): Issue {
  const { keyword, instancePath, params, message = keyword } = error;
  const key = params.missingProperty ?? params.additionalProperty ?? params.unevaluatedProperty ?? params.propertyName;
  const path = isString(key) ? appendKey(instancePath, key) : instancePath;
  return { path, ...(translate(error) ?? { keyword, params: { message } }) };
}

function toIssues(errors: AjvError[]): Issue[] {
  const issues: Issue[] = [];
  for (const error of errors) {
    // These only repeat, or explain, another error in the list.
    if (
      error.keyword === "if" ||
      error.propertyName !== undefined ||
      /(?<!\/properties)\/contains\//.test(error.schemaPath)
    )
      continue;
    const issue = toIssue(error);
    if (issue.keyword === "anyOf" || issue.keyword === "oneOf") {
      // Ajv lists the errors of every branch just before the choice's own. Most are about branches that nobody chose.
      const inner: Issue[] = [];
      while (issues.length && `${issues.at(-1)!.path}/`.startsWith(`${issue.path}/`)) inner.unshift(issues.pop()!);
      issue.branchIssues = inner
        .flatMap((one) => one.branchIssues ?? one)
        .filter(({ params }) => params.message ?? params.format);
    }
    issues.push(issue);
  }
  return issues.length ? issues : [{ path: "", keyword: "not", params: {} }];
}

/** A copy of a schema without Formloom's keywords, which Ajv's strict mode would refuse. */
function withoutOwnKeywords(value: Json, isMap = false): Json {
  if (Array.isArray(value)) return value.map((item) => withoutOwnKeywords(item));
  if (!isObject(value)) return value;
  const kept = Object.entries(value).filter(([key]) => isMap || (key !== "x-form" && key !== GATHERED));
  const copy = (key: string, inner: Json) =>
    !isMap && DATA.includes(key) ? inner : withoutOwnKeywords(inner, !isMap && MAPS.includes(key));
  return Object.fromEntries(kept.map(([key, inner]) => [key, copy(key, inner)]));
}

/** Compiles the form's schema, and leaves the instance with the schemas that it had. */
function compile(ajv: AjvInstance, compiler: Compiler, schemas: Record<string, unknown> = {}): Validator {
  const { root } = compiler;
  const clean = (schema: unknown) => withoutOwnKeywords(schema as Json) as never;
  const schema = clean(root.forbidden ? false : root.source);
  const id = getOwn(schema, "$id");
  const added: never[] = [];
  try {
    const known = isString(id) ? (ajv.getSchema(id) as Validator | undefined) : undefined;
    if (known && isEqual(clean(known.schema), schema)) return known;
    const documents = Object.entries({ ...getOwn<object>(root.source, GATHERED), ...schemas });
    for (const [uri, document] of documents.filter(([uri]) => uri !== id && !ajv.getSchema(uri))) {
      const copy = clean(document);
      ajv.addSchema(copy, uri);
      added.push(uri as never, copy);
    }
    if (!known) added.push(schema);
    return ajv.compile(schema) as Validator;
  } catch (cause) {
    throw new FormloomError(`cannot compile the schema (${cause})`, "options.ajv", { cause });
  } finally {
    for (const one of added) if (typeof one !== "boolean") ajv.removeSchema(one);
  }
}

/** Puts Ajv's verdict in the place of the form's own. */
export function ajvJudge(ajv: AjvInstance, compiler: Compiler, schemas?: Record<string, unknown>): Judge {
  if (typeof ajv.compile !== "function") throw new FormloomError("must be an instance of Ajv", "options.ajv");
  const validate = compile(ajv, compiler, schemas);
  return {
    examine(data) {
      const result = validate(data);
      if (typeof result === "boolean") return result ? [] : toIssues(validate.errors ?? []);
      return result.then(
        () => [],
        (error: { errors?: AjvError[] }) => (error.errors ? toIssues(error.errors) : Promise.reject(error)),
      );
    },
    merge(node, faults, issuesAt) {
      if (!node.parent && node.value === undefined) return faults;
      const explain = (owner: ValueNode, issue: Issue): Fault[] => {
        const { branchIssues } = issue;
        // The form knows which branch the person is filling in.
        if (branchIssues && hasFaultWithin(owner)) return faults;
        const found = branchIssues?.length ? place(node.model, branchIssues).get(node) : owner === node ? [issue] : [];
        return (found ?? []).map(
          ({ keyword, params }) => faults.find((own) => own.keyword === keyword) ?? { keyword, params },
        );
      };
      return node.lineage.flatMap((owner) => issuesAt(owner).flatMap((issue) => explain(owner, issue)));
    },
  };
}
