import type { WidgetField, WidgetView } from "../../dom/widget.js";
import { showText } from "./show-text.js";

function addLabelOf(field: WidgetField): string | undefined {
  const { addLabel } = field.settings;
  return addLabel && field.type === "array" ? field.resolveText(addLabel) : undefined;
}

function drawAdd(field: WidgetField) {
  const caption = new Text();
  const subject = field.element("span", "unseen");
  const button = field.element("button", "button add", { type: "button", "data-action": "add" }, caption, subject);
  button.onclick = () => field.add();
  return { button, caption, subject };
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
  const isList = field.type === "array";
  // Most objects never have room for an entry.
  let add: ReturnType<typeof drawAdd> | undefined;
  return () => {
    if (!field.canAdd) return add?.button.remove();
    const { button, caption, subject } = (add ??= drawAdd(field));
    const own = ownCaption();
    showText(caption, own ?? field.say(isList ? "addItem" : "addEntry"));
    showText(subject, own === undefined ? ` ${field.label}` : "");
    if (!button.parentNode) container.append(button);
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
