import { setAttributes } from "../../dom/attributes.js";
import type { Widget, WidgetField } from "../../dom/widget.js";
import { drawButton } from "../shared/buttons.js";
import { cellOf, columnsOf, roomNeeded, toolCount } from "./columns.js";
import { pasteCells, type Outcome } from "./paste.js";
import { drawHead, drawRow, type Spot } from "./rows.js";
import { texts } from "./texts.js";
import { readCells } from "./tsv.js";

/** The cells on the clipboard, unless it holds what the control itself should take. */
function cellsIn({ clipboardData, target }: ClipboardEvent): string[][] | undefined {
  const text = clipboardData?.getData("text/plain") ?? "";
  // Lines without tabs are prose where there is room for prose.
  if (target instanceof HTMLTextAreaElement && !text.includes("\t")) return;
  const lines = readCells(text);
  const [first = "", ...others] = lines.flat();
  const isTyped = target instanceof HTMLInputElement && target.selectionStart !== null;
  const isPlain = !text.includes("\t") && !others.join("") && !first.includes("\n");
  // A list of options, a checkbox or a date would do nothing with one value.
  const takesText = isTyped || (target as Element).matches("[type=email], button");
  return text.trim() || text.includes("\t") ? (isPlain && takesText ? undefined : lines) : undefined;
}

/** Lists what a paste left out, until that is dismissed, the next paste comes or other data is loaded. */
function drawReport(field: WidgetField) {
  const { element, say } = field;
  const box = element("div", "table-report", { hidden: true });
  const clear = () => {
    box.hidden = true;
    box.replaceChildren();
  };
  const show = ({ done, leftOut }: Outcome, refocus: () => void) => {
    field.announce([done, ...leftOut].join(". "));
    if (!leftOut.length) return clear();
    const dismiss = element("button", "link", { type: "button" }, say("table.dismiss"));
    dismiss.onclick = () => {
      clear();
      refocus();
    };
    const items = leftOut.map((text) => element("li", "", {}, text));
    box.replaceChildren(element("strong", "", {}, done), element("ul", "", {}, ...items), dismiss);
    box.hidden = false;
    box.scrollIntoView({ block: "nearest" });
  };
  return { element: box, show, stop: field.host.onStale(clear) };
}

/** A list of flat objects, with a column for each member. */
export const table: Widget = (field) => {
  const { element, say } = field;
  const spots = new WeakMap<Element, Spot>();
  const body = element("tbody", "table-body", { role: "rowgroup" });
  const isList = () => field.type === "array";
  field.drawChildren(
    body,
    () => (isList() ? field.children : []),
    (row, count) => drawRow(field, row, count, spots),
    // Each element whose layout is put off costs the browser something in every frame, so rows share.
    () => element("div", "batch", { role: "none" }),
  );
  const grid = element("table", "table", { role: "table" }, drawHead(field), body);
  const add = drawButton(field, "button add", () => field.add());
  add.element.dataset.action = "add";
  const report = drawReport(field);
  const box = element("div", "table-box", {}, grid, report.element, add.element);

  function paste(event: ClipboardEvent): void {
    const target = event.target as HTMLElement;
    const spot = spots.get(target.closest("[data-path]")!);
    const lines = !field.readOnly && (spot || target === add.element) && cellsIn(event);
    if (!lines) return;
    event.preventDefault();
    event.stopPropagation();
    const top = spot ? (spot.row.key as number) : Array.isArray(field.value) ? field.value.length : 0;
    const outcome = pasteCells(field, lines, top, spot ? columnsOf(field).indexOf(spot.column) : 0);
    const refocus = () => (spot ? (cellOf(spot.row, spot.column) ?? spot.row) : (field.children[top] ?? field)).focus();
    // The cell may have another control by now, and a full list has no button.
    if (!target.offsetParent) refocus();
    report.show(outcome, refocus);
  }
  // On the way down, before a text box takes the lines for itself.
  box.addEventListener("paste", paste, true);

  return {
    element: box,
    update() {
      const addLabel = field.resolveText(field.settings.addLabel);
      setAttributes(grid, {
        hidden: !isList(),
        "aria-label": field.label,
        "data-room": roomNeeded(field),
        "data-tools": toolCount(field),
      });
      add.update(addLabel || say("addItem"), isList() && field.canAdd, !!addLabel);
    },
    destroy: report.stop,
  };
};

table.isGroup = true;
table.showsMissingRows = true;
table.drawsReadOnly = true;
table.texts = texts;
