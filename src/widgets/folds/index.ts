import { setAttribute, setAttributes } from "../../dom/attributes.js";
import { drawFramedWidget, drawPickedWidget } from "../../dom/body.js";
import { barOf, drawBar, drawProgress, drawSpecialValues, drawUndo, hasPickers } from "../../dom/controls.js";
import { derive, list, onStop, slot, textNode, watch, type Region } from "../../dom/drawing.js";
import type { Framing } from "../../dom/frame.js";
import type { Field } from "../../form/api.js";
import { Signal } from "../../reactive/signals.js";
import { contentTitle, drawTitle, titledRowsWidget, type TitledRows } from "../shared/titled-rows.js";

const CONTROLS = ":is(input, select, textarea, button, summary):not(:disabled, [hidden], [hidden] *)";

/** What an ordinary frame holds besides its bar. */
function drawContent(frame: Framing): HTMLElement {
  const { field, page } = frame;
  const isPicked = () => hasPickers(field) && !field.settings.widget;
  const piece = (variant: () => unknown, draw: (frame: Framing) => HTMLElement): Region =>
    slot(variant, () => draw(frame));
  return page.element(
    "div",
    "row-fold-content",
    {},
    piece(isPicked, drawPickedWidget),
    piece(() => !isPicked() && field.widget, drawFramedWidget),
    piece(() => field.specialValues.length && JSON.stringify(field.specialValues), drawSpecialValues),
    piece(() => page.undoable.value === field, drawUndo),
    piece(() => !!field.progress, drawProgress),
  );
}

/** The fold is the row's frame, so that a closed row can be moved, copied and removed. */
function drawFold(rows: TitledRows, field: Field, isBystander: () => boolean): HTMLElement {
  const { page } = rows;
  const { id } = page.handle(field);
  const isOpen = new Signal(field.value === undefined || rows.field.children.length === 1);
  let hasOpened = false;
  const wasOpened = () => (hasOpened ||= isOpen.value);
  const wrapper = page.element("div");
  const frame: Framing = { field, page, id, wrapper, hasErred: false };

  const label = textNode(() => (contentTitle(field) ? ` ${field.label}` : ""));
  const toggle = page.element(
    "button",
    "row-fold-toggle",
    { type: "button", "data-action": "fold", "aria-controls": `${id}-fold` },
    drawTitle(rows, field, wasOpened),
    page.element("span", "row-fold-label", {}, label),
  );
  toggle.onclick = () => {
    isOpen.value = !isOpen.current;
    page.context.refresh();
  };
  const bar = slot(
    () => barOf(field),
    () => drawBar(frame),
  );
  const content = slot(wasOpened, () => drawContent(frame));
  const body = page.element("div", "", { id: `${id}-fold` }, content);
  wrapper.append(page.element("div", "row-fold-head", {}, toggle, bar), body);

  const placed = {
    wrapper,
    get control() {
      return (isOpen.current && body.querySelector<HTMLElement>(CONTROLS)) || toggle;
    },
  };
  page.place(field, placed);
  onStop(() => page.unplace(field, placed));
  page.onWanted((lineage) => {
    if (lineage.includes(field) && !(lineage[0] === field && isBystander())) isOpen.value = true;
  });
  const isListed = derive(() => rows.listed.has(field));
  watch(() => {
    // Each validation opens it again, even if it was closed on its error.
    if (isListed.value && page.context.summary.length) isOpen.value = true;
  });
  watch(() => {
    const classes = `${page.classes(field.error ? "row-fold invalid" : "row-fold")} ${field.settings.class ?? ""}`;
    setAttributes(wrapper, { "data-path": field.path, class: classes.trim() });
    setAttribute(toggle, "aria-expanded", `${isOpen.value}`);
    body.hidden = !isOpen.value;
  });
  return wrapper;
}

/** Each row of a list is one line, which opens. */
export const folds = titledRowsWidget("folded-rows", (rows) => {
  const element = rows.page.element("div");
  /** Focus goes to a row after it has moved or its neighbour has gone, and that is no reason to open it. */
  let bystanders: readonly Field[] = [];
  let drawn: readonly Field[] = [];
  const select = () => {
    [bystanders, drawn] = [drawn, rows.field.children];
    queueMicrotask(() => (bystanders = []));
    return drawn;
  };
  list(element, select, (row) => drawFold(rows, row, () => bystanders.includes(row)));
  return element;
});
