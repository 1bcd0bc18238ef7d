// Asks another validator about a value that is not in the data yet.
import { snapshot } from "../../form/state/json-view.js";
import type { ValueNode } from "../../form/state/node.js";
import { isObject, type Json } from "../../json/value.js";

/** What a validator found, as far as it matters here. */
interface Finding {
  path: string;
  keyword: string;
}

/** A copy of the whole data as it would be with `value` at a node. */
function dataWith({ parent, key, isRow }: ValueNode, value: Json): Json {
  if (!parent) return value;
  const around = snapshot(parent);
  if (!isRow) return dataWith(parent, { ...(isObject(around) ? around : {}), [key ?? ""]: value });
  const rows = Array.isArray(around) ? [...around] : [];
  rows[key as number] = value;
  return dataWith(parent, rows);
}

/** Whether a validator takes a value at a node. Undefined if it answers late, or only blames something around it. */
export function tryValue(
  node: ValueNode,
  value: Json,
  examine: (data: Json) => Finding[] | Promise<Finding[]>,
): boolean | undefined {
  const answer = examine(dataWith(node, value));
  if (!Array.isArray(answer)) return void answer.catch(console.error);
  // A refinement would refuse every spelling alike.
  const paths = answer.filter(({ keyword }) => keyword !== "custom").map(({ path }) => path);
  if (paths.includes(node.path)) return false;
  return paths.some((path) => node.path.startsWith(`${path}/`)) ? undefined : true;
}
