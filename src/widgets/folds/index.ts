import { setAttribute } from "../../dom/attributes.js";
import type { WidgetField } from "../../dom/widget.js";
import { showText } from "../shared/show-text.js";
import { contentTitle, drawTitle, titledRowsWidget } from "../shared/titled-rows.js";

/** The fold is the row's frame, so that a closed row can be moved, copied and removed. */
function drawFold(row: WidgetField, count: number): HTMLElement {
  const { element } = row;
  const isOpen = row.state(row.value === undefined || count === 1);
  let hasOpened = false;
  const wasOpened = () => (hasOpened ||= isOpen.value);
  const open = () => void (isOpen.value = true);

  const body = element("div", "row-fold-content", { id: `${row.id}-fold` });
  const label = element("span", "row-fold-label");
  const attributes = { type: "button", "data-action": "fold", "aria-controls": body.id };
  const toggle = element("button", "row-fold-toggle", attributes, drawTitle(row, wasOpened), label);
  toggle.onclick = () => (isOpen.value = !isOpen.value);
  const bar = element("div");
  const wrapper = element("div", "row-fold", {}, element("div", "row-fold-head", {}, toggle, bar), body);

  // Each validation opens it again, even if it was closed on its error.
  row.onErrorsListed(() => row.holdsListedError && open());
  row.watch(() => {
    showText(label, contentTitle(row) && ` ${row.label}`);
    setAttribute(toggle, "aria-expanded", `${isOpen.value}`);
    body.hidden = !isOpen.value;
  });
  return row.drawFrame({ wrapper, body, bar, isBare: true, hasBody: wasOpened, reveal: open });
}

/** Each row of a list is one line, which opens. */
export const folds = titledRowsWidget("folded-rows", (list) => {
  const element = list.element("div");
  list.drawChildren(element, undefined, drawFold);
  return { element };
});
