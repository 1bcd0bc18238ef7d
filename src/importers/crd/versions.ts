// The versions of a CustomResourceDefinition, as apiextensions.k8s.io/v1 and v1beta1 write them.
import { isObject, isString, type JsonObject } from "../../json/value.js";
import { at, childrenOf, objectAt, type Site } from "../openapi/site.js";

export interface Version {
  name: string;
  /** The entry of `spec.versions`. */
  site: Site;
  /** It has no value where the CRD gives none. */
  schema: Site;
}

export const isCrd = (document: unknown): document is JsonObject =>
  isObject(document) && document.kind === "CustomResourceDefinition";

/** Lower is better: one that is served, and of those the one that is stored. */
function rankOf({ site }: Version): number {
  const { served, storage } = objectAt(site);
  return (served === false ? 2 : 0) + (storage === true ? 0 : 1);
}

/** The default comes first. */
export function versionsOf(crd: JsonObject): Version[] {
  const spec = at({ value: crd, place: "#" }, "spec");
  // In v1beta1 there may be one `version`, and one schema for all.
  const shared = at(spec, "validation", "openAPIV3Schema");
  const only = at(spec, "version");
  const versions = childrenOf(at(spec, "versions")).flatMap((site) => {
    const { name } = objectAt(site);
    const own = at(site, "schema", "openAPIV3Schema");
    return isString(name) ? [{ name, site, schema: own.value ? own : shared }] : [];
  });
  if (!versions.length && isString(only.value)) return [{ name: only.value, site: only, schema: shared }];
  return versions.sort((a, b) => rankOf(a) - rankOf(b));
}
