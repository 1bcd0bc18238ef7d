import { splitPointer } from "../../json/pointer.js";
import { COMBINERS } from "../subschemas.js";

const OUTCOMES = ["then", "else"];

/** The keys in the data that a scope leads to. It points into the schema, so its keywords are passed over. */
export function keysOfScope(scope: string): string[] {
  const segments = splitPointer(`/${scope.replace(/^#?\/?/, "")}`);
  const keys: string[] = [];
  for (let index = 0; index + 1 < segments.length; index += OUTCOMES.includes(segments[index]!) ? 1 : 2)
    if (![...COMBINERS, ...OUTCOMES].includes(segments[index]!)) keys.push(segments[index + 1]!);
  return keys;
}
