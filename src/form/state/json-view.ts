// Nodes as ordinary JSON: a view that copies nothing, and a copy.
import { isString, setOwn, type Json, type JsonObject } from "../../json/value.js";
import type { Members } from "./members.js";
import type { ValueNode } from "./node.js";

const refuse = () => false;

/**
 * Each read goes to the child node, so the validator, conditions and the host's functions depend on exactly the values
 * that they looked at.
 */
function view(
  target: Json[] | Record<string, Json>,
  find: (key: string) => ValueNode | undefined,
  list: () => readonly ValueNode[],
): Json {
  const childAt = (key: string | symbol): ValueNode | undefined => {
    const child = isString(key) ? find(key) : undefined;
    return child?.isPresent ? child : undefined;
  };
  return new Proxy(target, {
    get(_, key) {
      if (key === "length" && Array.isArray(target)) return list().length;
      const child = childAt(key);
      return child ? child.value : Reflect.get(target, key);
    },
    has: (_, key) => !!childAt(key) || key in target,
    ownKeys: () => [...list().map((child) => `${child.key}`), ...Reflect.ownKeys(target)],
    getOwnPropertyDescriptor(_, key) {
      const child = childAt(key);
      // A getter, so that asking whether a key exists does not depend on its value.
      return child
        ? { get: () => child.value, enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(target, key);
    },
    set: refuse,
    deleteProperty: refuse,
  });
}

export const objectView = (members: Members): Json =>
  view(
    {},
    (key) => members.find(key),
    () => members.inData,
  );

const isFiller = ({ content }: ValueNode) => content.origin === "filler";

/** The same, without the members that the form filled in only because they are required. */
export const viewWithoutFillers = (members: Members): Json =>
  view(
    {},
    (key) => {
      const member = members.find(key);
      return member && !isFiller(member) ? member : undefined;
    },
    () => members.inData.filter((member) => !isFiller(member)),
  );

export const listView = (list: ValueNode): Json =>
  view(
    [],
    (key) => list.items.rowAt(key),
    () => list.rows,
  );

/** A copy of a node's value that shares nothing with the form. */
export function snapshot(node: ValueNode): Json | undefined {
  const { type } = node.content;
  if (type === "array") return node.rows.map(snapshot) as Json[];
  if (type !== "object") return node.value;
  const object: JsonObject = {};
  for (const member of node.members.inData) setOwn(object, member.key as string, snapshot(member)!);
  return object;
}
