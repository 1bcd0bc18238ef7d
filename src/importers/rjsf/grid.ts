// `ui:layoutGrid` as a layout.
import { appendKey } from "../../json/pointer.js";
import { ensure, getOwn, isObject, isString, toList, type Json, type JsonObject } from "../../json/value.js";
import type { LayoutNode } from "../../library/types.js";
import { allOf, anyOf, not, type Condition } from "../conditions.js";
import type { LooseSchema } from "../loose.js";
import { escapeMarkdown } from "../markup.js";
import { numberIn, stringIn } from "../read.js";
import { addSettings, keysOf, keywordOf, partsOf } from "../settings.js";
import { compact, joinKeys } from "../write.js";
import type { Job, Site } from "./job.js";
import { Layer } from "./ui.js";

/** Some nodes that stay together. With a span, or `isColumn`, they ask for a place beside their neighbours. */
interface Cell {
  items: LayoutNode[];
  isColumn?: boolean;
  span?: number;
  show?: Condition;
}

const CONTAINERS = ["ui:row", "ui:col", "ui:columns", "ui:condition"];
const WIDE_FIRST = ["md", "lg", "sm", "xl", "xs"];

/** A column's share of twelve, in the words of whichever theme the grid was written for. */
function spanOf(props: unknown): number | undefined {
  const classes = `${getOwn(props, "className") ?? ""}`;
  const inClass = (size: string) => new RegExp(`\\bcol-${size}(\\d+)`).exec(classes)?.[1];
  const size = getOwn(props, "size") ?? getOwn(props, "span") ?? getOwn(props, "colSpan");
  const bySize = WIDE_FIRST.flatMap((name) => [getOwn(size, name), getOwn(props, name), inClass(`${name}-`)]);
  const span = [size, ...bySize, inClass("(?:span-)?")].map(numberIn).find((one) => one !== undefined);
  return span && span > 0 ? span : undefined;
}

/** The original compares a list of the field's values with a list of its own. */
function conditionOf(props: unknown): Condition {
  const path = joinKeys(`${getOwn(props, "field") ?? ""}`.split("."));
  const values = structuredClone(toList(getOwn(props, "value"))) as Json[];
  const isOne = (value: Json): Condition =>
    value === null ? anyOf({ path, present: false }, { path, in: [null] }) : { path, in: [value] };
  const has = (value: Json): Condition => ({ path, schema: { type: "array", contains: { const: value } } });
  const some = anyOf(values.map(isOne), values.map(has));
  const isAsLong = { path, schema: { type: "array", minItems: values.length, maxItems: values.length } };
  const all = anyOf(values.length === 1 && isOne(values[0]!), allOf(isAsLong, values.map(has)));
  return getOwn<Condition>({ all, some, none: not(some) }, `${getOwn(props, "operator")}`) ?? false;
}

const memberSchemas = (document: LooseSchema, schemas: JsonObject[], key: string) =>
  partsOf(document, schemas)
    .map((part) => getOwn(part.properties, key))
    .filter(isObject);

const nodeOf = ({ items, show }: Cell): LayoutNode =>
  items.length === 1 && show === undefined ? items[0]! : (compact({ type: "section", items, show }) as never);

const stacked = (cells: Cell[]) => cells.flatMap((cell) => (cell.show === undefined ? cell.items : nodeOf(cell)));

function rowOf(cells: Cell[]): LayoutNode[] {
  if (!cells.some((cell) => cell.isColumn)) return stacked(cells);
  const spans = cells.map(({ span }) => span ?? 0);
  // Ant Design counts in 24ths.
  const unit = spans.some((span) => span > 12) ? 2 : 1;
  const shares = spans.map((span) => (span ? Math.min(12, Math.ceil(span / unit)) : 12));
  return [{ type: "columns", items: cells.map(nodeOf), ...(spans.some(Boolean) && { spans: shares }) }];
}

