// Edits to a schema's text. Each touches only what it must, so comments and every other keyword stay as written.
// A path is a list of keys into the schema, and a field's ends with "properties" and its name.
import type { Json } from "formloom";
import {
  applyEdits,
  createScanner,
  findNodeAtLocation,
  getNodeValue,
  modify,
  type Node,
  parseTree,
  visit,
} from "jsonc-parser";
import { getOwn } from "../json.js";
import { mentionsOf, ownersOf } from "./mentions.js";
import type { Path, Place } from "./places.js";

type Span = Pick<Node, "offset" | "length">;

const nodeAt = (text: string, path: Path) => findNodeAtLocation(parseTree(text)!, path);
const textOf = (text: string, { offset, length }: Span) => text.slice(offset, offset + length);
const replacing = ({ offset, length }: Span, content: string) => ({ offset, length, content });

function valueAt(text: string, path: Path): Json | undefined {
  const node = nodeAt(text, path);
  return node && getNodeValue(node);
}

function siblingOf(node: Node, step: number) {
  const siblings = node.parent?.children ?? [];
  return siblings[siblings.indexOf(node) + step];
}

/** Where the comma after a node is, past any comments, or -1. */
function commaAfter(text: string, node: Node) {
  const scanner = createScanner(text, true);
  scanner.setPosition(node.offset + node.length);
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : -1;
}

// The library's own removal takes the comments nearby with it, and can leave a trailing comma on its own.
function unset(text: string, path: Path) {
  const value = nodeAt(text, path);
  if (!value) return text;
  const node = value.parent?.type === "property" ? value.parent : value;
  const before = siblingOf(node, -1);
  const comma = [node, before].map((one) => (one ? commaAfter(text, one) : -1)).find((offset) => offset >= 0);
  // The space before it goes too, unless that would pull what follows into a comment.
  const head = text.slice(0, node.offset).trimEnd();
  const offset = head.slice(head.lastIndexOf("\n") + 1).includes("//") ? node.offset : head.length;
  const edits = [
    { offset, length: node.offset + node.length - offset },
    ...(comma ? [{ offset: comma, length: 1 }] : []),
  ];
  return applyEdits(
    text,
    edits.map((edit) => replacing(edit, "")),
  );
}

/** Sets the value at a path. `undefined` removes it. */
export function set(text: string, path: Path, value?: Json): string {
  if (value === undefined) return unset(text, path);
  return applyEdits(text, modify(text, path, value, { formattingOptions: { insertSpaces: true, tabSize: 2 } }));
}

/** Sets one setting of `x-form`, which goes with its last setting. */
export function setSetting(text: string, path: Path, name: string, value?: Json): string {
  const edited = set(text, [...path, "x-form", name], value);
  return nodeAt(edited, [...path, "x-form"])?.children?.length === 0 ? set(edited, [...path, "x-form"]) : edited;
}

const requiredPath = (path: Path) => [...path.slice(0, -2), "required"];

function requiredBeside(text: string, path: Path) {
  const names = valueAt(text, requiredPath(path));
  return Array.isArray(names) ? names : [];
}

/** Whether a field is in its parent's `required`, or has draft 3's flag. */
export const isRequired = (text: string, path: Path): boolean =>
  requiredBeside(text, path).includes(path.at(-1)!) || valueAt(text, [...path, "required"]) === true;

/** Puts a field in its parent's `required`, or takes it out. Where that is draft 3's flag, the field gets one too. */
export function setRequired(text: string, path: Path, isOn: boolean): string {
  if (isRequired(text, path) === isOn) return text;
  const flag = [...path, "required"];
  const own = valueAt(text, flag);
  if (typeof valueAt(text, requiredPath(path)) === "boolean")
    return Array.isArray(own) ? text : set(text, flag, isOn || undefined);
  const others = requiredBeside(text, path).filter((name) => name !== path.at(-1)!);
  const names = isOn ? [...others, path.at(-1)!] : others;
  return set(own === true ? set(text, flag) : text, requiredPath(path), names.length > 0 ? names : undefined);
}

const declares = ({ schema }: Place, name: string | number) => getOwn(schema.properties, `${name}`) !== undefined;

/** Whether the object that has the field at `path` has this key, in any of its branches. */
export const isKeyTaken = (text: string, path: Path, name: string): boolean =>
  ownersOf(valueAt(text, []), path).some((owner) => declares(owner, name));

/** Gives a field another key, in its place and wherever the schema names it. */
export function rename(text: string, path: Path, name: string): string {
  const tree = parseTree(text)!;
  const edits = mentionsOf(getNodeValue(tree), path).map((mention) => {
    const node = findNodeAtLocation(tree, mention.path)!;
    return replacing(mention.isKey ? siblingOf(node, -1)! : node, JSON.stringify(mention.renamed(name)));
  });
  return applyEdits(text, edits);
}

/** Removes a field, and its places in `required` and layouts. Conditions that read it are left to their author. */
export function remove(text: string, path: Path): string {
  let edited = set(setRequired(text, path, false), path);
  const schema = valueAt(edited, []);
  if (ownersOf(schema, path).some((owner) => !owner.isTest && declares(owner, path.at(-1)!))) return edited;
  // From the end, so that the indexes of the others hold.
  for (const { node } of mentionsOf(schema, path).reverse()) if (node) edited = set(edited, node);
  return edited;
}

/** Swaps a field with the one before it (-1) or after it (1), if there is one. */
export function move(text: string, path: Path, step: -1 | 1): string {
  const one = nodeAt(text, path)!.parent!;
  const other = siblingOf(one, step);
  return other ? applyEdits(text, [replacing(one, textOf(text, other)), replacing(other, textOf(text, one))]) : text;
}

/** A key that one object has twice. The form reads the last, and an edit would go to the first. */
export function repeatedKey(text: string): string | undefined {
  const open: Set<string>[] = [];
  let repeated: string | undefined;
  visit(text, {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key) {
      if (open.at(-1)!.has(key)) repeated ??= key;
      open.at(-1)!.add(key);
    },
  });
  return repeated;
}
