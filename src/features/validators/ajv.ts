// The verdict of a user's own Ajv, in the form's words.
import type { ValueNode } from "../../form/state/node.js";
import { FormloomError } from "../../json/error.js";
import { appendKey } from "../../json/pointer.js";
import { getOwn, isEqual, isObject, isString, toList, toObject, type Json, type JsonObject } from "../../json/value.js";
import { GATHERED, type Compiler } from "../../schema/compile.js";
import type { Fault } from "../../schema/schema.js";
import { hasFaultWithin, place, type Issue, type Judge } from "./verdict.js";

/** The part of an Ajv 8 instance that a form uses. */
export interface AjvInstance {
  compile(schema: never): unknown;
  getSchema(key: string): unknown;
  addSchema(schema: never, key: string): unknown;
  removeSchema(schema: never): unknown;
  getKeyword?(keyword: string): unknown;
  addFormat?(name: string, test: (text: string) => boolean): unknown;
  readonly formats?: object;
  readonly refs?: object;
  readonly opts?: { allErrors?: boolean };
}

/** A custom keyword may leave out any part of its errors. */
interface AjvError {
  keyword?: string;
  instancePath?: string;
  schemaPath?: string;
  params?: JsonObject;
  message?: string;
  propertyName?: string;
}

interface Validator {
  (data: Json): boolean | Promise<unknown>;
  schema: Json;
  errors?: AjvError[] | null;
}

/** Keywords that hold data, and those whose keys are names. */
const DATA = ["const", "enum", "default", "example", "examples"];
const MAPS = [
  "properties",
  "patternProperties",
  "$defs",
  "definitions",
  "dependencies",
  "dependentSchemas",
  "dependentRequired",
  "schemas",
];

/** What Formloom reads beyond the standard, and Ajv's strict mode refuses unless it has been taught them. */
const ANNOTATIONS = ["enumNames", "example", "discriminator"];

/**
 * What goes before the name of a format that is lent to Ajv. An instance remembers each test by its name for good, so
 * no two forms may use the same one.
 */
const LENT = /^formloom-\d+-/;
let loans = 0;

