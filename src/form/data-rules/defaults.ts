// What a new value starts with.
import { getOwn, isObject, type Json } from "../../json/value.js";
import { flush, STRUCTURE } from "../../reactive/signals.js";
import { isLarge, isRepeated } from "../rules/size.js";
import { OBJECT } from "../state/content.js";
import type { ValueNode } from "../state/node.js";
import { writeJson } from "../state/write.js";
import { clearsToNull, discard } from "./presence.js";
import { shelfOf } from "./set-aside.js";

const applyingMembers = (node: ValueNode): ValueNode[] => node.members.described.filter(({ shape }) => shape.applies);

/** What a node could start with, the most specific first. */
function defaultsOf(node: ValueNode): Json[] {
  const { shape, model, schemas } = node;
  for (const [name, { startValue }] of model.definition.settingsWith("startValue")) {
    const value = getOwn(shape.settings, name) ? startValue(node) : undefined;
    if (value !== undefined && value !== null) return [value];
  }
  // Where branches are shown together, a default would begin one of them for the person.
  const { mentions } = schemas.binding;
  const isOnlyOffered = mentions.length > 0 && mentions.every(({ ownBranching }) => ownBranching?.isCombined);
  return model.options.defaults === "none" || isOnlyOffered ? [] : shape.description.defaults;
}

/** False if there is no default to write. */
function writeDefault(node: ValueNode, origin: "default" | "filler", fits?: (value: Json) => boolean): boolean {
  const { shape } = node;
  // Real schemas hold defaults that they themselves reject. An object may yet be completed by its members.
  const isUsable = (value: Json) =>
    (isObject(value) ? shape.types.includes("object") && !isRepeated(node) : shape.accepts(value)) &&
    (fits?.(value) ?? true);
  const value = defaultsOf(node).find(isUsable);
  if (value === undefined || shape.keyword("deprecated") === true) return false;
  writeJson(node, value, origin);
  return true;
}

/** Gives a required node the value that its untouched control stands for. One that `isPicked` is never null. */
function writeFiller(node: ValueNode, isPicked = false): void {
  const { shape, content } = node;
  if (shape.isFixed) return writeJson(node, shape.options![0]!.value, "filler");
  // The server would take a blank for the value that it is to supply.
  if (!isPicked && node.parent && shape.keyword("readOnly") === true) return;
  if (!isPicked && clearsToNull(node)) return content.assign(null, "filler");
  if (shape.options || shape.needsAnswer) return;
  // A choice between objects is an object even before its branch is picked.
  const kind = shape.pickers[0]?.branches.every(({ type }) => type === "object") ? "object" : shape.kind;
  const isEndless = () => !isPicked && shape.isMentioned && isRepeated(node);
  if (kind === "boolean") content.assign(false, "filler");
  else if (kind === "array") content.assign([], "filler");
  else if (kind === "null") content.assign(null, "filler");
  else if (kind === "object" && !isEndless()) content.assign(OBJECT, "filler");
}

const holdsDefault = (node: ValueNode): boolean =>
  node.content.type === "object" ? node.members.inData.some(holdsDefault) : node.content.origin === "default";

/** Keeps an optional object for the sake of its defaults only if they make it complete. */
function tryOptionalObject(node: ValueNode): void {
  const { shape } = node;
  const isPlainObject = shape.kind === "object" && !shape.options && !shape.pickers.length;
  if (!isPlainObject || shelfOf(node).length || isLarge(node) || isRepeated(node)) return;
  node.content.assign(OBJECT, "default");
  fillMembers(node);
  if (!shape.accepts(node.value!) || !holdsDefault(node)) discard(node);
}

/** Fills a node that a person has just brought into being. `fits` is there when a branch or type was picked. */
export function fillNew(node: ValueNode, fits?: (value: Json) => boolean): void {
  flush(STRUCTURE);
  if (!node.content.isFilled && !writeDefault(node, "default", fits)) {
    if (!fits && !node.shape.isRequired && !node.position.isExtra) return tryOptionalObject(node);
    writeFiller(node, !!fits);
  }
  fillMembers(node);
}

function fillMembers(node: ValueNode): void {
  flush(STRUCTURE);
  if (node.content.type !== "object") return;
  for (const member of applyingMembers(node)) if (!member.content.isTouched && member.shape.applies) fillNew(member);
}

/** Completes an object that came into being because one of its members was filled in. */
export function fillBegun(node: ValueNode): void {
  // A row that `minItems` showed is as new as one that was added. A tuple's position is more like a member.
  const isNewRow = node.isRow && (node.key as number) >= node.parent!.schemas.rules.tupleLength;
  if (isNewRow) fillMembers(node);
  else fillRequired(node);
}

function fillRequired(node: ValueNode): void {
  flush(STRUCTURE);
  for (const member of applyingMembers(node)) {
    const { content, shape } = member;
    if (content.isFilled || content.isTouched || !shape.isRequired) continue;
    if (!writeDefault(member, "filler")) writeFiller(member);
    if (content.type === "object") fillRequired(member);
  }
}

/** Completes a member that has come to be required. A default that a person has cleared stays cleared. */
export function fillNewlyRequired(node: ValueNode): void {
  flush(STRUCTURE);
  if (node.content.isTouched || !writeDefault(node, "filler")) writeFiller(node);
  fillMembers(node);
}

/** Adds every default that loaded data lacks. */
export function fillMissing(node: ValueNode): void {
  flush(STRUCTURE);
  if (!node.content.isFilled && !writeDefault(node, "default")) return tryOptionalObject(node);
  const isObjectNode = node.content.type === "object";
  const children = isObjectNode ? new Set([...applyingMembers(node), ...node.members.inData]) : node.rows;
  for (const child of children) fillMissing(child);
}
