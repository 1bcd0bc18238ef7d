import type { Widget } from "../../dom/widget.js";
import { fingerprint, isEqual, type Json } from "../../json/value.js";
import { checkboxes } from "../checkboxes/index.js";
import { drawButton } from "../shared/buttons.js";
import { textProp } from "../shared/props.js";
import { itemsOf, listValue } from "../shared/values.js";
import { texts } from "./texts.js";

/** Checkboxes, with buttons to tick all of them or none. Neither button touches a disabled option. */
export const checklist: Widget = (field) => {
  const group = checkboxes(field);
  const valuesOf = (isDisabled: boolean) =>
    (field.options ?? []).filter(({ disabled }) => !!disabled === isDisabled).map(({ value }) => value);
  const set = (items: Json[]) => {
    if (!isEqual(items, itemsOf(field))) field.setValue(listValue(field, items));
    field.announce(field.say("selectedCount", { count: items.length }));
  };
  const all = drawButton(field, "button", () => {
    const items = itemsOf(field);
    const held = new Set(items.map(fingerprint));
    set([...items, ...valuesOf(false).filter((value) => !held.has(fingerprint(value)))]);
  });
  const none = drawButton(field, "button", () => {
    const locked = new Set(valuesOf(true).map(fingerprint));
    set(itemsOf(field).filter((item) => locked.has(fingerprint(item))));
  });
  const buttons = field.element("div", "checklist-buttons", {}, all.element, none.element);
  return {
    element: field.element("div", "checklist", {}, group.element, buttons),
    update() {
      group.update?.();
      all.update(textProp(field, "allLabel") ?? field.say("selectAll"));
      none.update(textProp(field, "noneLabel") ?? field.say("selectNone"));
      buttons.hidden = field.readOnly;
    },
  };
};

checklist.texts = texts;
checklist.showsItemErrors = true;