/** The fault that Formloom would report for an error, if it knows the keyword. */
function translate(keyword: string, params: JsonObject): Fault | undefined {
  const fault = (own: JsonObject = {}, name = keyword) => ({ keyword: name, params: own });
  switch (keyword) {
    case "minimum":
    case "maximum":
    case "exclusiveMinimum":
    case "exclusiveMaximum":
    case "formatMinimum":
    case "formatMaximum":
    case "formatExclusiveMinimum":
    case "formatExclusiveMaximum":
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
      return fault(params);
    case "format":
      return fault({ format: `${params.format}`.replace(LENT, "") });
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

function toIssues(error: AjvError): Issue[] {
  const { keyword = "custom", instancePath = "", params, message = keyword } = error;
  // ajv-errors wraps the errors that it has words for, and reports them all at the object.
  if (keyword === "errorMessage" && Array.isArray(params?.errors))
    return (params.errors as AjvError[]).flatMap(toIssues).map((issue) => ({ ...issue, params: { message } }));
  const key =
    params?.missingProperty ?? params?.additionalProperty ?? params?.unevaluatedProperty ?? params?.propertyName;
  const path = isString(key) ? appendKey(instancePath, key) : instancePath;
  return [{ path, ...((params && translate(keyword, params)) ?? { keyword, params: { message } }) }];
}

/**
 * Ajv lists why each item is not what `contains` wants, just before that keyword's own error. Behind a `$ref` nothing
 * tells those errors from the ones of `items`.
 */
function doubtfulErrors(errors: AjvError[]): Set<AjvError> {
  const doubtful = new Set<AjvError>();
  errors.forEach(({ keyword, instancePath, schemaPath = "" }, index) => {
    if (keyword !== "contains") return;
    const isOwn = (error: AjvError) => error.schemaPath?.startsWith(schemaPath.replace(/contains$/, "items/"));
    for (let before = index - 1; errors[before]?.instancePath?.startsWith(`${instancePath}/`); before--)
      if (!isOwn(errors[before]!)) doubtful.add(errors[before]!);
  });
  return doubtful;
}

/** Whether an error only repeats, or explains, another in the list. */
const isRedundant = ({ keyword, propertyName, schemaPath = "" }: AjvError) =>
  keyword === "if" || propertyName !== undefined || /(?<!\/properties)\/contains\//.test(schemaPath);

function readErrors(errors: AjvError[]): Issue[] {
  const doubtful = doubtfulErrors(errors);
  const issues: Issue[] = [];
  for (const error of errors.filter((one) => !isRedundant(one)))
    for (const issue of toIssues(error)) {
      issue.isDoubtful = doubtful.has(error);
      if (issue.keyword === "anyOf" || issue.keyword === "oneOf") {
        // Ajv lists the errors of every branch just before the choice's own. Most are about branches that nobody chose.
        const inner: Issue[] = [];
        while (issues.length && `${issues.at(-1)!.path}/`.startsWith(`${issue.path}/`)) inner.unshift(issues.pop()!);
        issue.branchIssues = inner
          .flatMap((one) => one.branchIssues ?? one)
          .filter(({ params, isDoubtful }) => !isDoubtful && (params.message ?? params.format));
        issue.isSummary = !issue.branchIssues.length;
      }
      issues.push(issue);
    }
  return issues.length ? issues : [{ path: "", keyword: "not", params: {} }];
}

/** A copy of a schema with the value that `revise` gives for each keyword, and without those for which it gives none. */
function revised(revise: (keyword: string, value: Json) => Json | undefined, value: Json, isMap = false): Json {
  if (Array.isArray(value)) return value.map((item) => revised(revise, item));
  if (!isObject(value)) return value;
  const copy = (key: string, inner: Json | undefined) =>
    inner === undefined || (!isMap && DATA.includes(key))
      ? inner
      : revised(revise, inner, !isMap && MAPS.includes(key));
  return toObject(Object.entries(value).map(([key, inner]) => [key, copy(key, isMap ? inner : revise(key, inner))]));
}

/** Compiles the form's schema, and leaves the instance with the schemas and formats that it had. */
function compile(ajv: AjvInstance, compiler: Compiler, schemas: Record<string, unknown> = {}): Validator {
  const { root } = compiler;
  // The form applies `errorMessage` itself, at the field.
  const isOwnKeyword = (keyword: string) =>
    /^(?:x-form|x-formloom-.*|errorMessage)$/.test(keyword) ||
    (ANNOTATIONS.includes(keyword) && !ajv.getKeyword?.(keyword));
  const prefix = `formloom-${loans++}-`;
  const lent = new Set<string>();
  const lendFormat = (name: string) => {
    const { formats, assertFormats } = compiler.options;
    const test = getOwn<(text: string) => boolean>(formats, name);
    if (!test || !ajv.addFormat || getOwn(ajv.formats, name)) return name;
    ajv.addFormat(prefix + name, (text) => assertFormats === false || test(text));
    lent.add(prefix + name);
    return prefix + name;
  };
  const revise = (keyword: string, value: Json) =>
    isOwnKeyword(keyword) ? undefined : keyword === "format" && isString(value) ? lendFormat(value) : value;
  const clean = (schema: unknown) => revised(revise, schema as Json) as never;
  const earlierIds = new Set(Object.keys(ajv.refs ?? {}));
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
    for (const name of lent) Reflect.deleteProperty(ajv.formats ?? {}, name);
    for (const one of added) if (typeof one !== "boolean") ajv.removeSchema(one);
    // Removing a schema leaves behind each `$id` inside it.
    for (const uri of Object.keys(ajv.refs ?? {})) if (!earlierIds.has(uri)) ajv.removeSchema(uri as never);
  }
}

/** Puts Ajv's verdict in the place of the form's own. */
export function ajvJudge(ajv: AjvInstance, compiler: Compiler, schemas?: Record<string, unknown>): Judge {
  if (typeof ajv.compile !== "function") throw new FormloomError("must be an instance of Ajv", "options.ajv");
  const validate = compile(ajv, compiler, schemas);
  return {
    examine(data) {
      const result = validate(data);
      if (typeof result === "boolean") return result ? [] : readErrors(validate.errors ?? []);
      return result.then(
        () => [],
        (error: { errors?: AjvError[] }) => (error.errors ? readErrors(error.errors) : Promise.reject(error)),
      );
    },
    merge(node, faults, findings) {
      if (!node.parent && node.value === undefined) return faults;
      const explain = (owner: ValueNode, issue: Issue): Fault[] => {
        const { branchIssues } = issue;
        // The form knows which branch the person is filling in.
        if (branchIssues && hasFaultWithin(owner)) return faults;
        const found = branchIssues?.length ? place(node.model, branchIssues).at(node) : owner === node ? [issue] : [];
        return found.flatMap(({ keyword, params }) => {
          const alike = faults.filter((own) => own.keyword === keyword);
          const own = alike.find((one) => isEqual(one.params, params)) ?? alike[0];
          return own ?? (issue.isDoubtful ? [] : { keyword, params });
        });
      };
      const found = node.lineage.flatMap((owner) => findings.at(owner).flatMap((issue) => explain(owner, issue)));
      // An Ajv that stopped at an error which does not count has not seen the rest.
      return findings.hasWaived && !ajv.opts?.allErrors && !found.length ? faults : found;
    },
  };
}
