import { FormloomError } from "../json/error.js";
import { toText, type Json } from "../json/value.js";

/** How many letters must be added, dropped or changed to turn one word into the other. */
export function distance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (const [index, letter] of [...a].entries()) {
    let left = index + 1;
    row = [
      left,
      ...[...b].map((other, at) => (left = Math.min(left + 1, row[at + 1]! + 1, row[at]! + Number(letter !== other)))),
    ];
  }
  return row.at(-1)!;
}

/** Asks whether one of the `known` names was meant, if one is near enough. */
export function suggest(name: string, known: string[]): string | undefined {
  const away = (other: string) => distance(name, other);
  const nearest = [...known].sort((a, b) => away(a) - away(b))[0];
  return nearest && away(nearest) <= Math.max(2, nearest.length / 3) ? `Did you mean "${nearest}"?` : undefined;
}

/** Throws unless `name` is one of the `known` names, suggesting the one that was probably meant, or advising `otherwise`. */
export function expectKnown(name: unknown, known: string[], what: string, place: string, otherwise?: string): void {
  if (known.includes(name as string)) return;
  const written = toText(name as Json);
  const advice = suggest(written, known) ?? otherwise ?? `Known: ${known.join(", ")}`;
  throw new FormloomError(`unknown ${what} "${written}". ${advice}`, place);
}
