// The structural diff of one object or list, for both formats: which entry has become which, and where each goes.
import { ensure, fingerprint, getOwn, isContainer, type Json, type JsonObject } from "../json/value.js";
import type { SourceEntry } from "./tree.js";

/** A member or row of the new data. */
export interface Part<Entry> {
  /** The entry that it comes from. A new one has none. */
  from?: Entry;
  /** For a new one, an entry elsewhere that it is a copy of. */
  like?: Entry;
  key?: string;
  value: Json;
}

/** One place in the new text. With only a `slot`, that entry is removed. With only a `part`, one is inserted. */
export interface Step<Entry> {
  /** The entry that stood here. It is not the part's own when rows have moved. */
  slot?: Entry;
  part?: Part<Entry>;
}

/** An edited entry is looked for among this many, so that replacing a long list is not quadratic. */
const CANDIDATES = 20;

/** How many scalars two values have in the same places. */
function likeness(a: Json | undefined, b: Json | undefined): number {
  if (!isContainer(a) || !isContainer(b)) return a === b ? 1 : 0;
  return Object.entries(a).reduce((sum, [key, value]) => sum + likeness(value, getOwn(b, key)), 0);
}

/** Gives parts the entries that they come from, in passes from the surest evidence to the weakest. */
class Matching<Entry extends SourceEntry> {
  readonly #free: Set<Entry>;

  constructor(
    readonly entries: Entry[],
    readonly parts: Part<Entry>[],
  ) {
    this.#free = new Set(entries);
  }

  pair(part: Part<Entry>, entry: Entry | undefined): void {
    if (entry && this.#free.delete(entry)) part.from = entry;
  }

  get #unpaired(): Part<Entry>[] {
    return this.#free.size ? this.parts.filter((part) => !part.from) : [];
  }

  byValue(): void {
    const equal = new Map<string, Entry[]>();
    for (const entry of [...this.#free].reverse()) ensure(equal, fingerprint(entry.node.value), () => []).push(entry);
    for (const part of this.#unpaired) this.pair(part, equal.get(fingerprint(part.value))?.pop());
  }

  /** `share` is how much of an entry's value has to be left. */
  byLikeness(share: number): void {
    const free = [...this.#free];
    const scored = this.#unpaired.flatMap((part, index) => {
      if (!isContainer(part.value)) return [];
      const near = free.slice(Math.max(0, index - CANDIDATES), index + CANDIDATES);
      return near.map((entry) => ({ part, entry, score: likeness(entry.node.value, part.value) }));
    });
    for (const { part, entry, score } of scored.sort((a, b) => b.score - a.score))
      if (score && !part.from && score >= share * likeness(entry.node.value, entry.node.value)) this.pair(part, entry);
  }

  /** Pairs a part with the entry that has the same neighbour before it, or else after it. */
  byPlace(fits: (entry: Entry, part: Part<Entry>) => boolean): void {
    for (const [entries, parts] of [
      [this.entries, this.parts],
      [[...this.entries].reverse(), [...this.parts].reverse()],
    ] as const) {
      const following = new Map(entries.map((entry, index) => [entry, entries[index + 1]]));
      let expected = entries[0];
      for (const part of parts) {
        if (!part.from && expected && fits(expected, part)) this.pair(part, expected);
        if (part.from) expected = following.get(part.from);
      }
    }
  }
}

/** The parts that come from an entry fill the places of those entries, and each new one follows the part before it. */
function arrange<Entry>(entries: Entry[], parts: Part<Entry>[]): Step<Entry>[] {
  const kept = new Set(parts.map((part) => part.from));
  const steps: Step<Entry>[] = [];
  let next = 0;
  const insertNew = () => {
    while (parts[next] && !parts[next]!.from) steps.push({ part: parts[next++] });
  };
  insertNew();
  for (const slot of entries) {
    steps.push({ slot, part: kept.has(slot) ? parts[next++] : undefined });
    insertNew();
  }
  return steps;
}

function diffRows<Entry extends SourceEntry>(entries: Entry[], rows: Json[]): Step<Entry>[] {
  const parts = rows.map((value): Part<Entry> => ({ value }));
  const matching = new Matching(entries, parts);
  const [before, after] = [entries.map(({ node }) => fingerprint(node.value)), rows.map(fingerprint)];
  // Of several equal rows, those that can be seen not to have moved are paired first.
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  for (; start < shorter && before[start] === after[start]; start++) matching.pair(parts[start]!, entries[start]);
  for (let back = 1; back <= shorter - start && before.at(-back) === after.at(-back); back++)
    matching.pair(parts.at(-back)!, entries.at(-back));
  if (before.length === after.length)
    for (const [index, part] of parts.entries())
      if (before[index] === after[index]) matching.pair(part, entries[index]);
  matching.byValue();
  matching.byLikeness(0);
  matching.byPlace(() => true);
  return arrange(entries, parts);
}

/** JavaScript lists such keys first, so their place in the data says nothing. */
const isIndex = (key: string) => /^(?:0|[1-9]\d*)$/.test(key);

/** The file's order of keys wins. A new key follows the one before it in the data, or else goes last. */
function inFileOrder<Entry extends SourceEntry>(entries: Entry[], parts: Part<Entry>[]): Part<Entry>[] {
  const groups = new Map<Entry | undefined, Part<Entry>[]>();
  const last = parts.filter((part) => part.from).at(-1)?.from;
  let previous: Entry | undefined;
  for (const part of parts) {
    previous = part.from ?? previous;
    const goesLast = !part.from && (previous === last || isIndex(part.key!));
    ensure(groups, goesLast ? undefined : previous, () => []).push(part);
  }
  const placed = entries.flatMap((from) =>
    from.key === undefined ? [{ from, value: from.node.value }] : (groups.get(from) ?? []),
  );
  return [...placed, ...(groups.get(undefined) ?? [])];
}

function diffMembers<Entry extends SourceEntry>(entries: Entry[], object: JsonObject): Step<Entry>[] {
  const members = entries.filter(({ key }) => key !== undefined);
  const byKey = new Map(members.map((entry) => [entry.key, entry]));
  const parts = Object.entries(object).map(([key, value]): Part<Entry> => ({ key, value }));
  const matching = new Matching(members, parts);
  for (const part of parts) matching.pair(part, byKey.get(part.key));
  // What is left has been renamed, if its value or its name shows that.
  matching.byPlace((entry, part) => fingerprint(entry.node.value) === fingerprint(part.value));
  matching.byValue();
  matching.byLikeness(0.5);
  matching.byPlace((entry, part) => entry.key!.startsWith(part.key!) || part.key!.startsWith(entry.key!));
  return arrange(entries, inFileOrder(entries, parts));
}

/** The steps that turn the entries of a list or an object into a new value of the same kind. */
export const diff = <Entry extends SourceEntry>(entries: Entry[], value: Json[] | JsonObject): Step<Entry>[] =>
  Array.isArray(value) ? diffRows(entries, value) : diffMembers(entries, value);

export const isSameKind = (a: Json, b: Json): b is Json[] | JsonObject =>
  isContainer(a) && isContainer(b) && Array.isArray(a) === Array.isArray(b);

export const isEmpty = (container: Json[] | JsonObject): boolean => !Object.keys(container).length;
