// The pieces of a line.
import { setAttribute, setAttributes } from "../../dom/attributes.js";
import { startWidget } from "../../dom/body.js";
import { describe, drawBadge } from "../../dom/caption.js";
import { barOf, drawKey, drawPickers, showsPickers } from "../../dom/controls.js";
import { drawGrip } from "../../dom/dragging.js";
import { slot, textNode, watch, type Drawn } from "../../dom/drawing.js";
import type { Field } from "../../form/api.js";
import { firstSentence, plainText } from "../../text/markdown-plain.js";
import { drawAdd, drawChildren } from "./children.js";
import type { Line } from "./line.js";
import { describeChange, previewOf, stateOf } from "./preview.js";
import { isBranch, isItem, isSet } from "./tree.js";

/** With a picker, there is nothing to show until a branch is picked. */
const isPicked = (field: Field): boolean => isSet(field) || field.branches.every(({ selected }) => selected >= 0);

const hasOwnWidget = (field: Field): boolean => field.widget === field.settings.widget;

/** Whether there is anything to unfold. A widget or a layout of the author's may draw something of its own. */
const hasInside = (field: Field): boolean =>
  isBranch(field) && isPicked(field) && (hasOwnWidget(field) || field.children.length > 0);

/** A row goes by its number and its content, and an entry by the box that holds its key. */
function drawWords(line: Line): Drawn[] {
  const { field, page } = line;
  if (barOf(field) === "entry") return [page.unseen(() => field.label)];
  const isNumbered = field.role === "row" || (isItem(field) && !field.title);
  if (!isNumbered) return [textNode(() => line.label)];
  const number = textNode(() => `${Number(field.key) + 1}`);
  return [
    page.unseen(() => `${field.label} `),
    page.element("span", "doc-index", { "aria-hidden": "true" }, number),
    textNode(() => field.rowTitle),
  ];
}

function drawFoldButton(line: Line, words: Drawn[]): HTMLElement {
  const { field, page, editor, id } = line;
  const attributes = { type: "button", id: `${id}-label`, "data-action": "fold" };
  const button = page.element("button", "doc-label doc-fold", attributes, ...words);
  const setOpen = (isOpen: boolean) => {
    editor.view.setOpen(field, isOpen);
    page.context.refresh();
  };
  button.onclick = () => setOpen(!editor.view.isOpen(field));
  button.onkeydown = ({ key }) => {
    if (key === "ArrowRight" || key === "ArrowLeft") setOpen((key === "ArrowRight") !== button.matches(":dir(rtl)"));
  };
  watch(() => {
    setAttribute(button, "aria-expanded", `${editor.view.isOpen(field)}`);
    describe(line, { element: button });
  });
  return button;
}

export function drawName(line: Line): HTMLElement {
  const { field, page, id } = line;
  const drawLabel = (variant: string) => {
    const words = drawWords(line);
    if (variant.startsWith("fold")) return drawFoldButton(line, words);
    const label = page.element("label", "doc-label", { id: `${id}-label`, for: id }, ...words);
    watch(() => {
      const isMarked = field.role === "member" && field.required && (page.options.mark ?? "required") === "required";
      setAttribute(label, "class", page.classes(isMarked ? "doc-label required" : "doc-label"));
    });
    return label;
  };
  const label = slot(() => `${field.parent && hasInside(field) ? "fold" : "label"} ${barOf(field)}`, drawLabel);
  const handle = slot(
    () =>
      barOf(field) === "entry"
        ? drawKey
        : barOf(field) === "row" && field.parent!.settings.movable !== false && drawGrip,
    (draw) => draw(line),
  );
  return page.element("div", "doc-name", {}, label, handle, drawBadge(line));
}

function drawWidget(line: Line): HTMLElement {
  const { page, id } = line;
  const view = startWidget(line);
  const attributes = view.control ? {} : { role: "group", "aria-labelledby": `${id}-label` };
  const element = page.element("div", "doc-control", attributes, view.element);
  watch(() => describe(line, { ...view, element }));
  return element;
}

function drawPreview({ field, page, editor }: Line): HTMLElement {
  const words = textNode(() => previewOf(field, hasInside(field) && editor.view.isOpen(field)));
  const add = slot(
    () => !hasInside(field),
    () => drawAdd(field, page),
  );
  return page.element("div", "doc-contents", {}, page.element("span", "doc-preview", {}, words), add);
}

function drawOwnPickers(line: Line): HTMLElement {
  const { field } = line;
  const pickers = drawPickers(line);
  watch(() => setAttribute(pickers, "data-evident", hasInside(field) && !field.branches.length && !field.error));
  return pickers;
}

export function drawValue(line: Line): HTMLElement {
  const { field, page } = line;
  const content = slot(
    () => isPicked(field) && !field.traits.isHidden && field.widget,
    () => {
      line.control = undefined;
      return isBranch(field) ? drawPreview(line) : drawWidget(line);
    },
  );
  const state = slot(
    () => !isBranch(field) && isPicked(field) && stateOf(field),
    (words) => page.element("span", "doc-state", {}, words),
  );
  const pickers = slot(
    () => showsPickers(field),
    () => drawOwnPickers(line),
  );
  return page.element("div", "doc-value", {}, content, state, pickers);
}

/** How the value has changed, and the first sentence of its description, which opens the rest. */
export function drawNote(line: Line): HTMLElement {
  const { field, page, editor, id } = line;
  const change = slot(
    () => describeChange(editor.changeOf(field), field),
    (words) => page.element("span", "doc-change", { title: words }, words),
  );
  const drawSentence = (hint: string) => {
    // The menu opens the same panel, so this need not be one more stop for Tab on every line.
    const attributes = { type: "button", id: `${id}-hint`, tabindex: -1, dir: "auto" };
    const button = page.element("button", "doc-sentence", attributes, firstSentence(hint) || page.say("details"));
    button.onclick = () => line.toggle("about");
    watch(() => setAttributes(button, { "aria-expanded": `${line.panel.value === "about"}` }));
    return button;
  };
  const sentence = slot(
    () => field.role !== "row" && field.role !== "entry" && (field.hint || field.help),
    drawSentence,
  );
  // A control is described by all of its help, though that is only seen on request.
  const help = slot(
    () => field.help,
    (text) => page.element("span", "", { id: `${id}-help`, hidden: true }, plainText(text)),
  );
  return page.element("div", "doc-note", {}, help, change, sentence);
}

/** What is inside a part, while it is unfolded. An author's widget or layout is kept. */
export function drawInside(line: Line): Drawn {
  const { field, page, editor, id } = line;
  const draw = (by: string) => {
    const content = by === "lines" ? drawChildren(field, editor) : startWidget(line).element;
    const parts = by === "lines" ? "doc-inside" : "doc-inside doc-arranged";
    return page.element("div", parts, { role: "group", "aria-labelledby": `${id}-label` }, content);
  };
  const drawnBy = () => (hasOwnWidget(field) || field.layout ? field.widget : "lines");
  // A part is edited by its lines or as JSON, and not both at once, or one would overwrite the other.
  return slot(() => hasInside(field) && editor.view.isOpen(field) && line.panel.value !== "json" && drawnBy(), draw);
}
