import { isContainer, isString, toList, toText } from "../json/value.js";
import type { Field } from "../model/field.js";
import { ask } from "../model/consult.js";
import type { View } from "./view.js";

/** A description longer than this shows its first paragraph, and folds the rest. */
const LONG_HINT = 300;

/** A field's own hint, or else its description and examples. */
export function hintOf({ shape, model }: Field, view: View): string {
  const { hint } = shape.form;
  const escape = ask(view, (hooks) => hooks.escapeText);
  if (hint !== undefined) return shape.text(hint, escape);
  const description = shape.ownKeyword("description") ?? shape.keyword("description");
  const examples = toList(shape.keyword("examples")).filter(
    (one) => !isContainer(one) && /^[^`\n]{1,60}$/.test(toText(one)),
  );
  const value = examples.slice(0, 3).map((one) => `\`${toText(one)}\``);
  const example =
    value[0] && !shape.options && shape.kind !== "boolean" && model.wording.say("example", { value: value.join(", ") });
  return [description, example].filter((text) => isString(text) && text.trim()).join("\n\n");
}

/** Paragraphs, `code`, and the words of links: as much of Markdown as matters when the extension for it is not there. */
function drawParagraphs(text: string, view: View): HTMLElement[] {
  const drawSpan = (span: string, index: number) => (index % 2 ? view.element("code", "md-code", {}, span) : span);
  return text
    .replace(/\[([^[\]]+)\]\(http[^()]*\)/g, "$1")
    .split(/\n\s*\n/)
    .map((block) => view.element("p", "md-p", {}, ...block.split(/`([^`]+)`/).map(drawSpan)));
}

export function drawHint(text: string, id: string, view: View): HTMLElement {
  const blocks = (ask(view, (hooks) => hooks.drawText) ?? drawParagraphs)(text, view);
  const rest = text.length > LONG_HINT ? blocks.splice(1) : [];
  const more =
    rest[0] &&
    view.element("details", "", {}, view.element("summary", "hint-toggle", {}, view.say("details")), ...rest);
  return view.element("div", "hint", { id, dir: "auto" }, ...blocks, more);
}
