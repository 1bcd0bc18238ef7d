// A list of fields, as the schema of an object with a layout.
import { FormloomError } from "../../json/error.js";
import { getOwn, isEqual, isObject, type Json, type JsonObject } from "../../json/value.js";
import type { Condition, XForm } from "../../library/types.js";
import { allOf } from "../conditions.js";
import { stringIn } from "../read.js";
import { capitalised, joinKeys, literal, serialised } from "../write.js";
import { controlOf, isMereAnswer, orNull, typeOf } from "./controls.js";
import { withUsableFormats } from "./dates.js";
import { GROUP, type Control, type Site } from "./definition.js";
import { conditionOf, fromBelow } from "./expressions.js";
import { effectOf, generatorOf, startValue, transformOf } from "./hooks.js";
import { layoutOf, ownClasses, type Placed } from "./layout.js";
import { isRepeat, repeatControl, UNSEEN, wayUp } from "./lists.js";
import { linksIn, toMarkdown } from "../markup.js";
import { hasPlaceholder, markdownOf, plainOf, whilePlaceholdersResolve, withPlaceholders } from "./texts.js";
import { reportUnused } from "./unused.js";

const MAX_DEPTH = 20;

interface SharedObject {
  members: Site[];
  object: JsonObject;
}

/** The fields of one object that have the same id. */
interface Namesakes {
  sites: Site[];
  /** What the groups among them come to, by `wayUp`. Making it for each would double the work at every level. */
  objects: Map<string, SharedObject>;
}

const idOf = ({ field }: Site) => stringIn(field.id) || undefined;
const isDisplay = (site: Site) => typeOf(site.field) === "md" && !getOwn(site.job.host.plugins, `${site.field.type}`);
const holdsValue = (site: Site) => !!idOf(site) && typeOf(site.field) !== "section";
const unlessAlways = (condition: Condition) => (condition === true ? undefined : condition);

function showOf(site: Site): Condition {
  const written = conditionOf(site.field.show, site, `${site.place}/show`) ?? true;
  return allOf([site.guard, written, whilePlaceholdersResolve(site)]);
}

/** Gives each entry of a list of fields its site. `outer` is what they inherit. */
export function sitesOf(fields: readonly unknown[], outer: Omit<Site, "field">): Site[] {
  return fields.flatMap((field, index) => {
    const place = `${outer.place}/${index}`;
    if (!isObject(field)) return (outer.job.warn(place, "A field must be an object, so this is left out"), []);
    const isReadOnly = typeof field.readonly === "boolean" ? field.readonly : outer.isReadOnly;
    const own = isObject(field.i18n) && withUsableFormats(field.i18n, `${place}/i18n`, outer.job);
    return { ...outer, field, place, isReadOnly, i18n: { ...outer.i18n, ...own } };
  });
}

/** Groups that share an id share one object, in which each one's fields show while that group does. */
function sharedObject(groups: readonly Site[]): SharedObject {
  const first = groups[0]!;
  const up = wayUp(first);
  const scopes = first.scopes.map((scope) => ({ ...scope, prefix: up + scope.prefix }));
  if (scopes.length > MAX_DEPTH) throw new FormloomError(`groups are nested more than ${MAX_DEPTH} deep`, first.place);
  const members = groups.flatMap((group) => {
    const guard = groups[1] ? fromBelow(showOf(group), up) : true;
    return sitesOf(group.field.type as unknown[], { ...group, place: `${group.place}/type`, scopes, guard });
  });
  return { members, object: objectOf(members) };
}

function groupControl(site: Site, { sites, objects }: Namesakes): Control {
  const up = wayUp(site);
  if (!objects.has(up))
    objects.set(up, sharedObject(sites.filter((other) => Array.isArray(other.field.type) && wayUp(other) === up)));
  const { members, object } = objects.get(up)!;
  for (const { field, job, place } of site.isReadOnly && isRepeat(site) ? members : [])
    if (field.readonly === false) job.warn(`${place}/readonly`, "Nothing in a read-only repeat can be edited");
  if (isRepeat(site)) return repeatControl(object, site);
  const hasStartValue = members.some(({ field }) => field.value !== undefined || field.autogenerate);
  return {
    keywords: { ...object, type: orNull(site.field, "object"), ...(hasStartValue && { default: {} }) },
    form: {},
  };
}

/** Markdown with an id shows its value, and what its author wrote until it has another. */
function displayControl(site: Site): Control {
  const written = site.field.value ?? site.field.label;
  const placeholder = withPlaceholders(markdownOf(written, site), site);
  return {
    form: { widget: "output", props: { as: "markdown", bare: true }, placeholder },
    from: (value) => (value === written ? undefined : toMarkdown(stringIn(value) ?? "")),
  };
}

function textsOf(site: Site): XForm {
  const { label, description, placeholder } = site.field;
  // A label is plain text, so its links follow it.
  const hint = [markdownOf(description, site), ...linksIn(markdownOf(label, site))].filter(Boolean).join("\n\n");
  // A repeat's label captions its button. "Add page" would be a poor name for the list and its rows.
  const words = plainOf(label, site);
  const name = isRepeat(site) ? capitalised(words.replace(/^(add|create|new) (an? )?(new )?/i, "")) : words;
  return {
    label: withPlaceholders(name, site) || literal(capitalised(idOf(site)!)),
    hint: withPlaceholders(hint, site) || undefined,
    ...(stringIn(placeholder) && !site.isReadOnly && { placeholder: literal(`${placeholder}`) }),
  };
}

