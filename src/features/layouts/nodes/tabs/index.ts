import { setAttributes } from "../../../../dom/attributes.js";
import { derive, textNode, watch } from "../../../../dom/drawing.js";
import type { LayoutPart, SectionNode, TabsNode } from "../../../../form/api.js";
import { Signal } from "../../../../reactive/signals.js";
import { drawPart, holdsError, type BuiltInNode } from "../../dom/parts.js";
import { holdsField } from "../../holds-field.js";

const nameOf = (part: LayoutPart) => part.field?.label ?? part.text((part.node as SectionNode).title);

/** Tabs as the ARIA Authoring Practices describe them: one stop for Tab, arrows between them, Home and End. */
export const tabs: BuiltInNode<TabsNode> = {
  settings: ["items"],

  draw(part, { page }) {
    const chosen = new Signal<LayoutPart | undefined>(undefined);
    const shown = derive(() => part.children.filter((child) => child.isDrawn));
    const current = derive(() => (shown.value.includes(chosen.value!) ? chosen.value : shown.value[0]));
    const tabList = page.element("div", "tab-list", { role: "tablist" });
    const element = page.element("div", "tabs", {}, tabList);
    const choose = (child: LayoutPart) => {
      chosen.value = child;
      page.context.refresh();
      (tabList.children[part.children.indexOf(child)] as HTMLElement).focus();
    };
    for (const child of part.children) {
      const id = page.newId();
      const name = textNode(() => nameOf(child));
      const tab = page.element("button", "", { type: "button", role: "tab", id, "aria-controls": `${id}-panel` }, name);
      const attributes = { role: "tabpanel", id: `${id}-panel`, "aria-labelledby": id };
      const panel = page.element("div", "tab-panel", attributes, drawPart(child, page));
      tab.onclick = () => choose(child);
      watch(() => {
        const isCurrent = current.value === child;
        const hasError = holdsError(child, page);
        setAttributes(tab, {
          class: page.classes(`tab${isCurrent ? " tab-current" : ""}${hasError ? " tab-invalid" : ""}`),
          hidden: !shown.value.includes(child),
          "aria-selected": `${isCurrent}`,
          "aria-description": hasError && page.say("error"),
          tabindex: isCurrent ? 0 : -1,
        });
        // A panel with no control is a stop for Tab itself.
        setAttributes(panel, { hidden: !isCurrent, tabindex: child.fields.every(({ readOnly }) => readOnly) && 0 });
      });
      tabList.append(tab);
      element.append(panel);
    }
    // An object is spread over all its tabs, and starts on the first.
    page.onWanted(([wanted]) => {
      const holder = part.children.find((child) => holdsField(child.fields, wanted!));
      if (holder) chosen.value = holder;
    });
    tabList.onkeydown = (event) => {
      const all = shown.value;
      const index = all.indexOf(current.value!);
      const forward = getComputedStyle(tabList).direction === "rtl" ? -1 : 1;
      const target = { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: -1 }[event.key];
      if (target === undefined) return;
      event.preventDefault();
      choose(all.at(target % all.length)!);
    };
    return element;
  },
};
