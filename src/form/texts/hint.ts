import { isContainer, isString, toList, toText } from "../../json/value.js";
import { beside } from "../conditions/paths.js";
import type { ValueNode } from "../state/node.js";
import { markdownOf } from "./texts.js";

const MAX_EXAMPLES = 3;

function exampleOf({ shape, model }: ValueNode): string {
  const written = shape.keyword("examples") ?? shape.keyword("example") ?? undefined;
  if (written === undefined || shape.options || shape.kind === "boolean") return "";
  const short = toList(written).filter((one) => !isContainer(one) && /^[^`\n]{1,60}$/.test(toText(one)));
  const value = short.slice(0, MAX_EXAMPLES).map((one) => `\`${toText(one)}\``);
  return value.length ? model.wording.say("example", { value: value.join(", ") }) : "";
}

/** A node's own hint, or else why it is deprecated, its description and its examples, as Markdown. */
export function hintOf(node: ValueNode): string {
  const { description, settings } = node.shape;
  if (settings.hint !== undefined) return markdownOf(settings.hint, beside(node));
  const texts = [description.keyword("deprecationMessage"), description.text, exampleOf(node)];
  if (!texts.some(Boolean)) return "";
  // Some schemas give the same words as both.
  if (texts[0] === texts[1]) texts.shift();
  return texts.filter((text) => isString(text) && text.trim()).join("\n\n");
}

export function helpOf(node: ValueNode): string {
  const { help } = node.shape.settings;
  return help ? markdownOf(help, beside(node)) : "";
}
