import { holds } from "../../form/conditions/evaluate.js";
import { beside, inside, nodesAt } from "../../form/conditions/paths.js";
import { snapshot } from "../../form/state/json-view.js";
import type { ValueNode } from "../../form/state/node.js";
import { answerText } from "../../form/texts/texts.js";
import type { DataOptions, OptionSetting } from "../../form/x-form.js";
import { isContainer } from "../../json/value.js";

/** Keeps a text that comes from the data from being read as a placeholder. */
const literal = (text: string): string => text.replaceAll("{{", "{\u2060{");

/** The options that a list elsewhere in the data gives a node now. */
export function dataOptions(
  { path, value = ".", label = value, where = true }: DataOptions,
  node: ValueNode,
): OptionSetting[] {
  const items = nodesAt(path, beside(node)).flatMap((found) => (found.content.type === "array" ? found.rows : found));
  return items.flatMap((item) => {
    const [source] = nodesAt(value, inside(item));
    const [name] = nodesAt(label, inside(item));
    const chosen = source?.content.isFilled ? snapshot(source) : undefined;
    if (chosen === undefined || !holds(where, inside(item), beside(node))) return [];
    const text = (name && answerText(name)) || (isContainer(chosen) ? answerText(source!) : "");
    return { value: chosen, label: literal(text) };
  });
}
