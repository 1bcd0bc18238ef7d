// What the nodes hold besides the data, as JSON that names no object of one model, so that another can go on from it.
// Stored drafts contain these notes: a member may be added, but none may change its meaning.
import { isString, toObject, type Json, type JsonType } from "../../json/value.js";
import { Schema } from "../../schema/schema.js";
import { branchNote, tagsOf, type Branch } from "../rules/branches.js";
import { OBJECT, type Draft, type Origin } from "./content.js";
import { snapshot } from "./json-view.js";
import type { SetAside } from "./memory.js";
import type { ValueNode } from "./node.js";
import type { KeyDraft } from "./position.js";
import { isBlank } from "./write.js";

export interface PickNote {
  /** Where the choice and its branch are written. */
  choice: string;
  branch: string;
  /** Finds the branch again after it has moved. */
  label?: string;
  isExplicit?: boolean;
}

export interface ShelfNote extends Pick<Note, "value" | "origin" | "typed" | "rows"> {
  owners?: string[];
  isMisfit?: boolean;
}

/** About one node. Whatever is as a load would leave it is left out. */
export interface Note {
  /** Only where the data does not have it: in an entry without a name, or in an object that is set aside. */
  value?: Json;
  origin?: Origin;
  isTouched?: boolean;
  /** A row that holds nothing, although the data has "" or null for it. */
  isEmpty?: boolean;
  /** A map entry that the data does not have. */
  isExtra?: boolean;
  /** It has set something aside, and does not apply. */
  isAway?: boolean;
  /** What it was loaded with, in a list of one or none. */
  blank?: Json[];
  typed?: Draft;
  typedKey?: KeyDraft;
  kind?: JsonType;
  picks?: PickNote[];
  shelf?: ShelfNote[];
  members?: Record<string, Note>;
  unnamed?: Note[];
  /** By index. */
  rows?: Record<string, Note>;
  /** Holds the rows whose option was withdrawn. */
  sample?: Note;
}

/** A name for a subschema, a branch or a type. */
export function nameOf(owner: unknown): string {
  if (owner instanceof Schema) return owner.place;
  const branch = owner as Branch | string | undefined;
  return !branch || isString(branch) ? `${branch}` : `${branch.route.at(-1)?.[1].place ?? "all"} ${branch.type}`;
}

export function labelOf(branch: Branch): string | undefined {
  const tags = tagsOf(branch);
  const label = tags.length ? tags : (branch.values ?? (branch.route.length ? branchNote(branch, "title") : undefined));
  return JSON.stringify(label);
}

export const isUnnamed = ({ position }: ValueNode): boolean => position.key === undefined && position.isExtra;

/** An object without its undefined members, or undefined if it has no others. */
function compact<T extends object>(object: T): T | undefined {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  return entries.length ? (toObject(entries) as T) : undefined;
}

const some = <T>(items: T[]): T[] | undefined => (items.length ? items : undefined);

const byKey = (nodes: readonly ValueNode[], isCovered: boolean) =>
  compact(Object.fromEntries(nodes.map((node) => [node.key, noteOf(node, isCovered)]))) as Note["members"];

function shelfNote({ held, value, origin, draft, owners, isMisfit }: SetAside): ShelfNote {
  const rows = Array.isArray(held) ? byKey(held, true) : undefined;
  return { value, origin, typed: draft, owners: owners?.map(nameOf), isMisfit, rows };
}

/** `isCovered` says that its value is part of one that is kept elsewhere. */
export function noteOf(node: ValueNode, isCovered = true): Note | undefined {
  const { content, position, existingMemory: memory, existingItems: items } = node;
  const { held, origin, blank, isFilled } = content;
  const members = node.existingMembers.filter((one) => one.key !== undefined && node.member(one.key as string) === one);
  const picks = (memory?.picks ?? []).map(([choice, { branch, isExplicit }]) => ({
    choice: nameOf(choice.branches[0]),
    branch: nameOf(branch),
    label: labelOf(branch),
    isExplicit,
  }));
  // A row that was on offer keeps its index when a real one takes that place.
  const offered = [...(items?.unfilled ?? [])].filter(({ key }) => (key as number) >= node.rows.length);
  const shelf = some(memory?.shelf.map(shelfNote) ?? []);
  return compact<Note>({
    value: isCovered || !isFilled ? undefined : snapshot(node),
    origin: origin === "answer" ? undefined : origin,
    isTouched: content.isTouched || undefined,
    isEmpty: (!isFilled && node.isRow && node.isPresent) || undefined,
    isExtra: (position.isExtra && !isFilled) || undefined,
    isAway: (shelf && !node.shape.applies) || undefined,
    blank: blank !== undefined ? [blank] : isFilled && isBlank(node.value) ? [] : undefined,
    typed: content.draft,
    typedKey: position.keyDraft,
    kind: content.pickedKind,
    picks: some(picks),
    shelf,
    members: byKey(members, held === OBJECT),
    unnamed: some(node.existingMembers.filter(isUnnamed).map((entry) => noteOf(entry, false) ?? {})),
    rows: byKey([...node.rows, ...offered], true),
    sample: items?.existingSample?.existingMemory?.shelf.length ? noteOf(items.sample) : undefined,
  });
}
