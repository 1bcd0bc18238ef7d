// What is wrong with the data, node by node.
import { ensure, fingerprint, isObject } from "../../json/value.js";
import { REQUIRED, type Fault } from "../../schema/schema.js";
import { nameFault } from "../../schema/wanted.js";
import { optionFaults } from "../conditions/options.js";
import { isLarge, isRepeated } from "../rules/size.js";
import type { ValueNode } from "../state/node.js";
import { fieldText } from "../texts/texts.js";

const NONE: readonly never[] = [];

const KEY_KEYWORDS = ["emptyKey", "duplicateKey", "propertyNames"];

/** What the schema finds wrong at this very node. */
export function schemaFaults(node: ValueNode): Fault[] {
  const { parent, value, shape } = node;
  if (value === undefined) return [shape.missingFault ?? []].flat();
  const { rules } = node.schemas;
  const faults: Fault[] = [];
  for (const application of rules.applied)
    for (const check of application.schema.checks) {
      const fault = check(value, application.test);
      if (fault && !application.isExcused) faults.push(fault);
    }
  for (const branching of rules.branchings) {
    const { fault } = branching;
    const isExplained = () => isObject(value) && branching.explainedBy.some((key) => findFaulty(node.member(key)).size);
    if (fault && !isExplained()) faults.push(fault);
  }
  for (const application of parent && !node.isRow ? parent.schemas.rules.open : NONE) {
    const { names } = application.schema;
    if (names && !application.test(names, node.key!) && !application.isExcused) faults.push(nameFault(names));
  }
  // An empty row is in the data as "" or null, but what a person needs to hear is that it is empty.
  return faults.length && !node.content.isFilled ? [REQUIRED] : faults;
}

/** The first two rows that agree in all of some keys. Rows that have none of those yet are not compared. */
function repeatedKeyFaults({ rows }: ValueNode, keys: readonly string[]): Fault[] {
  const seen = new Map<string, number>();
  for (const [index, row] of rows.entries()) {
    const members = row.content.type === "object" ? keys.map((key) => row.member(key)) : [];
    if (members.every(({ value }) => value === undefined)) continue;
    const print = fingerprint(members.map(({ value, shape }) => value ?? shape.description.defaults[0] ?? null));
    const first = ensure(seen, print, () => index);
    if (first !== index) return [{ keyword: "uniqueBy", params: { keys: [...keys], duplicates: [first, index] } }];
  }
  return [];
}

/** What `x-form` finds wrong, which the schema knows nothing of. */
function settingFaults(node: ValueNode): Fault[] {
  const { shape, value } = node;
  const { rules = NONE, required, uniqueBy } = shape.settings;
  // Unlike the schema's `required`, this one asks for an answer and not merely for a key.
  const isBlank = value === "" || value === null || (node.content.type === "array" && !node.rows.length);
  return [
    ...(isBlank && shape.holds(required) ? [REQUIRED] : []),
    ...optionFaults(node),
    ...(uniqueBy ? repeatedKeyFaults(node, uniqueBy) : []),
    ...rules
      .filter(({ when }) => shape.holds(when))
      .map(({ message }) => ({ keyword: "rule", params: { message: fieldText(node, message) } })),
  ];
}

/** What is wrong at this very node, as far as can be told without waiting. */
export function immediateFaults(node: ValueNode): Fault[] {
  const unreadable = node.position.keyDraft?.fault ?? node.content.draft?.fault;
  if (unreadable) return [unreadable];
  let faults = schemaFaults(node);
  for (const feature of node.model.features) faults = feature.judge?.(node, faults) ?? faults;
  return node.schemas.varying ? [...faults, ...settingFaults(node)] : faults;
}

/** All that is wrong at this very node. While an answer is awaited, the rest cannot be judged. */
export function faultsOf(node: ValueNode): readonly Fault[] {
  if (!node.shape.isVisible) return NONE;
  const { asyncFaults = NONE, serverFaults = NONE } = node.feedbackIfAny ?? {};
  const own = asyncFaults.length ? asyncFaults : immediateFaults(node);
  if (own.length < 2 && !serverFaults.length) return own;
  return [...new Map([...own, ...serverFaults].map((fault) => [fingerprint({ ...fault }), fault])).values()];
}

/** Whether the first thing that is wrong with a map entry is its key. */
export const hasKeyFault = (node: ValueNode): boolean => KEY_KEYWORDS.includes(faultsOf(node)[0]?.keyword ?? "");

/** Every node at or below `node` that has a fault, in the order that they are shown. */
export function findFaulty(node: ValueNode, found = new Set<ValueNode>()): Set<ValueNode> {
  if (!node.shape.isVisible) return found;
  if (faultsOf(node).length) found.add(node);
  for (const child of childrenToCheck(node)) findFaulty(child, found);
  return found;
}

function childrenToCheck(node: ValueNode): readonly ValueNode[] {
  // An absent value that is large or recursive has no end, so only the part that has been made is looked at.
  const mayBeEndless = () => !node.schemas.binding.roots.length || isLarge(node) || isRepeated(node);
  if (node.parent && !node.content.isFilled && mayBeEndless()) return node.existingChildren;
  return node.model.arrangementOf(node)?.nodes ?? node.children;
}

/** Whether text was typed at or below a node that could not go into the data. */
export function hasUnreadText(node: ValueNode): boolean {
  if (!node.shape.isVisible) return false;
  return !!(node.content.draft?.fault ?? node.position.keyDraft?.fault) || node.existingChildren.some(hasUnreadText);
}
