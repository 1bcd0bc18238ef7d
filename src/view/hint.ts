import { isContainer, isString, toList, toText } from "../json/value.js";
import type { Field } from "../model/field.js";
import { parseMarkdown } from "../text/markdown.js";
import { drawMarkdown } from "./markdown.js";
import type { View } from "./view.js";

/** A description longer than this shows its first paragraph, and folds the rest. */
const LONG_HINT = 300;

/** A field's description and examples, as Markdown. */
export function hintOf({ shape, model }: Field): string {
  const description = shape.ownKeyword("description") ?? shape.keyword("description");
  const examples = toList(shape.keyword("examples")).filter(
    (one) => !isContainer(one) && /^[^`\n]{1,60}$/.test(toText(one)),
  );
  const value = examples.slice(0, 3).map((one) => `\`${toText(one)}\``);
  const example =
    value[0] && !shape.options && shape.kind !== "boolean" && model.wording.say("example", { value: value.join(", ") });
  return [description, example].filter((text) => isString(text) && text.trim()).join("\n\n");
}

export function drawHint(text: string, id: string, view: View): HTMLElement {
  // Headings in a hint are not part of the page's outline.
  const blocks = parseMarkdown(text).map((block) =>
    !isString(block) && /^h\d/.test(block.tag) ? { ...block, tag: "p" } : block,
  );
  const rest = text.length > LONG_HINT ? blocks.splice(1) : [];
  const summary = () => view.element("summary", "hint-toggle", {}, view.say("details"));
  const more = rest[0] && view.element("details", "", {}, summary(), ...drawMarkdown(rest, view));
  return view.element("div", "hint", { id, dir: "auto" }, ...drawMarkdown(blocks, view), more);
}
