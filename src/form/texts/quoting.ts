// An option's label can quote an answer, and an answer is worded by its own option's label. That must not go round.
import { memoize } from "../../schema/outline.js";
import type { ValueNode } from "../state/node.js";
import type { Option } from "../x-form.js";

/** The nodes whose options a node's options have drawn on. It never has a cycle. */
const sourcesOf = memoize((_: ValueNode) => new Set<ValueNode>());

/** The node whose options are being worked out. */
let asker: ValueNode | undefined;

/** The items of a list share its options. */
const ownerOf = (node: ValueNode): ValueNode => (node.isRow ? node.parent! : node);

function drawsOn(node: ValueNode, other: ValueNode): boolean {
  const reached = new Set([node]);
  for (const one of reached) for (const source of sourcesOf(one)) reached.add(source);
  return reached.has(other);
}

/** Runs the work of making a node's options. */
export function makingOptions<T>(node: ValueNode, work: () => T): T {
  const outer = asker;
  asker = ownerOf(node);
  try {
    return work();
  } finally {
    asker = outer;
  }
}

/** A node's options, unless they wait for the very options that are being made. */
export function optionsToQuote(node: ValueNode): Option[] | undefined {
  if (asker) {
    if (drawsOn(ownerOf(node), asker)) return;
    sourcesOf(asker).add(ownerOf(node));
  }
  return node.shape.options;
}
