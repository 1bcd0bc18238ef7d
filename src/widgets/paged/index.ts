import { setAttribute } from "../../dom/attributes.js";
import type { Widget, WidgetField } from "../../dom/widget.js";
import { pathKeys } from "../../json/pointer.js";
import { getOwn, isContainer, toList, toText, type Json } from "../../json/value.js";
import { drawButton } from "../shared/buttons.js";
import { asNumber, prop, textProp } from "../shared/props.js";
import { fold, matcher } from "../shared/search.js";
import { showText } from "../shared/show-text.js";
import { texts } from "./texts.js";

const PAGE_SIZE = 10;

const wordsIn = (value: Json | undefined): string =>
  isContainer(value) ? Object.values(value).map(wordsIn).join(" ") : toText(value ?? undefined);

/** The rows that a filter leaves out. It looks at the paths in `filterBy`, or else at the whole row. */
function rowsWithout(field: WidgetField, query: string): WidgetField[] {
  const matches = matcher(query);
  const paths = toList(prop(field, "filterBy")).map((path) => (path ? pathKeys(toText(path)) : []));
  const searched = ({ value }: WidgetField) =>
    paths.length > 0 ? paths.map((keys) => keys.reduce<Json | undefined>(getOwn, value) ?? null) : value;
  return query.trim() ? field.children.filter((row) => !matches(fold(wordsIn(searched(row))))) : [];
}

/** Previous, a list of all pages, and Next. Pages count from 0. */
function drawPager(field: WidgetField, turnTo: (page: number) => void) {
  const { element, say } = field;
  const select = element("select", "select pager-select");
  const [previous, next] = [-1, 1].map((step) => {
    const button = element("button", "button", { type: "button" }, say(step < 0 ? "previousPage" : "nextPage"));
    button.onclick = () => turnTo(select.selectedIndex + step);
    return button;
  });
  select.onchange = () => turnTo(select.selectedIndex);
  const pager = element("div", "pager", {}, previous, select, next);
  const update = (page: number, count: number) => {
    const drawPage = (_: unknown, index: number) => new Option(say("pageNumber", { number: index + 1, count }));
    if (select.length !== count) select.replaceChildren(...Array.from({ length: count }, drawPage));
    select.selectedIndex = page;
    setAttribute(select, "aria-label", say("pagesOf", { label: field.label }));
    // Not `disabled`, which would drop focus from the button that has just been pressed.
    setAttribute(previous!, "aria-disabled", page === 0 && "true");
    setAttribute(next!, "aria-disabled", page === count - 1 && "true");
    pager.hidden = count < 2;
  };
  return { element: pager, update };
}

/** What `minItems` still asks for, or that `maxItems` is reached. */
function limitNote(field: WidgetField): string {
  const count = (asNumber(field.keyword("minItems")) ?? 0) - field.children.length;
  if (field.readOnly || field.settings.addable === false) return "";
  return count > 0 ? field.say("itemsNeeded", { count }) : field.canAdd ? "" : field.say("listFull");
}

/** A long list, a page at a time, with a filter. */
export const paged: Widget = (field) => {
  const { element, say, id } = field;
  let wantedPage = 0;
  /** Settled when the filter is typed, so that a row does not vanish while it is being edited. */
  let filteredOut = new Set<WidgetField>();

  function layout() {
    const size = Math.max(1, Math.floor(asNumber(prop(field, "pageSize")) ?? PAGE_SIZE));
    const rows = field.children.filter((row) => !filteredOut.has(row));
    const pages = Math.ceil(rows.length / size);
    const page = Math.max(0, Math.min(wantedPage, pages - 1));
    return { rows, size, pages, page, shown: rows.slice(page * size, (page + 1) * size) };
  }

  function turnTo(page: number): void {
    wantedPage = page;
    field.redrawChildren();
    update();
  }

  function browseTo(page: number): void {
    turnTo(page);
    field.announce(status.textContent);
  }

  const filter = element("input", "input search", { type: "search", id: `${id}-filter`, autocomplete: "off" });
  const filterLabel = element("label", "paged-label", { for: filter.id });
  const status = element("p", "paged-status");
  const head = element("div", "paged-head", {}, filterLabel, filter, status);
  const list = element("div", "rows");
  const pager = drawPager(field, browseTo);
  const note = element("p", "hint paged-note");
  const add = drawButton(field, "button add", () => field.add());
  setAttribute(add.element, "data-action", "add");
  filter.oninput = () => {
    filteredOut = new Set(rowsWithout(field, filter.value));
    browseTo(0);
  };
  filter.onkeydown = (event) => {
    if (event.key === "Enter") event.preventDefault();
  };
  field.drawChildren(list, () => layout().shown);

  function update(): void {
    const { rows, size, pages, page, shown } = layout();
    const span = { first: page * size + 1, last: page * size + shown.length, count: rows.length };
    const addLabel = textProp(field, "addLabel");
    head.hidden = field.children.length <= (prop(field, "filterBy") ? 1 : size) && !filter.value;
    showText(filterLabel, textProp(field, "filterLabel") ?? say("filterItems"));
    showText(status, rows.length > 0 ? say("itemsShown", span) : say("noItemsFound"));
    showText(note, limitNote(field));
    add.update(addLabel ?? say(field.type === "array" ? "addItem" : "addEntry"), field.canAdd, !!addLabel);
    pager.update(page, pages);
  }

  return {
    element: element("div", "paged", {}, head, list, pager.element, note, add.element),
    update,
    reveal(child) {
      if (filteredOut.has(child)) {
        filter.value = "";
        filteredOut = new Set();
      }
      const { rows, size } = layout();
      if (rows.includes(child)) turnTo(Math.floor(rows.indexOf(child) / size));
    },
  };
};

paged.isGroup = true;
paged.texts = texts;
