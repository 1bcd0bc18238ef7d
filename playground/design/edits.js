// Edits to a schema's text. Each touches only what it must, so comments and every other keyword stay as written.
// A path is a list of keys into the schema, and a field's ends with "properties" and its name.
import { applyEdits, createScanner, findNodeAtLocation, getNodeValue, modify, parseTree, visit } from "jsonc-parser";

const nodeAt = (text, path) => findNodeAtLocation(parseTree(text), path);
const textOf = (text, { offset, length }) => text.slice(offset, offset + length);
const replacing = ({ offset, length }, content) => ({ offset, length, content });
const startsWith = (path, start) => start.every((key, index) => path[index] === key);

function valueAt(text, path) {
  const node = nodeAt(text, path);
  return node && getNodeValue(node);
}

/** Where the comma after a node is, past any comments, or -1. */
function commaAfter(text, node) {
  const scanner = createScanner(text, true);
  scanner.setPosition(node.offset + node.length);
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : -1;
}

// The library's own removal takes the comments nearby with it, and can leave a trailing comma on its own.
function unset(text, path) {
  const value = nodeAt(text, path);
  if (!value) return text;
  const node = value.parent.type === "property" ? value.parent : value;
  const before = node.parent.children[node.parent.children.indexOf(node) - 1];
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
export function set(text, path, value) {
  if (value === undefined) return unset(text, path);
  return applyEdits(text, modify(text, path, value, { formattingOptions: { insertSpaces: true, tabSize: 2 } }));
}

/** Sets one setting of `x-form`, which goes with its last setting. */
export function setSetting(text, path, name, value) {
  const edited = set(text, [...path, "x-form", name], value);
  return nodeAt(edited, [...path, "x-form"])?.children?.length === 0 ? set(edited, [...path, "x-form"]) : edited;
}

const requiredPath = (path) => [...path.slice(0, -2), "required"];

function requiredBeside(text, path) {
  const names = valueAt(text, requiredPath(path));
  return Array.isArray(names) ? names : [];
}

/** Whether a field is in its parent's `required`. */
export const isRequired = (text, path) => requiredBeside(text, path).includes(path.at(-1));

/** Puts a field in its parent's `required`, or takes it out. */
export function setRequired(text, path, isOn) {
  if (isRequired(text, path) === isOn) return text;
  const others = requiredBeside(text, path).filter((name) => name !== path.at(-1));
  const names = isOn ? [...others, path.at(-1)] : others;
  return set(text, requiredPath(path), names.length > 0 ? names : undefined);
}

/** The strings that name a field: in its parent's `required` and layout, and in the paths of the fields beside it. */
function mentionsOf(text, path) {
  const parent = path.slice(0, -2);
  const name = path.at(-1);
  const found = [];
  visit(text, {
    onLiteralValue(value, offset, length, _line, _column, getPath) {
      if (typeof value !== "string") return;
      const place = getPath();
      const inner = place.slice(parent.length);
      const isBeside =
        startsWith(place, parent) && (inner[0] === "x-form" || (inner[0] === "properties" && inner[2] === "x-form"));
      const isListed = ["layout", "items"].includes(place.at(-2)) || place.at(-3) === "reveal";
      const isPath = place.includes("x-form") && (["path", "field"].includes(place.at(-1)) || isListed);
      const prefix = value.startsWith("/")
        ? `/${parent
            .filter((_, index) => index % 2)
            .map((key) => `${key}/`)
            .join("")}`
        : "";
      const isNamed = isPath && (prefix || isBeside) && `${value}/`.startsWith(`${prefix}${name}/`);
      const isInRequired = startsWith(place, requiredPath(path)) && value === name;
      if (isNamed || isInRequired)
        found.push({ offset, length, place, prefix, rest: value.slice(prefix.length + name.length) });
    },
  });
  return found;
}

/** Gives a field another key, in its place, and follows it in `required`, layouts and conditions. */
export function rename(text, path, name) {
  const [key] = nodeAt(text, path).parent.children;
  const mentions = mentionsOf(text, path).map((one) => replacing(one, JSON.stringify(one.prefix + name + one.rest)));
  return applyEdits(text, [replacing(key, JSON.stringify(name)), ...mentions]);
}

/** Removes a field, and its places in `required` and layouts. Conditions that read it are left to their author. */
export function remove(text, path) {
  let edited = setRequired(text, path, false);
  // From the end, so that the indexes of the others hold.
  for (const { place } of mentionsOf(edited, path).reverse())
    if (place.at(-1) !== "path") edited = set(edited, place.at(-1) === "field" ? place.slice(0, -1) : place);
  return set(edited, path);
}

/** Swaps a field with the one before it (-1) or after it (1), if there is one. */
export function move(text, path, step) {
  const one = nodeAt(text, path).parent;
  const other = one.parent.children[one.parent.children.indexOf(one) + step];
  return other ? applyEdits(text, [replacing(one, textOf(text, other)), replacing(other, textOf(text, one))]) : text;
}
