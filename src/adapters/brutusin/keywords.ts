// The original never checks a schema: it compares and prints whatever it finds. This reads keywords as loosely.
import { numberIn } from "../../importers/read.js";
import type { Json } from "../../library/types.js";
import type { Source } from "./types.js";

/** Whether a schema says that its own value is required. Any truthy value does, but a list names members. */
export const saysRequired = ({ required }: Source): boolean => !!required && !Array.isArray(required);

const isScalar = (value: unknown) => ["string", "number", "boolean"].includes(typeof value);
const isNumeric = ({ type }: Source) => type === "number" || type === "integer";

/** What a control gives once it has been set to a value. Undefined if it cannot hold it. */
function asEntered(value: unknown, source: Source): unknown {
  if (source.type === "string") return isScalar(value) ? `${value}` : undefined;
  if (source.type === "boolean") return typeof value === "boolean" ? value : undefined;
  if (!isNumeric(source)) return value;
  const number = numberIn(typeof value === "string" ? parseFloat(value) : value);
  return number !== undefined && source.type === "integer" ? Math.trunc(number) : number;
}

/** The values of an `enum`, in the schema's type. `""` is a blank option. */
export function optionsOf(source: Source): Json[] | undefined {
  if (!Array.isArray(source.enum)) return;
  const options = source.enum.map((value) => (value === null ? null : (asEntered(value, source) ?? "")));
  // A boolean has its two options whatever is listed.
  return source.type === "boolean" && options.includes("") ? undefined : ([...new Set(options)] as Json[]);
}

/** A loaded value in the schema's type, where the original's control would have made it so. */
export function asLoaded(value: unknown, source: Source): unknown {
  const isListed = isNumeric(source) && Array.isArray(source.enum) && source.enum.includes(value);
  return source.type === "string" || isListed ? (asEntered(value, source) ?? value) : value;
}

function defaultOf(source: Source, options: Json[] | undefined): unknown {
  const given = source.default ?? undefined;
  // A number input is set only to a number.
  if (given === "" || (isNumeric(source) && !options && typeof given !== "number")) return;
  const value = asEntered(given, source);
  return !options || typeof value === "object" || options.includes(value as Json) ? value : undefined;
}

/** What an untouched control holds. A select without a blank option shows its first. */
export function startOf(source: Source, isRequired: boolean, usesDefaults: boolean): unknown {
  const options = optionsOf(source);
  const given = defaultOf(source, options);
  if (isRequired && source.type === "boolean") return given ?? false;
  if (usesDefaults && given !== undefined) return given;
  return isRequired && options?.[0] !== "" ? options?.[0] : undefined;
}

/** A bound, and its `exclusive` keyword: a bound of its own, or else a flag on this one. */
function boundOf(source: Source, name: string, exclusiveName: string): Source {
  const bound = numberIn(source[name]);
  const exclusive = source[exclusiveName];
  if (bound === undefined || typeof exclusive === "number")
    return { [name]: bound, [exclusiveName]: numberIn(exclusive) };
  return { [exclusive ? exclusiveName : name]: bound };
}

/** The limits on a count, as whole numbers. */
function countsOf(source: Source, what: string): Source {
  const whole = (name: string, round: (limit: number) => number) => {
    const limit = numberIn(source[name]);
    return { [name]: limit === undefined || limit < 0 ? undefined : round(limit) };
  };
  return { ...whole(`min${what}`, Math.ceil), ...whole(`max${what}`, Math.floor) };
}

const textIn = (value: unknown) => (value && isScalar(value) ? `${value}` : undefined);

/** The keywords that carry over. The original ignores the rest, and so data that broke them passed. */
export function keywordsOf(source: Source): Source {
  const keywords = {
    title: textIn(source.title),
    description: textIn(source.description),
    enum: optionsOf(source),
    readOnly: source.readOnly ? true : undefined,
    uniqueItems: source.uniqueItems ? true : undefined,
    multipleOf: Math.abs(numberIn(source.multipleOf) ?? 0) || undefined,
    ...boundOf(source, "minimum", "exclusiveMinimum"),
    ...boundOf(source, "maximum", "exclusiveMaximum"),
    ...countsOf(source, "Length"),
    ...countsOf(source, "Items"),
    ...countsOf(source, "Properties"),
  };
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}
