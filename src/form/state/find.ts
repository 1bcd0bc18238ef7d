// Finding a node by its key or its pointer.
import { splitPointer } from "../../json/pointer.js";
import type { ValueNode } from "./node.js";

export function childAt(node: ValueNode, key: string): ValueNode | undefined {
  const { kind } = node.shape;
  if (kind === "object") return node.member(key);
  if (kind === "array") return node.items.rowAt(key) ?? node.items.all.find((item) => `${item.key}` === key);
}

/** The node at a pointer, if it is on the form. */
export function findNode(root: ValueNode, path: string): ValueNode | undefined {
  let node = root;
  for (const key of splitPointer(path)) {
    const child = childAt(node, key);
    if (!child?.shape.isVisible) return;
    node = child;
  }
  return node;
}

/** The node at a pointer, or else the nearest one above it that is on the form. */
export const findNearest = (root: ValueNode, path: string): ValueNode =>
  findNode(root, path) ?? findNearest(root, path.slice(0, path.lastIndexOf("/")));
