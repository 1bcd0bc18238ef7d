import { copyJson } from "../../json/copy.js";
import { FormloomError } from "../../json/error.js";
import { getOwn, isString, type JsonObject } from "../../json/value.js";
import type { FormOptions } from "../../library/types.js";
import { LIMITS } from "../bounds.js";
import type { Imported } from "../imported.js";
import { unknownName } from "../names.js";
import { Output } from "../output.js";
import { stringIn } from "../read.js";
import { Converter } from "./converter.js";
import { ApiDocument, isOpenApi } from "./document.js";
import { bodyOf, operationsOf, operationsWithBody, type Operation } from "./operations.js";
import { objectAt, type Site } from "./site.js";

/** A named schema, or the request body of an operation, by its `operationId` or as in "POST /pets". */
export type OpenApiChoice = { schema: string; operation?: undefined } | { operation: string; schema?: undefined };

type Converted = Omit<Imported, "warnings">;

/** The API of a large service has several times the values that one form may. */
const DOCUMENT_LIMITS = { ...LIMITS, values: LIMITS.values * 10 };

/** Without a title, a form that starts with a choice would be one unlabelled picker. */
const titled = (api: ApiDocument, site: Site, schema: JsonObject, title: string): JsonObject =>
  api.partsOf(site).some((part) => objectAt(part).title) ? schema : { title, ...schema };

function fromSchema(api: ApiDocument, name: string): Converted {
  const site = api.schemas.get(name);
  if (!site) throw unknownName("schema", name, [...api.schemas.keys()]);
  const converter = new Converter(api, false);
  const schema = converter.definitions.attachTo({ $ref: converter.refer(site) });
  return { schema: titled(api, site, schema, name), options: {} };
}

function findOperation(api: ApiDocument, wanted: string): Operation {
  const operations = operationsOf(api);
  const spelt = wanted.trim().replace(/^(\w+)\s+/, (_, method: string) => `${method.toUpperCase()} `);
  const found = operations.find(({ id }) => id === wanted) ?? operations.find(({ name }) => name === spelt);
  if (found) return found;
  const names = operationsWithBody(api).map(({ name, id }) => (/[\s/]/.test(wanted) ? name : (id ?? name)));
  throw unknownName("operation", wanted, names);
}

function fromOperation(api: ApiDocument, wanted: string): Converted {
  const operation = findOperation(api, wanted);
  const body = bodyOf(api, operation);
  if (!body) throw new FormloomError(`${operation.name} has no request body`, "choice.operation");
  const converter = new Converter(api, true);
  const top = "fields" in body ? converter.formOf(body.fields) : converter.convert(body.schema);
  const mediaType = body.mediaType ?? "";
  // A JSON Patch is a list of steps, in which null is a value like any other.
  const isMerged =
    /merge-patch/i.test(mediaType) || (operation.name.startsWith("PATCH") && !/json-patch/i.test(mediaType));
  // In a PATCH, a default would overwrite what the server has with something that nobody chose.
  const options: FormOptions = isMerged ? { empty: "null", defaults: "none" } : {};
  const schema = converter.definitions.attachTo(top);
  const title = stringIn(objectAt(operation.site).summary) || operation.name;
  return { schema: "fields" in body ? { title, ...schema } : titled(api, body.schema, schema, title), options };
}

/**
 * Makes a form's schema from one part of an OpenAPI 3 or Swagger 2.0 document, which must already be parsed.
 * Throws a `FormloomError` that lists the nearest names if the document has no such part.
 */
export function fromOpenApi(document: unknown, choice: OpenApiChoice): Imported {
  if (!isOpenApi(document))
    throw new FormloomError('must be an object with "openapi": "3.…" or "swagger": "2.0"', "document");
  const [schema, operation] = [getOwn(choice, "schema"), getOwn(choice, "operation")];
  if (isString(schema) === isString(operation))
    throw new FormloomError('must be like { schema: "Pet" } or { operation: "POST /pets" }', "choice");
  const output = new Output();
  const api = new ApiDocument(copyJson(document, DOCUMENT_LIMITS, "document") as JsonObject, output);
  const converted = isString(schema) ? fromSchema(api, schema) : fromOperation(api, operation as string);
  return { ...converted, warnings: output.warnings };
}
