// How an object's members are arranged: grids, categories and folds, and the notes and buttons among them.
import { getOwn, isNumber } from "../../json/value.js";
import type { LayoutNode } from "../../library/types.js";
import { escapeMarkdown } from "../markup.js";
import { numberIn, stringIn } from "../read.js";
import { joinKeys, literal } from "../write.js";
import type { Field } from "./definition.js";
import type { Dependencies } from "./dependencies.js";
import { labelOf, markdownOf } from "./texts.js";

const FULL_WIDTH = 12;
const CHARACTERS_PER_COLUMN = 5;
const DEFAULT_ORDER = 1000;

/** Whether a member is a note or a button, which has no value. */
export const isOrnament = ({ format, definition }: Field): boolean =>
  (format === "info" || format === "button") && !definition.widgets.find(format);

const isGroup = ({ type }: Field) => type === "object" || type === "array";
const isFolded = (member: Field) => isGroup(member) && !!member.options.collapsed;

function ornamentOf(member: Field, dependencies: Dependencies): LayoutNode {
  const { options, title, key } = member;
  const show = dependencies.showOf(member);
  if (member.format === "info") {
    const description = markdownOf(member, ["description"], member.get("description"));
    const text = [title && `**${escapeMarkdown(labelOf(member))}**`, description && literal(description)];
    return { type: "content", text: text.filter(Boolean).join("\n\n"), ...(show !== undefined && { show }) };
  }
  const setting = (name: string) => getOwn(options.button, name) ?? getOwn(options.async, name);
  const name = stringIn(setting("action")) || key!;
  const label = member.definition.translate(setting("text") ?? setting("label"));
  member.warn([], `The button fires the event "action" with the name "${name}". Listen for it with form.on.`);
  return {
    type: "button",
    name,
    label: label ? literal(label) : labelOf(member),
    ...(!!setting("validated") && { submit: true }),
    ...(show !== undefined && { show }),
  };
}

function widthOf(member: Field): number {
  const given = numberIn(member.options.grid_columns);
  if (given) return Math.min(FULL_WIDTH, Math.max(1, Math.round(given)));
  if (isGroup(member) || member.format === "info") return FULL_WIDTH;
  const forLabel = Math.ceil(labelOf(member).length / CHARACTERS_PER_COLUMN);
  return Math.min(FULL_WIDTH, Math.max(forLabel, member.format === "textarea" ? 6 : 4));
}

/** Rows of twelve columns. Unless the grid is strict, a member goes back to a row that has room, and rows are filled. */
function gridOf(members: Field[], isStrict: boolean, nodeOf: (member: Field) => LayoutNode): LayoutNode[] {
  const rows: Field[][] = [];
  const widths = new Map(members.map((member) => [member, widthOf(member)]));
  const used = (row: Field[]) => row.reduce((sum, member) => sum + widths.get(member)!, 0);
  for (const member of members) {
    if (isStrict && member.options.grid_offset) member.warn(["options", "grid_offset"], "Columns have no offset.");
    const fits = (row: Field[]) => used([...row, member]) <= FULL_WIDTH && isGroup(row[0]!) === isGroup(member);
    // A strict row wraps by itself, so that it closes up around members that are not shown.
    const row = isStrict ? rows.slice(-1).find((last) => !last.at(-1)!.options.grid_break) : rows.filter(fits).at(-1);
    if (row) row.push(member);
    else rows.push([member]);
  }
  return rows.map((row) => {
    const stretch = isStrict ? 1 : FULL_WIDTH / used(row);
    const spans = row.map((member) => Math.floor(widthOf(member) * stretch));
    return spans.length === 1 && spans[0] === FULL_WIDTH
      ? nodeOf(row[0]!)
      : { type: "columns", items: row.map(nodeOf), spans };
  });
}

/** A tab for each object or list, after one for all the rest. */
function categoriesOf(field: Field, members: Field[], nodeOf: (member: Field) => LayoutNode): LayoutNode[] {
  const title = literal(field.definition.translate(field.get("basicCategoryTitle")) ?? "Basic");
  const basic = members.filter((member) => !isGroup(member)).map(nodeOf);
  // The tab has the name already.
  const groups = members.filter(isGroup).map(({ key }) => ({ field: joinKeys([key!]), hideLabel: true }));
  if (!groups.length) return basic;
  return [
    { type: "tabs", items: [...(basic.length ? [{ type: "section" as const, title, items: basic }] : []), ...groups] },
  ];
}

/** An object's layout, unless its members simply follow each other. */
export function layoutOf(field: Field, dependencies: Dependencies): LayoutNode[] | undefined {
  const orderOf = (member: Field) => [member.get("propertyOrder")].find(isNumber) ?? DEFAULT_ORDER;
  const { definition } = field;
  if (!definition.membersIn(field.parts).size) return;
  // A branch's layout takes the place of its object's, so it arranges the members of both.
  const owners = field.role === "branch" && field.parents.size === 1 ? [...field.parents, field] : [field];
  const members = [...definition.membersIn(owners.flatMap(({ parts }) => parts)).values()]
    .filter((member) => !member.isHidden)
    .sort((a, b) => orderOf(a) - orderOf(b));
  const nodeOf = (member: Field): LayoutNode => {
    const path = joinKeys([member.key!]);
    if (isOrnament(member)) return ornamentOf(member, dependencies);
    return isFolded(member)
      ? { type: "fold", title: labelOf(member), items: [{ field: path, hideLabel: true }] }
      : path;
  };
  const asked = owners.map(({ format, options }) => format || options.layout || options.object_layout);
  const format = asked.filter(Boolean).at(-1) ?? definition.host.object_layout;
  if (format === "grid" || format === "grid-strict") return gridOf(members, format === "grid-strict", nodeOf);
  if (format === "categories") return categoriesOf(field, members, nodeOf);
  if (members.some((member) => isOrnament(member) || isFolded(member))) return members.map(nodeOf);
}
