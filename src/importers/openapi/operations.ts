// A document's operations, and the bodies of their requests.
import { isString, toObject, type JsonObject } from "../../json/value.js";
import type { ApiDocument } from "./document.js";
import { at, childrenOf, entriesOf, objectAt, type Site } from "./site.js";

const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"];

/** Of several media types, the first that fits one of these is taken. Failing that, the first that is listed. */
const PREFERRED_MEDIA = [
  /^application\/json\s*(;|$)/i,
  /merge-patch/i,
  /json/i,
  /x-www-form-urlencoded/i,
  /^multipart\//i,
];

export interface Operation {
  /** Such as "POST /pets". */
  name: string;
  id: string | undefined;
  site: Site;
  pathItem: Site;
}

/** What a request carries: a schema, or in Swagger 2.0 a parameter for each field of a form. */
export type Body = { mediaType?: string } & ({ schema: Site } | { fields: Site[] });

export function operationsOf(api: ApiDocument): Operation[] {
  return entriesOf(at(api.root, "paths"))
    .filter(([path]) => !path.startsWith("x-"))
    .flatMap(([path, written]) => {
      // A path item may have operations of its own beside its reference.
      const items = [...new Set([api.follow(written), written])];
      const byMethod = items.flatMap((pathItem) =>
        entriesOf(pathItem)
          .filter(([method]) => METHODS.includes(method))
          .map(([method, site]): [string, Operation] => {
            const { operationId } = objectAt(site);
            const id = isString(operationId) ? operationId : undefined;
            return [method, { name: `${method.toUpperCase()} ${path}`, id, site, pathItem }];
          }),
      );
      return [...new Map(byMethod).values()];
    });
}

/** The parameters of a path and of its operation, which replace those of the same name. */
function parametersOf(api: ApiDocument, { site, pathItem }: Operation): Site[] {
  const parameters = [pathItem, site].flatMap((owner) => childrenOf(at(owner, "parameters")));
  const named = parameters.map((written): [string, Site] => {
    const parameter = api.follow(written);
    const { name, in: where, $ref } = objectAt(parameter);
    if (isString($ref)) api.warnOfLost($ref, parameter.place);
    return [where === "body" ? where : JSON.stringify([where, name]), parameter];
  });
  return [...new Map(named).values()];
}

function swaggerBody(api: ApiDocument, operation: Operation): Body | undefined {
  const parameters = parametersOf(api, operation);
  const body = parameters.find((parameter) => objectAt(parameter).in === "body");
  if (body) return { schema: at(body, "schema") };
  const fields = parameters.filter((parameter) => objectAt(parameter).in === "formData");
  return fields.length ? { fields } : undefined;
}

export function bodyOf(api: ApiDocument, operation: Operation): Body | undefined {
  if (objectAt(api.root).openapi === undefined) return swaggerBody(api, operation);
  const body = api.follow(at(operation.site, "requestBody"));
  // Read as a schema, a reference that cannot be followed allows anything, and is warned of.
  if (isString(objectAt(body).$ref)) return { schema: body };
  const offered = Object.keys(objectAt(at(body, "content")));
  const mediaType = PREFERRED_MEDIA.flatMap((kind) => offered.filter((one) => kind.test(one)))[0] ?? offered[0];
  if (mediaType === undefined) return;
  const { value, place } = at(body, "content", mediaType, "schema");
  return { mediaType, schema: { value: value ?? impliedSchema(mediaType), place } };
}

/** What a body is when only its media type is given. */
function impliedSchema(mediaType: string): JsonObject {
  if (/json|xml|yaml|^\*/i.test(mediaType)) return {};
  if (/form/i.test(mediaType)) return { type: "object" };
  return toObject([
    ["type", "string"],
    ["format", mediaType.startsWith("text/") ? undefined : "binary"],
  ]);
}

export const operationsWithBody = (api: ApiDocument): Operation[] =>
  operationsOf(api).filter((operation) => bodyOf(api, operation));
