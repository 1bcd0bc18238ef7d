// A list of the document's main parts, to jump between them.
import { setAttributes } from "../../dom/attributes.js";
import { list, slot, textNode, watch, type Region } from "../../dom/drawing.js";
import type { Field } from "../../form/api.js";
import { isContainer } from "../../json/value.js";
import { Signal, untracked } from "../../reactive/signals.js";
import type { Editor } from "./editor.js";
import { BATCH } from "./opening.js";
import { childrenOf, inDocumentOrder, isBranch } from "./tree.js";

/** A document with fewer parts than this is its own outline. */
const FEWEST_PARTS = 4;

const holdsSomething = ({ value }: Field): boolean => isContainer(value) && Object.keys(value).length > 0;

/** The parts just inside one. Empty ones count only while nothing has been loaded. */
function partsOf(field: Field): Field[] {
  const isNew = field.context.isNew && !field.parent;
  const parts = childrenOf(field).filter((child) => isBranch(child) && (isNew || holdsSomething(child)));
  return inDocumentOrder(field, parts).slice(0, field.parent ? BATCH : 4 * BATCH);
}

function drawLink(field: Field, editor: Editor, jump: (field: Field) => void): HTMLElement {
  const { page } = editor;
  const words = textNode(() => field.rowTitle || field.label);
  const link = page.element("button", "doc-link", { type: "button" }, words);
  link.onclick = () => jump(field);
  watch(() =>
    setAttributes(link, {
      "data-changed": !!editor.changeOf(field),
      "data-invalid": editor.marks.value.invalid.has(field),
    }),
  );
  return link;
}

/** Two levels, of which the second follows the folds of the tree. */
function drawLevel(parent: Field, editor: Editor, jump: (field: Field) => void): HTMLElement {
  const { element } = editor.page;
  const items = element("ul", "doc-links");
  const drawItem = (field: Field) => {
    const inside = slot(
      () => !parent.parent && editor.view.isOpen(field),
      () => drawLevel(field, editor, jump),
    );
    return element("li", "", {}, drawLink(field, editor, jump), inside);
  };
  list(items, () => partsOf(parent).filter((part) => editor.view.includes(part)), drawItem);
  return items;
}

function drawNavigation(editor: Editor): HTMLElement {
  const { page } = editor;
  const name = page.say("editor.outline");
  // Only a narrow page has this button. A wide one always shows the outline.
  const toggle = page.element("button", "doc-button doc-outline-toggle", { type: "button" }, name);
  const isShown = new Signal(false);
  const show = (shouldShow: boolean) => {
    isShown.value = shouldShow;
    page.context.refresh();
  };
  const jump = (field: Field) => {
    show(false);
    page.focus(field, "[data-action=fold]");
    page.wrapperOf(field)?.scrollIntoView({ block: "start" });
  };
  toggle.onclick = () => show(!isShown.current);
  watch(() => setAttributes(toggle, { "aria-expanded": `${isShown.value}` }));
  return page.element("nav", "doc-outline", { "aria-label": name }, toggle, drawLevel(page.context.root, editor, jump));
}

/** Looks no further than it must, since looking into a part makes all its fields. */
function hasEnoughParts(root: Field): boolean {
  const parts = partsOf(root);
  return parts.length >= FEWEST_PARTS || parts.length + parts.flatMap(partsOf).length >= FEWEST_PARTS;
}

export function drawOutline(editor: Editor): Region {
  const { context } = editor.page;
  // Decided when data is loaded, so that an edit never shifts the tree sideways.
  return slot(
    () => context.loads > 0 && untracked(() => hasEnoughParts(context.root)),
    () => drawNavigation(editor),
  );
}
