import { copyJson } from "../../json/copy.js";
import { FormloomError } from "../../json/error.js";
import { getOwn, isObject, isString, toText, type JsonObject } from "../../json/value.js";
import { LIMITS } from "../bounds.js";
import type { Imported } from "../imported.js";
import { unknownName } from "../names.js";
import { keeping } from "../openapi/keywords.js";
import { objectAt } from "../openapi/site.js";
import { Output } from "../output.js";
import { convert } from "./convert.js";
import { asResource } from "./resource.js";
import { isCrd, versionsOf, type Version } from "./versions.js";

export interface CrdChoice {
  /** Such as "v1", or a whole `apiVersion`. Default: the version that is stored, if it is served. */
  version?: string;
}

function findVersion(crd: JsonObject, group: string, choice: CrdChoice): Version {
  if (!isObject(choice)) throw new FormloomError('must be like { version: "v1" }', "choice");
  const versions = versionsOf(crd);
  if (!versions.length) throw new FormloomError("must list a version", "#/spec/versions");
  const wanted = getOwn(choice, "version");
  const found = versions.find(({ name }) => [undefined, name, `${group}/${name}`].includes(wanted as string));
  if (found) return found;
  const names = versions.map(({ name }) => name);
  throw unknownName("version", toText(wanted), names);
}

function warnOfVersion({ name, site, schema }: Version, output: Output): void {
  const { served, deprecated, deprecationWarning } = objectAt(site);
  if (served === false) output.warn(site.place, `${name} is not served, so a cluster will refuse it`);
  if (deprecated === true) output.warn(site.place, toText(deprecationWarning ?? `${name} is deprecated`));
  if (!schema.value) output.warn(site.place, `${name} has no schema, so any members are allowed`);
}

/** Makes the schema of a form for one kind of Kubernetes object, from its parsed CustomResourceDefinition. */
export function fromCrd(crd: unknown, choice: CrdChoice = {}): Imported {
  if (!isCrd(crd)) throw new FormloomError('must be an object with "kind": "CustomResourceDefinition"', "crd");
  const copy = copyJson(crd, LIMITS, "crd") as JsonObject;
  const group = getOwn(copy.spec, "group");
  const kind = getOwn(getOwn(copy.spec, "names"), "kind");
  if (!isString(group) || !isString(kind)) throw new FormloomError('must have "group" and "names.kind"', "#/spec");
  const version = findVersion(copy, group, choice);
  const output = new Output();
  warnOfVersion(version, output);
  const written = version.schema.value ? objectAt(version.schema) : { additionalProperties: true };
  // Nobody is asked for the status, so nothing in it is worth a warning.
  const members = isObject(written.properties) ? written.properties : {};
  const value = { ...written, properties: keeping(members, (key) => key !== "status") };
  const identity = {
    apiVersion: `${group}/${version.name}`,
    kind,
    isNamespaced: getOwn(copy.spec, "scope") !== "Cluster",
  };
  const schema = asResource(convert({ ...version.schema, value }, output), identity);
  return { schema, options: {}, warnings: output.warnings };
}
