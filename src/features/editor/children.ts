// The lines inside an unfolded part: what is set, then what could be, a batch at a time.
import { setAttribute } from "../../dom/attributes.js";
import { derive, list, onStop, slot, textNode, watch, type Drawn } from "../../dom/drawing.js";
import type { Page } from "../../dom/page.js";
import type { Field } from "../../form/api.js";
import { Signal, untracked } from "../../reactive/signals.js";
import type { Editor } from "./editor.js";
import { BATCH } from "./opening.js";
import { childrenOf, inDocumentOrder, isSet } from "./tree.js";

/** The button that adds a row or an entry, for as long as there is room for one. */
export function drawAdd(field: Field, page: Page): Drawn {
  const draw = (kind: string) => {
    const own = kind === "array" && field.resolveText(field.settings.addLabel);
    const caption = own || page.say(kind === "array" ? "addItem" : "addEntry");
    const subject = !own && page.unseen(() => ` ${field.label}`);
    const button = page.element(
      "button",
      "doc-button doc-add",
      { type: "button", "data-action": "add" },
      caption,
      subject,
    );
    button.onclick = () => page.handle(field).add();
    return button;
  };
  return slot(() => field.canAdd && field.kind, draw);
}

/** Calls `show` with the child that is about to get focus, or holds the field that is. */
function onChildWanted(field: Field, page: Page, show: (child: Field) => void): void {
  page.onWanted((lineage) => {
    const child = lineage[lineage.indexOf(field) - 1];
    if (child) untracked(() => show(child));
  });
}

/** Presses a button when it is scrolled into view. Not while it has focus, or Tab would skip what it brings. */
function pressInView(button: HTMLElement, press: () => void): void {
  // DOM libraries for tests have none.
  if (!globalThis.IntersectionObserver) return;
  const observer = new IntersectionObserver((entries) => {
    if (entries.at(-1)!.isIntersecting && !button.matches(":focus")) press();
  });
  observer.observe(button);
  onStop(() => observer.disconnect());
}

/** Draws a stretch of some lines, which grows as a person scrolls, and moves to a field that is wanted. */
function drawBatches(parent: Field, page: Page, read: () => readonly Field[]): HTMLElement {
  const fields = derive(read);
  const range = new Signal({ start: 0, end: BATCH });
  const start = () => Math.min(range.value.start, Math.max(0, fields.value.length - 1));
  const extend = (step: number) => {
    range.value =
      step < 0
        ? { ...range.current, start: Math.max(0, start() + step) }
        : { ...range.current, end: range.current.end + step };
    page.context.refresh();
  };
  const drawMore = (side: "earlier" | "later", count: () => number) => {
    const draw = () => {
      const caption = textNode(() => page.say(`editor.${side}`, { count: count() }));
      const button = page.element("button", "doc-button", { type: "button" }, caption);
      button.onclick = () => page.focus(fields.value[side === "later" ? range.current.end : start() - 1]!);
      if (side === "later") pressInView(button, () => extend(BATCH));
      return page.element("div", "doc-footer", {}, button);
    };
    return slot(() => count() > 0, draw);
  };
  onChildWanted(parent, page, (child) => {
    const index = fields.value.indexOf(child);
    const { end } = range.current;
    if (index < 0 || (index >= start() && index < end)) return;
    if (index >= start() - BATCH && index < end + BATCH) extend(index < end ? -BATCH : BATCH);
    else range.value = { start: Math.max(0, index - BATCH / 2), end: index + BATCH / 2 };
  });
  const lines = page.element("div");
  list(
    lines,
    () => fields.value.slice(start(), range.value.end),
    (field) => page.drawField(field),
  );
  const later = drawMore("later", () => fields.value.length - range.value.end);
  return page.element("div", "", {}, drawMore("earlier", start), lines, later);
}

