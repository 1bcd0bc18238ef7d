import { drawMarkdown } from "../../dom/markdown.js";
import type { Widget, WidgetField } from "../../dom/widget.js";
import { isEqual, toList, toText, type Json } from "../../json/value.js";
import { isSafeLink } from "../../text/markdown-inline.js";
import { prop } from "../shared/props.js";

function wordsOf({ value, options, say }: WidgetField): string {
  const wordFor = (item: Json) =>
    options?.find((option) => isEqual(option.value, item))?.label ??
    (typeof item === "boolean" ? say(item ? "yes" : "no") : toText(item));
  return toList<Json>(value ?? undefined)
    .map(wordFor)
    .join(", ");
}

function drawValue(text: string, field: WidgetField, isBare: boolean): (HTMLElement | string)[] {
  const { element, label } = field;
  const look = prop(field, "as");
  if (look === "markdown") return drawMarkdown(text, element, !isBare, 2);
  if (look === "link" && isSafeLink(text)) return [element("a", "", { href: text }, text)];
  // Only a picture that is in the data, so that showing a form loads nothing.
  if (look === "image" && text.startsWith("data:image/"))
    return [element("img", "", { src: text, alt: label, height: 96 })];
  return [text];
}

/** A value to read, with no control. */
export const output: Widget = (field) => {
  const { element } = field;
  const isBare = prop(field, "bare") === true;
  // An output can have a label. It is a live region too unless told otherwise.
  const box = isBare ? element("div", "content") : element("output", "text", { "aria-live": "off" });
  return {
    element: box,
    ...(isBare ? { places: { label: element("div"), hint: element("div"), error: element("div") } } : { control: box }),
    update() {
      const text = wordsOf(field) || field.placeholder;
      box.replaceChildren(...(text ? drawValue(text, field, isBare) : isBare ? [] : [field.say("empty")]));
      box.toggleAttribute("data-empty", !text);
    },
  };
};
