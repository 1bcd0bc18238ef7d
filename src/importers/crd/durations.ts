// Go's durations, such as "1h30m". JSON Schema's format of the same name is ISO 8601's "PT1H30M".
import { isString, type JsonObject } from "../../json/value.js";
import { toRegExp } from "../../schema/pattern.js";

/** Beside Go's own units, the API server takes days, weeks and whole words. */
const UNIT = "[nuµμm]?s|[mhdw]|(nano|micro|milli)(second)?s?|(sec|second|min|minute|hr|hour|day|wk|week)s?";
const DURATION = `^[-+]?(0|(([0-9]+(\\.[0-9]*)?|\\.[0-9]+) ?(${UNIT}))+)$`;

const EXAMPLES = ["30s", "5m", "1h30m"];

/** Checks a duration as Kubernetes does, and shows how one is written. */
export function readDuration(schema: JsonObject): void {
  const { format, pattern, description } = schema;
  if (format === "duration") {
    delete schema.format;
    schema.pattern ??= DURATION;
  }
  // Most CRDs leave the format out, and have only a pattern of units or a mention of Go's parser.
  const isImplied =
    (isString(pattern) && /\bs\|m\b|\bm\|s\b/.test(pattern)) ||
    (isString(description) && /ParseDuration/.test(description));
  if (schema.type !== "string" || (format !== "duration" && !isImplied)) return;
  const allowed = isString(schema.pattern) ? toRegExp(schema.pattern) : undefined;
  const examples = EXAMPLES.filter((example) => allowed?.test(example) ?? true);
  if (!examples.length) return;
  schema.examples ??= examples;
  if (allowed)
    schema["x-form"] = { messages: { pattern: `{label} must be a duration such as ${examples.join(", ")}` } };
}
