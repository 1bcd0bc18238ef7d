import type { WidgetField, WidgetView } from "../../dom/widget.js";
import { showText } from "./show-text.js";

/**
 * The rows of a list or the members of an object, and a button for one more where the schema has room.
 * A caption from `ownCaption` is that button's whole name. The standard one is followed by the field's label.
 */
export function drawCollection(
  field: WidgetField,
  ownCaption?: () => string | undefined,
  select?: () => readonly WidgetField[],
): WidgetView {
  const { element } = field;
  const isList = field.type === "array";
  const container = element("div", isList ? "rows" : "members");
  const standardCaption = field.say(isList ? "addItem" : "addEntry");
  const caption = new Text(standardCaption);
  const subject = element("span", "unseen");
  const add = element("button", "button add", { type: "button", "data-action": "add" }, caption, subject);
  add.onclick = () => field.add();
  field.drawChildren(container, select);
  return {
    element: container,
    update() {
      if (!field.canAdd) return add.remove();
      const own = ownCaption?.();
      showText(caption, own ?? standardCaption);
      showText(subject, own === undefined ? ` ${field.label}` : "");
      if (!add.parentNode) container.append(add);
    },
  };
}
