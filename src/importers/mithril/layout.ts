// From a flat list with grid classes and dividers to sections and columns.
import type { LayoutNode } from "../../library/types.js";
import { stringIn } from "../read.js";
import { type Site } from "./definition.js";

/** A field's node, or a divider with the title of the section that it starts. */
export interface Placed {
  site: Site;
  node?: LayoutNode;
  divider?: { title?: string };
  /** Whether it takes no room. */
  isUnseen?: boolean;
}

const GRID = /^(col|row|input-field|(offset-|push-|pull-)?(s|m|l|xl)\d+)$/;

const classesIn = (value: unknown) => (stringIn(value) ?? "").split(/\s+/).filter(Boolean);

/** The classes that are the author's own, and not the grid's. */
export const ownClasses = (value: unknown): string | undefined =>
  classesIn(value)
    .filter((name) => !GRID.test(name))
    .join(" ") || undefined;

/** The share of twelve on a medium screen, else on the nearest that is named. Columns stack by themselves when narrow. */
function spanOf({ field }: Site): number {
  const classes = classesIn(field.className);
  const spans = ["m", "l", "xl", "s"].flatMap((size) =>
    classes.flatMap((name) => (GRID.test(name) && name.startsWith(size) ? Number(name.slice(size.length)) : [])),
  );
  return spans.find((span) => span >= 1 && span < 12) ?? 12;
}

function inColumns(placed: readonly Placed[]): LayoutNode[] {
  const nodes: LayoutNode[] = [];
  let line: { type: "columns"; items: LayoutNode[]; spans: number[] } | undefined;
  for (const { site, node, isUnseen } of placed) {
    if (!node) continue;
    const span = isUnseen ? 12 : spanOf(site);
    if (span === 12) {
      nodes.push(node);
      if (!isUnseen) line = undefined;
      continue;
    }
    if (!line) nodes.push((line = { type: "columns", items: [], spans: [] }));
    line.items.push(node);
    line.spans.push(span);
  }
  return nodes;
}

/** The layout of one object. With `only`, the other sections stay out of sight and keep their data. */
export function layoutOf(placed: readonly Placed[], only?: string): LayoutNode[] {
  const sections: Placed[][] = [[]];
  for (const one of placed)
    if (one.divider) sections.push([one]);
    else sections.at(-1)!.push(one);
  return sections.flatMap((members): LayoutNode[] => {
    const { divider, site } = members[0] ?? {};
    const items = inColumns(members);
    const isWanted = only === undefined || (!!divider && site!.field.id === only);
    if (!isWanted) return [{ type: "section", show: false, items }];
    return divider ? [{ type: "section", title: divider.title, items }] : items;
  });
}
