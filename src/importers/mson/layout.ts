// What is on the page, and in which lines.
import { pathsIn } from "../../json/pointer.js";
import type { Json, JsonObject } from "../../json/value.js";
import { anyOf, not, type Condition } from "../conditions.js";
import { compact } from "../write.js";
import type { Component } from "./component.js";
import { settingOf, type Surroundings } from "./field.js";
import { pathTo } from "./scope.js";

type Around = Pick<Surroundings, "changes" | "scope">;

export interface Placed {
  node: JsonObject;
  show: Condition;
  /** False keeps the next one on the same line. */
  isBlock: boolean;
}

/** When each field is shown. A hidden answer leaves the data, so no field can be hidden by its own, even indirectly. */
export function visibility(fields: Component[], around: (name: string) => Around): Map<Component, Condition> {
  const reads = new Map<string, string[]>();
  const leadsTo = (goal: string, paths: string[]): boolean => {
    const reached = new Set(paths);
    for (const path of reached) for (const next of reads.get(path) ?? []) reached.add(next);
    return reached.has(goal);
  };
  const showOf = (field: Component): Condition => {
    const show = not(settingOf("hidden", around(field.name)).flag(!!field.get("hidden")));
    const paths = [...new Set(pathsIn(show).map((path) => path.split("/")[0]!))];
    if (leadsTo(pathTo(field.name), paths)) {
      field.output.warn(field.place, "This field is always shown: whether it is hidden depends on its own value");
      return true;
    }
    reads.set(pathTo(field.name), paths);
    return show;
  };
  return new Map(fields.map((field) => [field, showOf(field)]));
}

/** A ButtonField. `noSubmit` is when the form may not be submitted. */
export function buttonNode(field: Component, around: Around, noSubmit: Condition): JsonObject {
  const submit = field.get("type") === "submit";
  const name = field.name || (submit ? "submit" : "button");
  const node = compact({
    type: "button",
    name,
    label: settingOf("label", around).text(field.text("label"), field.placeOf("label")) ?? name,
    submit: submit || undefined,
    disabled: anyOf(settingOf("disabled", around).flag(!!field.get("disabled")), submit && noSubmit) || undefined,
  });
  field.accept("required", "editable", "useDisplayValue", "out", "fullWidth");
  field.reportUnread();
  return node;
}

/** A Text. */
export function textNode(field: Component, around: Around): JsonObject {
  const text = settingOf("text", around).text(field.text("text"), field.placeOf("text")) ?? "";
  field.accept("required", "disabled", "editable", "useDisplayValue", "out", "fullWidth");
  field.reportUnread();
  return compact({ type: "content", text });
}

/** The layout: columns for those that share a line. */
export function arrange(placed: Placed[]): Json[] {
  const lines: Placed[][] = [];
  for (const [index, one] of placed.entries())
    if (placed[index - 1]?.isBlock === false) lines.at(-1)!.push(one);
    else lines.push([one]);
  const write = ({ node, show }: Placed): Json => (show === true ? (node.field ?? node) : compact({ ...node, show }));
  return lines.map((line) => {
    const items = line.map(write);
    const show = anyOf(line.map((one) => one.show));
    return line[1] ? compact({ type: "columns", items, show: show === true ? undefined : show }) : items[0]!;
  });
}
