// Ajv's errors as the faults that Formloom would report.
import { appendKey } from "../../json/pointer.js";
import { isString, toList, type JsonObject } from "../../json/value.js";
import type { Fault } from "../../schema/schema.js";
import { LENT } from "./ajv-compile.js";
import type { Issue } from "./verdict.js";

/** A custom keyword may leave out any part of its errors. */
export interface AjvError {
  keyword?: string;
  instancePath?: string;
  schemaPath?: string;
  params?: JsonObject;
  message?: string;
  propertyName?: string;
}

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

export function readErrors(errors: AjvError[]): Issue[] {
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
