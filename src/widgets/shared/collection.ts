import type { WidgetField, WidgetView } from "../../dom/widget.js";
import { showText } from "./show-text.js";

function addLabelOf(field: WidgetField): string | undefined {
  const { addLabel } = field.settings;
  return addLabel && field.type === "array" ? field.resolveText(addLabel) : undefined;
}

/**
 * Returns the update that keeps a button for one more row or entry at the end of `container`, while there is room.
 * Its own caption, by default a list's `addLabel`, is its whole name. The standard one is followed by the label.
 */
export function keepAddButton(
  field: WidgetField,
  container: HTMLElement,
  ownCaption = () => addLabelOf(field),
): () => void {
  const { element } = field;
  const isList = field.type === "array";
  const caption = new Text();
  const subject = element("span", "unseen");
  const add = element("button", "button add", { type: "button", "data-action": "add" }, caption, subject);
  add.onclick = () => field.add();
  return () => {
    if (!field.canAdd) return add.remove();
    const own = ownCaption();
    showText(caption, own ?? field.say(isList ? "addItem" : "addEntry"));
    showText(subject, own === undefined ? ` ${field.label}` : "");
    if (!add.parentNode) container.append(add);
  };
}

/** The rows of a list or the members of an object, and a button for one more. */
export function drawCollection(
  field: WidgetField,
  ownCaption?: () => string | undefined,
  select?: () => readonly WidgetField[],
): WidgetView {
  const element = field.element("div", field.type === "array" ? "rows" : "members");
  field.drawChildren(element, select);
  return { element, update: keepAddButton(field, element, ownCaption) };
}
