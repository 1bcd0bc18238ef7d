// A spec of the shorthand, as a schema.
import { FormloomError } from "../../json/error.js";
import { appendKey } from "../../json/pointer.js";
import { getOwn, isObject, type Json, type JsonObject } from "../../json/value.js";
import type { FunctionContext, XForm } from "../../library/types.js";
import { Budget, expectBounded, isPlainContainer, LIMITS } from "../bounds.js";
import { Output } from "../output.js";
import { joinKeys, literal } from "../write.js";
import { labelOf, singular } from "./labels.js";
import { limitError, limitKeywords, settingsOf, settingsShown, STANDARD_PROPS, type Props } from "./props.js";

/** One run of the importer. */
export class Job extends Output {
  /** A spec that is used twice at each level doubles with each. */
  readonly specs = new Budget(10_000, "specs");

  constructor(
    /** The arguments for `$computedProps` after the first. */
    readonly rest: readonly unknown[],
    /** The host's editors by type, each with its name among the widgets. */
    readonly editors: ReadonlyMap<string | symbol, { widget: string; defaultValue?: unknown }>,
  ) {
    super();
  }
}

/** Where a spec stands. */
interface Site {
  job: Job;
  place: string;
  /** The label that its key gives. */
  label: string;
  /** Whether it is part of a row, which is the only place where editors' defaults are filled in. */
  isInRow: boolean;
  depth: number;
}

/** What a spec comes to without its `$` keys. */
interface Core {
  keywords: JsonObject;
  form?: XForm;
  /** The type whose editor draws it, if the host has one. */
  type: string | symbol;
  props?: Props;
}

const MAX_DEPTH = 40;

const LEAVES: Record<string, Omit<Core, "type">> = {
  string: { keywords: { type: "string" } },
  text: { keywords: { type: "string" }, form: { widget: "textarea" } },
  number: { keywords: { type: "number" } },
  boolean: { keywords: { type: "boolean" } },
  dropdown: { keywords: {}, form: { widget: "select" } },
};

const below = (site: Site, key: string | number): Site => ({
  ...site,
  place: appendKey(site.place, key),
  depth: site.depth + 1,
});

/** An object of specs. Its layout keeps the members in the order written, however many there are. */
export function membersOf(specs: object, site: Site): Core {
  const keys = Object.keys(specs);
  const schemaAt = (key: string) => schemaOf(getOwn(specs, key), { ...below(site, key), label: labelOf(key) });
  const properties = Object.fromEntries(keys.map((key) => [key, schemaAt(key)]));
  const layout = keys.map((key) => joinKeys([key]));
  return { type: "$object", keywords: { type: "object", properties }, form: { layout } };
}

function listOf(type: string | symbol, spec: unknown[], site: Site): Core {
  const index = spec.length - 1;
  const items = schemaOf(spec[index], { ...below(site, index), label: singular(site.label), isInRow: true });
  if (typeof type === "string" || site.job.editors.get(type)) return { type, keywords: { type: "array", items } };
  site.job.warn(site.place, `"types" has no editor for ${type.toString()}, so this is a plain list`);
  return { type: "$array", keywords: { type: "array", items } };
}

function leafOf(type: string, { job, place }: Site): Core {
  const builtIn = getOwn<Core>(LEAVES, type);
  // An editor of the host's may store anything.
  if (job.editors.get(type)) return { type, keywords: type === "number" ? { type: ["number", "string"] } : {} };
  if (builtIn) return { ...builtIn, type };
  throw new FormloomError(
    `"${type}" is not a type: expected ${Object.keys(LEAVES).join(", ")} or an editor in "types"`,
    place,
  );
}

function coreOf(spec: unknown, site: Site): Core {
  site.job.specs.spend(1, site.place);
  if (site.depth > MAX_DEPTH) throw new FormloomError(`specs are nested more than ${MAX_DEPTH} deep`, site.place);
  if (typeof spec === "string") return leafOf(spec, site);
  if (Array.isArray(spec)) {
    if (spec.length === 1) return listOf("$array", spec, site);
    if (spec.length === 2 && typeof spec[0] === "symbol") return listOf(spec[0], spec, site);
    return { ...leafOf("dropdown", site), props: { choices: spec } };
  }
  if (!isObject(spec)) throw new FormloomError("expected the name of a type, a list or an object", site.place);
  if (!Object.hasOwn(spec, "$type")) return membersOf(spec, site);
  const core = coreOf(spec.$type, below(site, "$type"));
  const extras = Object.entries(spec).filter(([key]) => {
    if (!key.startsWith("$")) site.job.warn(appendKey(site.place, key), 'Beside "$type", a key without a $ is ignored');
    return key.startsWith("$") && key !== "$type";
  });
  return {
    ...core,
    props: { ...core.props, ...Object.fromEntries(extras.map(([key, value]) => [key.slice(1), value])) },
  };
}

/** Whether a value can stand in a schema as it is. */
function isPlain(whole: unknown): boolean {
  let count = 0;
  const visit = (value: unknown, depth: number): boolean =>
    ++count <= LIMITS.values &&
    (isPlainContainer(value)
      ? depth < MAX_DEPTH && Object.values(value).every((inner) => visit(inner, depth + 1))
      : value === null || ["string", "boolean"].includes(typeof value) || Number.isFinite(value));
  return visit(whole, 0);
}

/** The settings that come from `$computedProps`, or that hold what JSON cannot. */
function liveSettings({ computedProps, ...fixed }: Props, isBuiltIn: boolean, { job, place }: Site): XForm {
  if (computedProps !== undefined && typeof computedProps !== "function")
    throw new FormloomError("expected a function", `${place}/$computedProps`);
  const propsNow = ({ data }: FunctionContext): Props => ({ ...fixed, ...computedProps?.(data ?? {}, ...job.rest) });
  if (!computedProps && isPlain(fixed)) return {};
  return {
    computeSettings: job.define("props", (context) => settingsOf(propsNow(context), isBuiltIn)),
    ...(isBuiltIn && { check: job.define("limits", (context) => limitError(context.value, propsNow(context))) }),
  };
}

function schemaOf(spec: unknown, site: Site): JsonObject {
  const { keywords, form, type, props = {} } = coreOf(spec, site);
  // Only what an editor alone reads may be of any shape.
  expectBounded(settingsShown(props));
  const editor = site.job.editors.get(type);
  for (const name of editor ? [] : Object.keys(props))
    if (!STANDARD_PROPS.includes(name))
      site.job.warn(appendKey(site.place, `$${name}`), "Only an editor of your own reads this");
  const plain = structuredClone(Object.fromEntries(Object.entries(props).filter(([, value]) => isPlain(value))));
  const settings = {
    ...form,
    label: literal(site.label),
    ...(editor && { widget: editor.widget }),
    ...(Object.keys(plain)[0] && settingsOf(plain, !editor)),
    ...liveSettings(props, !editor, site),
  };
  const start = site.isInRow ? (type === "$object" ? {} : editor?.defaultValue) : undefined;
  return {
    ...keywords,
    ...(!editor && !props.computedProps && limitKeywords(props)),
    ...(isPlain(start) && { default: structuredClone(start) as Json }),
    "x-form": settings as object as JsonObject,
  };
}
