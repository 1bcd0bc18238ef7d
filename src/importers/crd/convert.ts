// The `x-kubernetes-` keywords, in JSON Schema and `x-form`.
import { getOwn, isObject, isString, toList, toText, type Json, type JsonObject } from "../../json/value.js";
import { isNullable, mapSubschemas, orNull, standardise } from "../openapi/keywords.js";
import { at, childrenOf, objectAt, type Site } from "../openapi/site.js";
import type { Output } from "../output.js";
import { joinKeys } from "../write.js";
import { readDuration } from "./durations.js";
import { asEmbedded } from "./resource.js";

function warnOfRules(site: Site, output: Output): void {
  for (const validation of childrenOf(at(site, "x-kubernetes-validations"))) {
    const { rule, message } = objectAt(validation);
    const meaning = isString(message) ? ` (${message.trim()})` : "";
    output.warn(validation.place, `a CEL rule is left to the cluster to check: ${toText(rule).trim()}${meaning}`);
  }
}

/** Whether it is the `anyOf` of two bare types that Kubernetes allows beside `x-kubernetes-int-or-string`. */
const onlyListsTypes = (branches: Json | undefined): boolean =>
  Array.isArray(branches) && branches.every((branch) => isObject(branch) && `${Object.keys(branch)}` === "type");

function readIntOrString(schema: JsonObject): void {
  // With a pattern it is a quantity such as "500m", which is mostly text. Without, it is mostly a port or a count.
  schema.type = schema.pattern ? ["string", "integer"] : ["integer", "string"];
  if (onlyListsTypes(schema.anyOf)) delete schema.anyOf;
  if (!Array.isArray(schema.allOf)) return;
  schema.allOf = schema.allOf.filter((part) => !onlyListsTypes(getOwn(part, "anyOf")));
  if (!schema.allOf.length) delete schema.allOf;
}

function readListType(schema: JsonObject, written: JsonObject): void {
  const listType = written["x-kubernetes-list-type"];
  const keys = toList<Json>(written["x-kubernetes-list-map-keys"]).filter(isString);
  if (listType === "set") schema.uniqueItems = true;
  if (listType !== "map" || !keys.length) return;
  schema["x-form"] = { rowTitle: keys.map((key) => `{{${joinKeys([key])}}}`).join(" "), uniqueBy: keys };
}

export function convert(site: Site, output: Output): JsonObject {
  const written = objectAt(site);
  warnOfRules(site, output);
  const mapped = mapSubschemas(site, (inner) => convert(inner, output));
  let schema = standardise(mapped, site.place, output);
  if (written["x-kubernetes-int-or-string"] === true || written.format === "int-or-string") readIntOrString(schema);
  if (written["x-kubernetes-embedded-resource"] === true) schema = asEmbedded(schema);
  if (written["x-kubernetes-preserve-unknown-fields"] === true && (schema.type === "object" || schema.properties))
    schema.additionalProperties ??= true;
  // Kubernetes takes a bare path for a URI too.
  if (schema.format === "uri") schema.format = "uri-reference";
  readListType(schema, written);
  readDuration(schema);
  return isNullable(written) ? orNull(schema) : schema;
}