/** The children in an order that is settled when the part is drawn, so that no line jumps while it is edited. */
function steadyOrder(field: Field): () => Field[] {
  if (field.kind === "array") return () => childrenOf(field);
  let ranks = new Map<Field, number>();
  let loads: number | undefined;
  return () => {
    const children = childrenOf(field);
    if (loads !== field.context.loads)
      ranks = new Map(untracked(() => inDocumentOrder(field, children)).map((child, index) => [child, index]));
    loads = field.context.loads;
    // A member that a condition brings goes after the one that decides it.
    const rankOf = (child: Field): number => ranks.get(child) ?? (child.follows ? rankOf(child.follows) : ranks.size);
    return children.sort((a, b) => rankOf(a) - rankOf(b));
  };
}

/** Whether a member can wait behind "not set". */
const isSpare = (field: Field): boolean => field.role === "member" && !isSet(field) && !field.required && !field.error;

function drawUnsetToggle(field: Field, page: Page, isOpen: Signal<boolean>, count: () => number): HTMLElement {
  const caption = textNode(() => page.say("editor.unset", { count: count() }));
  const subject = page.unseen(() => ` ${field.label}`);
  const attributes = { type: "button", "data-action": "unset" };
  const button = page.element("button", "doc-button doc-fold", attributes, caption, subject);
  button.onclick = () => {
    isOpen.value = !isOpen.current;
    page.context.refresh();
  };
  watch(() => setAttribute(button, "aria-expanded", `${isOpen.value}`));
  return button;
}

function drawWhole(field: Field, editor: Editor): HTMLElement {
  const { page } = editor;
  const children = derive(steadyOrder(field));
  // A new document is there to be filled in, whatever defaults it has.
  const isUnsetOpen = new Signal(page.context.isNew && !field.parent);
  // With nothing set, there is nothing to put first.
  const spare = new Set(children.value.every(isSpare) ? [] : children.value.filter(isSpare));
  const unset = derive(() => {
    // One that has been set joins the others when the fold is closed, and not from under the caret.
    if (!isUnsetOpen.value) for (const member of spare) if (!isSpare(member)) spare.delete(member);
    return children.value.filter((child) => spare.has(child));
  });
  const first = () => {
    void unset.value;
    const isOnlySet = editor.filter.value === "set";
    const isKept = (child: Field) => !isOnlySet || child.role !== "member" || untracked(() => isSet(child));
    return children.value.filter((child) => !spare.has(child) && isKept(child));
  };
  onChildWanted(field, page, (child) => {
    if (unset.value.includes(child)) isUnsetOpen.value = true;
    if (editor.filter.current === "set" && child.role === "member" && !isSet(child)) editor.filter.value = "all";
  });
  const hasUnset = () => unset.value.length > 0 && editor.filter.value !== "set";
  const toggle = slot(hasUnset, () => drawUnsetToggle(field, page, isUnsetOpen, () => unset.value.length));
  const rest = slot(
    () => hasUnset() && isUnsetOpen.value,
    () => drawBatches(field, page, () => unset.value),
  );
  const footer = page.element("div", "doc-footer", {}, drawAdd(field, page), toggle);
  return page.element("div", "", {}, drawBatches(field, page, first), footer, rest);
}

function drawFiltered(field: Field, editor: Editor): HTMLElement {
  const children = derive(steadyOrder(field));
  return drawBatches(field, editor.page, () => children.value.filter((child) => editor.view.includes(child)));
}

export function drawChildren(field: Field, editor: Editor): Drawn {
  const { context, root } = editor.page;
  let drawnLoads = untracked(() => context.loads);
  // Other data is sorted anew into set and not set, but never at the cost of focus.
  const loads = () =>
    context.loads !== drawnLoads && !root.matches(":focus-within") ? (drawnLoads = context.loads) : drawnLoads;
  return slot(
    () => (editor.view.isFiltered(field) ? "filtered" : `${field.kind} ${loads()}`),
    (kind) => (kind === "filtered" ? drawFiltered(field, editor) : drawWhole(field, editor)),
  );
}
