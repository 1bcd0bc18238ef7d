// Anchors, aliases and merge keys: whether each still gives the right data in the new text.
import { getOwn, isEqual, isObject, toObject, type Json, type JsonObject } from "../../json/value.js";
import { diff, type Step } from "../diff.js";
import { isMerge, mergedNodes, resolved, type YamlEntry, type YamlNode } from "./tree.js";

/** The entries that give a mapping its members, wherever they are written. */
export function membersOf(node: YamlNode): YamlEntry[] {
  const members = new Map<string | undefined, YamlEntry>();
  for (const entry of resolved(node).entries!)
    if (!isMerge(entry)) members.set(entry.key, entry);
    else for (const one of mergedNodes(entry).flatMap(membersOf)) if (!members.has(one.key)) members.set(one.key, one);
  return [...members.values()];
}

/** The anchors in the text that has been written so far, with their new values. */
export class Anchors {
  readonly #written = new Map<string, { node: YamlNode; value: Json }>();

  note(node: YamlNode, value: Json): void {
    if (node.anchor !== undefined) this.#written.set(node.anchor, { node, value });
  }

  /** What an alias would give here. Nothing if its anchor is gone, or now comes later. */
  valueOf({ target }: YamlNode): Json | undefined {
    const written = this.#written.get(target!.anchor!);
    return written?.node === target ? written!.value : undefined;
  }

  /** What the value of a merge key would be here, with its aliases left as they are. */
  mergedValue(node: YamlNode): Json | undefined {
    if (node.target) return this.valueOf(node);
    if (!Array.isArray(node.value)) return node.value;
    return node.entries!.map((entry) => this.mergedValue(entry.node) ?? null);
  }
}

/** The members that the value of a merge key gives, unless it cannot be merged. */
function inheritedFrom(merged: Json | undefined): JsonObject | undefined {
  const sources = Array.isArray(merged) ? merged : [merged];
  if (!sources.every(isObject)) return undefined;
  return toObject([...new Map([...sources].reverse().flatMap((source) => Object.entries(source)))]);
}

/**
 * The diff of a collection. A merge key stays, followed by the members that now differ from what it gives. If it
 * would bring back a member that is gone, its members are written out instead. Steps are made one at a time, since
 * each depends on the anchors written before it.
 */
export function* stepsOf(node: YamlNode, value: Json[] | JsonObject, anchors: Anchors): Generator<Step<YamlEntry>> {
  const entries = node.entries!;
  if (!entries.some(isMerge)) return yield* diff(entries, value);
  const own = new Set(entries);
  const borrowed = membersOf(node).filter((entry) => !own.has(entry));
  const borrowedKeys = new Set(borrowed.map(({ key }) => key));
  let inherited: JsonObject | undefined;
  const isInherited = (key: string) => isEqual(getOwn(inherited, key), getOwn(value, key));

  for (const step of diff(entries, toObject(Object.entries(value).filter(([key]) => !borrowedKeys.has(key))))) {
    const { slot, part } = step;
    if (!slot || !isMerge(slot)) {
      if (slot || !isInherited(part!.key!)) yield step;
      continue;
    }
    const merged = anchors.mergedValue(slot.node);
    inherited = inheritedFrom(merged);
    if (inherited && !Object.keys(inherited).every((key) => Object.hasOwn(value, key))) inherited = undefined;
    yield { slot, part: inherited && { from: slot, value: merged! } };
    for (const like of borrowed) {
      const member = getOwn(value, like.key!);
      if (member !== undefined && !isInherited(like.key!)) yield { part: { key: like.key, value: member, like } };
    }
  }
}
