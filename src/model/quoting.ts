// An option's label can quote an answer, and an answer is worded by its own option's label. That must not go round.
import { memoize } from "../schema/outline.js";
import type { Field } from "./field.js";
import type { Option } from "./x-form.js";

/** The fields whose options a field's options have drawn on. It never has a cycle. */
const sourcesOf = memoize((_: Field) => new Set<Field>());

/** The field whose options are being worked out. */
let asker: Field | undefined;

/** The items of a list share its options. */
const ownerOf = (field: Field): Field => (field.isRow ? field.parent! : field);

function drawsOn(field: Field, other: Field): boolean {
  const reached = new Set([field]);
  for (const one of reached) for (const source of sourcesOf(one)) reached.add(source);
  return reached.has(other);
}

/** Runs the work of making a field's options. */
export function makingOptions<T>(field: Field, work: () => T): T {
  const outer = asker;
  asker = ownerOf(field);
  try {
    return work();
  } finally {
    asker = outer;
  }
}

/** A field's options, unless they wait for the very options that are being made. */
export function optionsToQuote(field: Field): Option[] | undefined {
  if (asker) {
    if (drawsOn(ownerOf(field), asker)) return;
    sourcesOf(asker).add(ownerOf(field));
  }
  return field.shape.options;
}
