// The editor as a whole: its tools, its outline and the tree.
import { setAttribute } from "../../dom/attributes.js";
import { onStop, textNode, watch } from "../../dom/drawing.js";
import { FILTERS, type Editor, type Filter } from "./editor.js";
import { watchKeys } from "./keys.js";
import { drawLine } from "./line.js";
import { drawOutline } from "./outline.js";
import { MOST_RESULTS } from "./search.js";

/** Milliseconds without a keystroke before a search starts. */
const PAUSE = 100;

function drawSearch(editor: Editor): HTMLInputElement {
  const { page } = editor;
  const name = page.say("editor.search");
  const box = page.element("input", "input doc-search", {
    type: "search",
    "data-action": "find",
    "aria-label": name,
    placeholder: name,
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const find = () => {
    clearTimeout(timer);
    if (box.isConnected && box.value !== editor.query.current) editor.find(box.value, editor.filter.current);
  };
  box.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(find, PAUSE);
  };
  box.onkeydown = (event) => {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    if (event.key === "Escape") box.value = "";
    find();
    const [best] = editor.view.results ?? [];
    if (event.key !== "Enter" || !best) return;
    page.focus(best);
    // As Tab would, so that typing replaces the value.
    page.root.querySelector<HTMLInputElement>("input:focus")?.select();
  };
  watch(() => {
    const query = editor.query.value;
    if (box.value !== query) box.value = query;
  });
  return box;
}

function countOf(filter: Filter, editor: Editor): number {
  const { changes, faulty } = editor.marks.value;
  if (filter === "changed") return [...changes.values()].filter(({ isOwn }) => isOwn).length;
  return filter === "invalid" ? faulty.length : 0;
}

function drawFilter(filter: Filter, editor: Editor, box: HTMLInputElement): HTMLElement {
  const { page } = editor;
  const count = page.element("span", "doc-count");
  const attributes = { type: "button", "data-filter": filter };
  const button = page.element("button", "doc-filter", attributes, page.say(`editor.${filter}`), " ", count);
  button.onclick = () => {
    // These two have a count, which a search that was left in the box would belie.
    if (filter === "changed" || filter === "invalid") box.value = "";
    editor.find(box.value, filter);
  };
  watch(() => {
    setAttribute(button, "aria-pressed", `${editor.filter.value === filter}`);
    count.textContent = `${countOf(filter, editor) || ""}`;
  });
  return button;
}

function drawHistory({ page }: Editor): HTMLElement {
  const buttons = (["undo", "redo"] as const).map((direction) => {
    const caption = page.say(direction === "undo" ? "undo" : "editor.redo");
    const button = page.element("button", "doc-button", { type: "button", "data-action": direction }, caption);
    button.onclick = (event) => page.stepHistory(direction, event);
    // Not `disabled`, which would drop focus at the last step.
    const update = () =>
      setAttribute(button, "aria-disabled", !page.context[direction === "undo" ? "canUndo" : "canRedo"] && "true");
    onStop(page.context.on("update", update));
    return button;
  });
  return page.element("div", "doc-history", {}, ...buttons);
}

function drawFound(editor: Editor): HTMLElement {
  const { page } = editor;
  const words = textNode(() => {
    const count = editor.view.results?.length;
    return count === undefined ? "" : page.say(count < MOST_RESULTS ? "found" : "editor.firstFound", { count });
  });
  return page.element("div", "doc-found", { role: "status" }, words);
}

export function drawShell(editor: Editor): HTMLElement {
  const { page } = editor;
  editor.start();
  const box = drawSearch(editor);
  const filters = page.element(
    "div",
    "doc-filters",
    { role: "group", "aria-label": page.say("editor.filters") },
    ...FILTERS.map((filter) => drawFilter(filter, editor, box)),
  );
  const tools = page.element("div", "doc-tools", {}, box, filters, drawHistory(editor));
  const tree = page.element("div", "doc-tree", {}, drawFound(editor), drawLine(page.context.root, editor));
  const shell = page.element("div", "doc", {}, tools, page.element("div", "doc-panes", {}, drawOutline(editor), tree));
  watchKeys(shell, box, page);
  // The pause starts again, or on a slow device it would be over by now, and the marks would hold up the first frame.
  editor.markSoon();
  return shell;
}
