// What every Kubernetes object has, and a CRD therefore leaves unsaid.
import { getOwn, isObject, toList, toObject, type Json, type JsonObject } from "../../json/value.js";
import { keeping, keptUnasked } from "../openapi/keywords.js";

const LABEL = "[a-z0-9]([-a-z0-9]*[a-z0-9])?";

/** The members of `metadata` that the API server writes. */
const SERVER_METADATA = [
  ...["uid", "resourceVersion", "generation", "selfLink", "managedFields"],
  ...["creationTimestamp", "deletionTimestamp", "deletionGracePeriodSeconds"],
];

export interface Identity {
  apiVersion: string;
  kind: string;
  isNamespaced: boolean;
}

const membersOf = (schema: Json | undefined): JsonObject => [getOwn(schema, "properties")].find(isObject) ?? {};

const textMap = (value: JsonObject = {}): JsonObject => ({
  type: "object",
  additionalProperties: { type: "string", ...value },
});

function commonMetadata(isNamespaced: boolean): JsonObject {
  const namespace = { type: "string", maxLength: 63, pattern: `^${LABEL}$`, examples: ["default"] };
  return {
    ...(isNamespaced && { namespace }),
    labels: textMap({ maxLength: 63, pattern: "^([A-Za-z0-9]([-\\w.]*[A-Za-z0-9])?)?$" }),
    annotations: textMap(),
    ...toObject(SERVER_METADATA.map((key) => [key, keptUnasked()])),
  };
}

function topMetadata(written: Json | undefined, isNamespaced: boolean): JsonObject {
  const { name: narrowed, ...others } = membersOf(written);
  const name = {
    type: "string",
    description: "Lower-case letters, digits, hyphens and dots, with a letter or digit at each end.",
    maxLength: 253,
    pattern: `^${LABEL}(\\.${LABEL})*$`,
    ...(narrowed !== undefined && { allOf: [narrowed] }),
  };
  return {
    type: "object",
    properties: { name, ...commonMetadata(isNamespaced), ...others },
    // The server makes up a name for an object that has `generateName`.
    if: { required: ["generateName"] },
    else: { required: ["name"] },
  };
}

/** A schema with some members before its others, and in place of any of the same name. */
function startingWith(schema: JsonObject, first: JsonObject, required: string[]): JsonObject {
  const others = keeping(membersOf(schema), (key) => !Object.hasOwn(first, key));
  const all = new Set<Json>([...required, ...toList<Json>(schema.required)]);
  return { ...schema, type: "object", properties: { ...first, ...others }, required: [...all] };
}

/** Generators often leave `spec` optional even where it has required members. A new object then starts with it. */
function startedSpec({ spec }: JsonObject): JsonObject {
  return isObject(spec) && toList(spec.required).length ? { spec: { default: {}, ...spec } } : {};
}

/** The schema of a whole object of one kind. */
export function asResource(schema: JsonObject, { apiVersion, kind, isNamespaced }: Identity): JsonObject {
  const first = {
    apiVersion: { type: "string", const: apiVersion },
    kind: { type: "string", const: kind },
    metadata: topMetadata(membersOf(schema).metadata, isNamespaced),
  };
  const resource = startingWith({ title: kind, ...schema }, first, Object.keys(first));
  return {
    ...resource,
    properties: { ...membersOf(resource), ...startedSpec(membersOf(resource)), status: keptUnasked() },
    required: toList<Json>(resource.required).filter((key) => key !== "status"),
  };
}

/** The schema of an object of any kind, inside another. */
export function asEmbedded(schema: JsonObject): JsonObject {
  const { apiVersion = { type: "string" }, kind = { type: "string" }, metadata } = membersOf(schema);
  const properties = { name: { type: "string" }, ...commonMetadata(true), ...membersOf(metadata) };
  const first = { apiVersion, kind, metadata: { ...(isObject(metadata) && metadata), type: "object", properties } };
  return startingWith(schema, first, ["apiVersion", "kind"]);
}