/** Lays out an object that has a grid, and returns what the grid says of its members. */
export function applyGrid({ schema, ui }: Site, { document, output, gridLayers }: Job): Layer[] {
  const grid = ui.peek("field") === "LayoutGridField" ? ui.find("layoutGrid") : undefined;
  if (!grid) return [];
  const members = keysOf(document, schema);
  const placed = new Set<string>();
  const said = new Layer(grid.place);
  const layerAt = (keys: string[]) =>
    keys.reduce((outer, key) => ensure(outer.children, key, () => new Layer(appendKey(outer.place, key))), said);

  /** A heading that is made from a member's title, and does not draw the member. */
  function headerCells(keys: string[], options: JsonObject): Cell[] {
    const member = keys.reduce((outer, key) => memberSchemas(document, outer, key), [schema]);
    const title = stringIn(options.title ?? ui.child(...keys).get("title") ?? keywordOf(document, member, "title"));
    return title ? [{ items: [{ type: "content", text: `## ${escapeMarkdown(title)}` }] }] : [];
  }

  function fieldCells(node: unknown, place: string): Cell[] {
    const { name, render, ...options } = isObject(node) ? node : { name: node, render: undefined };
    const keys = isString(name) ? name.split(".") : [];
    if (render) output.warn(`${place}/render`, "A component cannot be run, so it is left out.");
    if (!members.includes(keys[0]!)) {
      if (!render) output.warn(place, "It names no member, so it is left out.");
      return [];
    }
    if (ui.child(...keys).peek("field") === "LayoutHeaderField") return headerCells(keys, options);
    // A layout leads through objects only, so a list stands where its first row is named.
    const row = keys.findIndex((key, index) => index > 0 && /^\d+$/.test(key));
    const path = joinKeys(row < 0 ? keys : keys.slice(0, row));
    const isInsidePlaced = [...placed].some((outer) => joinKeys(keys).startsWith(`${outer}/`));
    if (row > 0 || isInsidePlaced) output.warn(place, "It is drawn with the rest of the value that holds it.");
    const given = Object.entries(options).filter(([option, value]) => {
      const isLookup = isString(value) && value.startsWith("$lookup=");
      if (isLookup) output.warn(appendKey(place, option), "There is no formContext to look in, so it is left out.");
      return !isLookup;
    });
    layerAt(row < 0 ? keys : keys.slice(0, row)).addOptions(row < 0 ? Object.fromEntries(given) : {}, place);
    if (isInsidePlaced) return [];
    placed.add(path);
    return [{ items: [path] }];
  }

  function cellsOf(node: unknown, place: string): Cell[] {
    const type = CONTAINERS.find((key) => getOwn(node, key));
    if (!type) return fieldCells(node, place);
    const props = getOwn(node, type);
    const at = Array.isArray(props) ? `${place}/${type}` : `${place}/${type}/children`;
    const children = toList(Array.isArray(props) ? props : getOwn(props, "children"));
    const cells = children.flatMap((child, index) => cellsOf(child, `${at}/${index}`));
    if (!cells.length) return [];
    if (type === "ui:row") return [{ items: rowOf(cells) }];
    if (type === "ui:condition") return cells.map((cell) => ({ ...cell, show: allOf(conditionOf(props), cell.show) }));
    const column = { isColumn: true, span: spanOf(props) };
    return type === "ui:col" ? [{ items: stacked(cells), ...column }] : cells.map((cell) => ({ ...cell, ...column }));
  }

  addSettings(schema, { layout: stacked(cellsOf(grid.value, grid.place)) });
  // A grid shows only what it names. A required member is drawn all the same, or the form could not be finished.
  const required = partsOf(document, schema).flatMap((part) => toList(part.required));
  for (const key of members)
    if (!said.children.has(key) && !required.includes(key)) layerAt([key]).addOptions({ widget: "hidden" }, grid.place);
  gridLayers.push(said);
  return [said];
}
