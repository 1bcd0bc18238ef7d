// What the two drop-ins share about values.
import { FormloomError } from "../entries/index.js";
import type { WidgetField } from "../library/types.js";

/** The default of `limits.depth`, which the adapters give no way to change. */
const MAX_DEPTH = 200;

/** A copy of an object with each member changed. */
export const mapValues = <To>(members: object, change: (value: unknown, name: string) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(members).map(([name, value]) => [name, change(value, name)]));

/** For a walk over input that `create` has not checked yet, and that could otherwise overflow the stack. */
export function checkDepth(depth: number, name: string): void {
  if (depth > MAX_DEPTH) throw new FormloomError(`contains itself, or exceeds limits.depth (${MAX_DEPTH})`, name);
}

/** The value of a number input, which has a decimal point in any language, as `field.setText` reads numbers. */
export const inLocale = (text: string, { locale }: WidgetField): string =>
  text.replace(".", (1.5).toLocaleString(locale, { numberingSystem: "latn" })[1]!);
