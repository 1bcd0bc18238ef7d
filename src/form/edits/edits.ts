// What a person can do to a value.
import { hasType, isContainer, isEqual, type Json, type JsonType } from "../../json/value.js";
import { flush, STRUCTURE } from "../../reactive/signals.js";
import type { Fault } from "../../schema/schema.js";
import { hasLineBreak } from "../../text/lines.js";
import { readNumber } from "../../text/numbers.js";
import { fillBegun, fillNew } from "../data-rules/defaults.js";
import { clearsToNull, ensureParents, erasesWithNull, prune } from "../data-rules/presence.js";
import { handOver, restore, setAside, shelfOf } from "../data-rules/set-aside.js";
import type { Branch } from "../rules/branches.js";
import type { Branching } from "../rules/branching.js";
import type { Draft } from "../state/content.js";
import type { ValueNode } from "../state/node.js";
import { writeJson } from "../state/write.js";

/**
 * Fixes the branches that are shown at and above a node, so that a half-typed value cannot change them. A branch that
 * nobody has picked or begun goes on following the answers.
 */
export function holdBranches(node: ValueNode): void {
  let below: ValueNode | undefined;
  for (const above of node.lineage) {
    for (const picker of above.shape.pickers) {
      const { selected, choice } = picker;
      const held = above.memory.pickFor(choice);
      if (!selected || held?.isExplicit) continue;
      const shouldHold = !below || picker.isBegun(below.key);
      if (shouldHold !== !!held) above.memory.pick(choice, shouldHold ? selected : undefined);
    }
    below = above;
  }
}

/** Runs a person's change to a node, and then creates or removes the objects around it as that requires. */
export function change(node: ValueNode, work: () => void, typingIn?: object): void {
  const { content } = node;
  const edit = () => {
    holdBranches(node);
    content.setTouched(true);
    work();
    if (!content.isFilled || content.origin === "filler") prune(node.parent);
    else for (const created of ensureParents(node)) fillBegun(created);
  };
  node.model.edit(node, edit, typingIn);
}

/** Whether clearing a value returns it to the blank that it was loaded with. Clearing that blank itself removes it. */
function returnsToBlank({ content, shape, value }: ValueNode, draft: Draft | undefined): boolean {
  const { blank, type } = content;
  if (blank === undefined || type === "object" || shape.options?.some((option) => isEqual(option.value, blank)))
    return false;
  return !!draft || !isEqual(value, blank);
}

/** Sets the value, or clears it with undefined. A `draft` is the text that it was read from. */
export function enter(node: ValueNode, entered: Json | undefined, draft?: Draft): void {
  const { content, shape } = node;
  const { kind, options } = shape;
  const { blank } = content;
  // A box that must be ticked has no answer while it is not.
  const isEmptied = entered === undefined || (entered === false && shape.isConsent);
  const isCleared = isEmptied && !draft?.fault;
  const value = !isEmptied ? entered : isCleared && returnsToBlank(node, draft) ? blank : undefined;
  const isErased = value === undefined && isCleared && erasesWithNull(node);
  const work = () => {
    if (isContainer(value) || isContainer(content.held)) writeJson(node, value);
    // Lines call for another widget, as they do when they are loaded.
    if (hasLineBreak(value) && !hasLineBreak(content.assigned)) content.assign(value);
    if (isErased) content.update(null);
    else if (value === undefined && isCleared && clearsToNull(node)) content.update(null, "filler");
    else if (!isContainer(value)) content.update(value);
    content.setBlank(value === undefined && isCleared ? undefined : blank);
    content.setDraft(draft);
    content.pickKind(draft || (isEmptied && !options) ? kind : undefined);
    if (value === undefined && node.isRow) node.parent!.items.dropEmptyPositions();
  };
  change(node, work, draft && node);
}

/** What typed text stands for, or why it stands for nothing. */
export function readText(text: string, kind: JsonType, locale: string): { value?: Json; fault?: Fault } {
  if (kind !== "number" && kind !== "integer") return { value: text || undefined };
  if (!text.trim()) return {};
  const reading = readNumber(text, locale);
  if ("value" in reading) return reading;
  const { problem } = reading;
  return {
    fault: problem === "number" ? { keyword: "type", params: { types: [kind] } } : { keyword: problem, params: {} },
  };
}

/** Shows another branch, or none. What the new one does not take is set aside. */
export function pickBranch(branching: Branching, branch: Branch | undefined): void {
  const { node, choice, selected: before } = branching;
  const { content } = node;
  change(node, () => {
    node.memory.pick(choice, branch, true);
    if (!branch) {
      setAside(node, [before]);
      if (erasesWithNull(node)) content.assign(null);
      return;
    }
    content.pickKind(undefined);
    flush(STRUCTURE);
    const accepts = (value: Json) => branching.accepts(branch, value);
    const isKept = branch === before ? content.isFilled : handOver(node, [before], [branch], accepts);
    if (!isKept) startAs(node, accepts);
    node.model.dataRules.settle();
    if (content.type !== "object") return;
    const tags = branching.tagsToSet(branch);
    const isNeeded = (key: string) => node.member(key).shape.isRequired || branching.isTelling(key);
    // Where others already mark the branch, an optional one is a setting, which is the person's to turn on.
    const isMarked = tags.some(([key]) => isNeeded(key));
    for (const [key, value] of tags) {
      const member = node.member(key);
      if (isNeeded(key) || !(isMarked || member.content.isTouched)) writeJson(member, value, "default");
    }
  });
}

/** Edits the value as another type. What it held returns with its own type. */
export function pickKind(node: ValueNode, kind: JsonType): void {
  const before = node.shape.kind;
  if (kind === before) return;
  change(node, () => {
    const earlier = shelfOf(node).find(({ owners }) => owners.includes(kind));
    setAside(node, [before]);
    node.content.pickKind(kind);
    if (earlier) restore(node, earlier);
    else startAs(node, (value) => hasType(value, kind));
    node.content.pickKind(kind);
  });
}

/** Starts the value of a branch or type that was just picked. The node's own default may belong to another one. */
function startAs(node: ValueNode, fits: (value: Json) => boolean): void {
  fillNew(node, fits);
  node.content.pinKind();
  // The person asked for it, so it is not removed for being empty.
  node.content.setOrigin("default");
}
