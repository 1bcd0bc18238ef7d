// What the adapters share about values. They stand on the public API alone, so they cannot use src/json.
import { FormloomError } from "../entries/index.js";
import type { Json, WidgetField } from "../library/types.js";

/** The default of `limits.depth`, which the adapters give no way to change. */
const MAX_DEPTH = 200;

/** Whether a value has members by name. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A copy of an object with each member changed. */
export const mapValues = <To>(members: object, change: (value: unknown, name: string) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(members).map(([name, value]) => [name, change(value, name)]));

/** A value as the DOM contract writes it. */
export const textOf = (value: Json | undefined): string =>
  typeof value === "string" ? value : (JSON.stringify(value) ?? "");

/** For a walk over input that `create` has not checked yet, and that could otherwise overflow the stack. */
export function checkDepth(depth: number, name: string): void {
  if (depth > MAX_DEPTH) throw new FormloomError(`contains itself, or exceeds limits.depth (${MAX_DEPTH})`, name);
}

/** The value of a number input, which has a decimal point in any language, as `field.setText` reads numbers. */
export const inLocale = (text: string, { locale }: WidgetField): string =>
  text.replace(".", (1.5).toLocaleString(locale, { numberingSystem: "latn" })[1]!);
