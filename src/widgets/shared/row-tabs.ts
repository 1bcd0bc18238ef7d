// Rows as tabs, with one row drawn at a time. The keys are those of the ARIA Authoring Practices.
import { setAttributes } from "../../dom/attributes.js";
import type { WidgetField, WidgetView } from "../../dom/widget.js";
import { drawTitle } from "./titled-rows.js";

/** The row that is on show, which follows errors. */
function keepChoice(list: WidgetField) {
  const current = list.state<WidgetField | undefined>(list.children[0]);
  let index = 0;
  list.watch(() => {
    const { children } = list;
    const found = children.indexOf(current.value!);
    // When the chosen row is gone, the one in its place takes over.
    index = found < 0 ? Math.max(0, Math.min(index, children.length - 1)) : found;
    current.value = children[index];
  });
  // Only when the form is validated. Mending a row's last error must not take the row away.
  list.onErrorsListed(() => {
    if (!current.value?.holdsListedError)
      current.value = list.children.find((row) => row.holdsListedError) ?? current.value;
  });
  return current;
}

export function drawRowTabs(list: WidgetField, orientation: "horizontal" | "vertical"): WidgetView {
  const { element } = list;
  const isVertical = orientation === "vertical";
  const current = keepChoice(list);
  const tabs = new WeakMap<WidgetField, HTMLElement>();
  const tabId = (row: WidgetField) => `${row.id}-tab`;
  const tabList = element("div", "row-tab-list", { role: "tablist", "aria-orientation": orientation });
  const panel = element("div", "row-panel", { role: "tabpanel", id: `${list.id}-panel` });
  const choose = (row: WidgetField) => {
    current.value = row;
    tabs.get(row)?.focus();
  };

  function drawTab(row: WidgetField): HTMLElement {
    let wasOpened = false;
    const title = drawTitle(row, () => (wasOpened ||= current.value === row));
    const attributes = { type: "button", role: "tab", id: tabId(row), "aria-controls": panel.id };
    const tab = element("button", "row-tab", attributes, title);
    tab.onclick = () => choose(row);
    tabs.set(row, tab);
    if (isVertical) row.drawGrip((other) => tabs.get(other));
    row.watch(() => {
      const isCurrent = current.value === row;
      setAttributes(tab, { "aria-selected": `${isCurrent}`, tabindex: isCurrent ? 0 : -1 });
    });
    return tab;
  }

  tabList.onkeydown = (event) => {
    const { children } = list;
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

  list.drawChildren(tabList, undefined, drawTab);
  list.drawChildren(panel, () => (current.value ? [current.value] : []));
  const box = element("div", "row-tabs", {}, tabList, panel);
  list.watch(() => {
    const row = current.value;
    box.hidden = !row;
    setAttributes(tabList, { "aria-label": list.label });
    setAttributes(panel, { "aria-labelledby": row && tabId(row), tabindex: list.readOnly && 0 });
    // A long list scrolls, and the page must not scroll with it.
    const tab = row && isVertical && tabs.get(row);
    if (tab && tabList.isConnected) {
      const lowest = tab.offsetTop + tab.offsetHeight - tabList.clientHeight;
      tabList.scrollTop = Math.min(tab.offsetTop, Math.max(tabList.scrollTop, lowest));
    }
  });
  return {
    element: box,
    reveal(row) {
      // After an undo, focus may ask for a row that has just gone.
      if (list.children.includes(row)) current.value = row;
    },
  };
}
