import type { ValueNode } from "../state/node.js";
import { answerText } from "./texts.js";

const NAMING_KEYS = ["name", "title", "id"];

/** Words from a row's content that tell it from the others. */
export function rowTitleOf(node: ValueNode): string {
  if (!node.isRow || node.content.type !== "object") return "";
  const naming = NAMING_KEYS.map((key) => node.members.find(key)).find((member) => member?.content.isFilled);
  return naming ? answerText(naming) : "";
}
