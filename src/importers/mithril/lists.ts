// Repeats: lists of objects, and the features of a GeoJSON collection.
import type { JsonObject } from "../../json/value.js";
import { stringIn } from "../read.js";
import { joinKeys } from "../write.js";
import { countIn, orNull } from "./controls.js";
import { type Control, type Site } from "./definition.js";
import { newItemOf } from "./hooks.js";
import { ownClasses } from "./layout.js";
import { splitPath } from "./scope.js";
import { hasPlaceholder, plainOf } from "./texts.js";

/** Keeps a value in the data and out of sight. */
export const UNSEEN = { "x-form": { widget: "hidden" } };

export const isRepeat = ({ field: { repeat } }: Site): boolean =>
  repeat !== undefined && repeat !== null && repeat !== false;

/** The path from a member of a group or row up to the object that holds the group or list. */
export const wayUp = (site: Site): string => "../".repeat(site.field.repeat === "geojson" ? 4 : isRepeat(site) ? 2 : 1);

function listOf(items: JsonObject, site: Site, within: string[] = []): Control {
  const { label, min, max, pageSize, propertyFilter, filterLabel } = site.field;
  const filterBy = stringIn(propertyFilter);
  const props = {
    pageSize: countIn(pageSize) ?? Number.MAX_SAFE_INTEGER,
    filterBy: filterBy && joinKeys([...within, ...splitPath(filterBy)]),
    keepMinimum: countIn(min) ? true : undefined,
    filterLabel: stringIn(filterLabel),
    addLabel: (!hasPlaceholder(label) && plainOf(label, site)) || stringIn(site.i18n.createRepeat),
  };
  const keywords = { type: orNull(site.field, "array"), items, minItems: countIn(min), maxItems: countIn(max) };
  return { keywords: keywords as JsonObject, form: { widget: "paged", props } };
}

/** The control of a repeat whose sub-fields have become `item`. */
export function repeatControl(item: JsonObject, site: Site): Control {
  const rowForm = { class: ownClasses(site.field.repeatItemClass) };
  if (site.field.repeat !== "geojson") {
    const form = { ...(item["x-form"] as JsonObject), ...rowForm, generate: newItemOf(site) };
    return listOf({ ...item, "x-form": form as JsonObject }, site);
  }
  site.job.warn(site.place, "The properties of features can be edited, but not their geometry");
  const feature = {
    type: "object",
    default: { type: "Feature", geometry: null, properties: {} },
    properties: { properties: item },
    additionalProperties: UNSEEN,
    "x-form": rowForm as JsonObject,
  };
  const { keywords, form } = listOf(feature, site, ["properties"]);
  const properties = {
    type: { default: "FeatureCollection", ...UNSEEN },
    features: { ...keywords, type: "array", "x-form": form as JsonObject },
  };
  // With no type of its own, a collection that was saved as text is valid, and is edited as text.
  return { keywords: { properties, required: ["type", "features"], additionalProperties: UNSEEN }, form: {} };
}
