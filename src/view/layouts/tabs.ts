import { setAttributes } from "../../dom/attributes.js";
import { labelOf } from "../../model/labels.js";
import { inside } from "../../model/paths.js";
import type { Part } from "../../model/layout/plan.js";
import { Signal } from "../../model/signals.js";
import { textOf } from "../../model/texts.js";
import type { SectionNode, TabsNode } from "../../model/x-form.js";
import { derive, liveText, watch } from "../dom.js";
import type { View } from "../view.js";
import { drawPart, holdsError, holdsField } from "./parts.js";

/** Tabs as the ARIA Authoring Practices describe them: one stop for Tab, arrows between them, Home and End. */
export function tabs(part: Part<TabsNode>, view: View): HTMLElement {
  const chosen = new Signal<Part | undefined>(undefined);
  const shown = derive(() => part.children.filter((child) => child.isDrawn));
  const current = derive(() => (shown().includes(chosen.value!) ? chosen.value : shown()[0]));
  const tabList = view.element("div", "tab-list", { role: "tablist" });
  const element = view.element("div", "tabs", {}, tabList);
  const choose = (child: Part) => {
    chosen.value = child;
    view.model.show();
    (tabList.children[part.children.indexOf(child)] as HTMLElement).focus();
  };
  for (const child of part.children) {
    const id = view.newId();
    const { title } = child.node as SectionNode;
    const name = liveText(() => (child.field ? labelOf(child.field) : textOf(title, inside(part.plan.owner))));
    const tab = view.element("button", "", { type: "button", role: "tab", id, "aria-controls": `${id}-panel` }, name);
    const panel = view.element(
      "div",
      "tab-panel",
      { role: "tabpanel", id: `${id}-panel`, "aria-labelledby": id },
      drawPart(child, view),
    );
    tab.onclick = () => choose(child);
    watch(() => {
      const isCurrent = current() === child;
      const hasError = holdsError(child, view);
      const parts = `tab${isCurrent ? " tab-current" : ""}${hasError ? " tab-invalid" : ""}`;
      setAttributes(tab, {
        class: view.classes(parts),
        hidden: !shown().includes(child),
        "aria-selected": `${isCurrent}`,
        "aria-description": hasError && view.say("error"),
        tabindex: isCurrent ? 0 : -1,
      });
      // A panel with no control is a stop for Tab itself.
      setAttributes(panel, { hidden: !isCurrent, tabindex: child.fields.every(({ shape }) => shape.isReadOnly) && 0 });
    });
    view.onWanted((lineage) => holdsField(child.fields, lineage) && (chosen.value = child));
    tabList.append(tab);
    element.append(panel);
  }
  tabList.onkeydown = (event) => {
    const all = shown();
    const index = all.indexOf(current()!);
    const forward = getComputedStyle(tabList).direction === "rtl" ? -1 : 1;
    const target = { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    choose(all.at(target % all.length)!);
  };
  return element;
}
