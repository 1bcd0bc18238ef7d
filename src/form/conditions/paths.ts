import { pathKeys } from "../../json/pointer.js";
import type { ValueNode } from "../state/node.js";
import type { Path } from "../x-form.js";

/** Where paths start: "./" inside `node`, and a bare name inside `base`. */
export interface Context {
  node: ValueNode;
  base: ValueNode;
}

/** A node's own settings name its siblings. */
export const beside = (node: ValueNode): Context => ({ node, base: node.parent ?? node });

/** A layout names the members of its object. */
export const inside = (node: ValueNode): Context => ({ node, base: node });

export function startOf(path: Path, { node, base }: Context): ValueNode {
  if (path.startsWith("/")) return node.model.root;
  return pathKeys(path)[0] === "." ? node : base;
}

function step(node: ValueNode, key: string): readonly ValueNode[] | ValueNode | undefined {
  if (key === ".") return node;
  if (key === "..") return node.parent;
  const { type } = node.content;
  if (type === "array") return key === "*" ? node.rows : node.items.rowAt(key);
  if (type === "object") return key === "*" ? node.members.inData : node.members.find(key);
}

/** The nodes at a path, as far as the data reaches: what was set aside is not found. */
export const nodesAt = (path: Path, context: Context): ValueNode[] =>
  pathKeys(path).reduce((nodes, key) => nodes.flatMap((node) => step(node, key) ?? []), [startOf(path, context)]);