/** The schema's keywords and the `x-form` settings of a field that holds a value. */
function memberOf(site: Site, namesakes: Namesakes): { keywords: JsonObject; form: XForm } {
  const { field, place } = site;
  const type = typeOf(field);
  const isShownOnly = isDisplay(site);
  const control =
    type === GROUP ? groupControl(site, namesakes) : isShownOnly ? displayControl(site) : controlOf(type, site);
  // A list that cannot be edited would lock a member that says it can.
  const isLocked = site.isReadOnly && (type !== GROUP || isRepeat(site));
  const keywords = {
    ...control?.keywords,
    ...(field.value !== undefined &&
      !hasPlaceholder(field.value) && { default: startValue(field.value, control, site) as Json }),
    ...(isLocked && { readOnly: true }),
  };
  const generate = isShownOnly ? undefined : generatorOf(control, site);
  if (!control) return { keywords, form: { widget: "hidden", generate } };
  const form = {
    ...control.form,
    ...(!isShownOnly && textsOf(site)),
    class: ownClasses(field.className),
    required: (!!field.required && !isLocked && !isShownOnly) || undefined,
    disabled: conditionOf(field.disabled, site, `${place}/disabled`) || undefined,
    generate,
    transform: type === GROUP ? undefined : transformOf(control, site),
    effect: effectOf(site),
  };
  return { keywords, form };
}

/** A field that holds no value: a divider, or Markdown. */
function placeText(site: Site): Placed {
  const { field, job, place } = site;
  const type = typeOf(field);
  const show = unlessAlways(showOf(site));
  if (type === "section") {
    const title = withPlaceholders(plainOf(field.label, site) || capitalised(idOf(site) ?? ""), site) || undefined;
    // A divider's condition is its own, and not that of the fields after it.
    if (show === undefined || !title) return { site, divider: { title } };
    return { site, divider: {}, node: { type: "content", text: `## ${title}`, show } };
  }
  if (type !== "md") return (job.warn(place, "A field needs an id to hold a value, so this is left out"), { site });
  const text = withPlaceholders(markdownOf(field.value || field.label, site), site);
  return { site, node: { type: "content", text, show, class: ownClasses(field.className) } };
}

/** Of fields that share an id, the keywords that hold whichever of them is shown. */
function sharedKeywords(known: JsonObject, own: JsonObject, { job, place }: Site): JsonObject {
  if (known.items ?? known.properties) {
    if (!known.items !== !own.items || !known.properties !== !own.properties)
      job.warn(place, "An earlier field has this id and another shape, and decides what the value holds");
    return known;
  }
  const differing = Object.keys({ ...known, ...own }).filter((key) => !isEqual(known[key], own[key]));
  if (differing[0])
    job.warn(place, `Fields that share an id differ in ${differing.join(", ")}, which then applies to none`);
  return Object.fromEntries(Object.entries(known).filter(([key]) => !differing.includes(key)));
}

/** The schema of the object that holds these fields. With `section`, only that one is shown. */
export function objectOf(fields: readonly Site[], section?: string): JsonObject {
  const ids = new Set(fields.filter(holdsValue).map((site) => idOf(site)!));
  const sources = new Set(fields.filter((site) => holdsValue(site) && !isMereAnswer(site)).map(idOf));
  const answers = new Set([...ids].filter((id) => !sources.has(id)));
  const sites = fields.map((site) => ({ ...site, scopes: [{ prefix: "", ids, answers }, ...site.scopes] }));
  const byId = new Map([...ids].map((id): [string, Namesakes] => [id, { sites: [], objects: new Map() }]));
  for (const site of sites.filter(holdsValue)) byId.get(idOf(site)!)!.sites.push(site);
  const properties = new Map<string, JsonObject>();
  const placed = sites.map((site): Placed => {
    reportUnused(typeOf(site.field), site);
    if (!holdsValue(site)) return placeText(site);
    const id = idOf(site)!;
    const namesakes = byId.get(id)!;
    const isShared = namesakes.sites.length > 1;
    const { keywords, form } = serialised(memberOf(site, namesakes), site.place);
    const known = properties.get(id);
    // Each of several fields with one id has its settings on its own node.
    const settings = { ...(keywords["x-form"] as JsonObject), ...(!isShared && (form as JsonObject)) };
    properties.set(
      id,
      known ? sharedKeywords(known, { ...keywords, "x-form": settings }, site) : { ...keywords, "x-form": settings },
    );
    // Hidden by the layout, a saved answer stays out of sight, as its author meant.
    const node = { field: joinKeys([id]), ...(isShared && form), show: unlessAlways(showOf(site)) };
    return { site, node, isUnseen: form.widget === "hidden" };
  });
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    additionalProperties: UNSEEN,
    "x-form": { layout: layoutOf(placed, section) as Json },
  };
}
