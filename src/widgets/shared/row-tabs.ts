// Rows as tabs, with one row drawn at a time. The keys are those of the ARIA Authoring Practices.
import { setAttributes } from "../../dom/attributes.js";
import { drawGrip } from "../../dom/dragging.js";
import { derive, list, onStop, slot, watch } from "../../dom/drawing.js";
import type { Field } from "../../form/api.js";
import { Signal, untracked } from "../../reactive/signals.js";
import { drawTitle, rowAmong, type TitledRows } from "./titled-rows.js";

/** The row that is on show, which follows focus and errors. */
function keepChoice(rows: TitledRows) {
  const { field, page } = rows;
  const chosen = new Signal<Field | undefined>(undefined);
  let index = 0;
  const current = derive(() => {
    const { children } = field;
    const found = children.indexOf(chosen.value!);
    // When the chosen row is gone, the one in its place takes over.
    index = found < 0 ? Math.max(0, Math.min(index, children.length - 1)) : found;
    return children[index];
  });
  // The first row is not chosen by anyone, and must stay on show when it moves.
  watch(() => void (chosen.value = current.value));
  page.onWanted((lineage) => {
    const row = rowAmong(lineage, field);
    if (row) chosen.value = row;
  });
  watch(() => {
    // Only when the form is validated. Mending a row's last error must not take the row away.
    if (!page.context.summary.length) return;
    untracked(() => {
      const [first] = rows.listed;
      if (first && !rows.listed.has(current.value!)) chosen.value = first;
    });
  });
  return { chosen, current };
}

export function drawRowTabs(rows: TitledRows, orientation: "horizontal" | "vertical"): HTMLElement {
  const { field, page } = rows;
  const isVertical = orientation === "vertical";
  const { chosen, current } = keepChoice(rows);
  const tabs = new Map<Field, HTMLElement>();
  const panelId = page.newId();
  const tabId = (row: Field) => `${page.handle(row).id}-tab`;
  const tabList = page.element("div", "row-tab-list", { role: "tablist", "aria-orientation": orientation });
  const choose = (row: Field) => {
    chosen.value = row;
    page.context.refresh();
    tabs.get(row)?.focus();
  };

  function drawTab(row: Field): HTMLElement {
    let wasOpened = false;
    const title = drawTitle(rows, row, () => (wasOpened ||= current.value === row));
    const attributes = { type: "button", role: "tab", id: tabId(row), "aria-controls": panelId };
    const tab = page.element("button", "row-tab", attributes, title);
    const grip = slot(
      () => isVertical && row.role === "row" && !field.readOnly && field.settings.movable !== false,
      () => drawGrip({ field: row, page, id: tab.id, wrapper: tab, hasErred: false }, (other) => tabs.get(other)),
    );
    tab.append(grip.node);
    tab.onclick = () => choose(row);
    tabs.set(row, tab);
    onStop(() => tabs.delete(row));
    watch(() => {
      const isCurrent = current.value === row;
      setAttributes(tab, { "aria-selected": `${isCurrent}`, tabindex: isCurrent ? 0 : -1 });
    });
    return tab;
  }

  tabList.onkeydown = (event) => {
    const { children } = field;
    const index = children.indexOf(current.value!);
    const forward = getComputedStyle(tabList).direction === "rtl" ? -1 : 1;
    const steps: Record<string, number> = isVertical
      ? { ArrowDown: index + 1, ArrowUp: index - 1 }
      : { ArrowRight: index + forward, ArrowLeft: index - forward };
    const target = { ...steps, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    choose(children.at(target % children.length)!);
  };

  list(tabList, () => field.children, drawTab);
  const shown = slot(
    () => current.value,
    (row) => page.drawField(row),
  );
  const panel = page.element("div", "row-panel", { role: "tabpanel", id: panelId }, shown);
  const element = page.element("div", "row-tabs", {}, tabList, panel);
  watch(() => {
    const row = current.value;
    element.hidden = !row;
    setAttributes(tabList, { "aria-label": field.label });
    setAttributes(panel, { "aria-labelledby": row && tabId(row), tabindex: field.readOnly && 0 });
    // A long list scrolls, and the page must not scroll with it.
    const tab = row && isVertical && tabs.get(row);
    if (tab && tabList.isConnected) {
      const lowest = tab.offsetTop + tab.offsetHeight - tabList.clientHeight;
      tabList.scrollTop = Math.min(tab.offsetTop, Math.max(tabList.scrollTop, lowest));
    }
  });
  return element;
}
