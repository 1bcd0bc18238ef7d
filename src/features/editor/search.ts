// Finds fields by their words, among those that are set and those that the schema offers.
import type { Field } from "../../form/api.js";
import { childrenOf, isBranch, isInSecret, isItem, isSet } from "./tree.js";

/** More results than this are not worth drawing. */
export const MOST_RESULTS = 200;
/** A schema may be endless, so only this many fields that are not set are looked at, the shallowest first. */
const MOST_UNSET = 4000;
/** Levels to look into a part that is not set. */
const UNSET_DEPTH = 4;

/** Case, accents and the marks between words do not count, so `image_pull` finds `imagePullPolicy`. */
const fold = (text: string): string =>
  text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\p{M}_-]/gu, "");

/** A dot or a slash parts words too, as in `server.image.tag`. */
const wordsOf = (query: string): string[] =>
  fold(query)
    .split(/[\s./]+/)
    .filter(Boolean);

/** A row's label only repeats that of its list. */
const nameOf = (field: Field): string =>
  field.parent && !isItem(field) ? fold(`${field.key ?? ""} ${field.label}`) : "";

/** A field without lines below it stands for all that it holds. */
const valueOf = (field: Field): string =>
  isBranch(field) || isInSecret(field) || !isSet(field) ? "" : fold(`${field.text} ${field.answer}`);

interface Candidate {
  field: Field;
  /** The names of the fields above it. */
  trail: string;
  unsetDepth: number;
}

/**
 * The fields that have one of the words, where each other word is theirs too or names a field above. Those that match
 * by name come first, then by value, then by description. Only fields that pass `mayHold` are looked at or into.
 */
export function search(root: Field, query: string, mayHold: (field: Field) => boolean): Field[] {
  const words = wordsOf(query);
  const byRank: Field[][] = [[], [], []];
  const queue: Candidate[] = [{ field: root, trail: "", unsetDepth: 0 }];
  let unsetSeen = 0;
  for (const { field, trail, unsetDepth } of queue) {
    const name = nameOf(field);
    const withValue = `${name} ${valueOf(field)}`;
    const withHint = field.parent && !isItem(field) ? `${withValue} ${fold(field.hint)}` : withValue;
    const isMatch = (text: string) =>
      words.some((word) => text.includes(word)) && words.every((word) => text.includes(word) || trail.includes(word));
    const rank = [name, withValue, withHint].findIndex(isMatch);
    byRank[rank]?.push(field);
    // A part that is found by its name is shown whole.
    if (rank === 0 || (unsetDepth > 0 && (unsetDepth >= UNSET_DEPTH || unsetSeen > MOST_UNSET))) continue;
    for (const child of childrenOf(field).filter(mayHold)) {
      if (!isSet(child)) unsetSeen++;
      queue.push({ field: child, trail: `${trail} ${name}`, unsetDepth: isSet(child) ? 0 : unsetDepth + 1 });
    }
  }
  return byRank.flat();
}
