// A value that the group widget which `x-form` names has no way to show, such as text where a list should be.
import type { Field } from "../form/api.js";
import { isContainerType, toList } from "../json/value.js";
import { drawFramedWidget } from "./body.js";
import type { Framing } from "./frame.js";
import type { WidgetField, WidgetView } from "./widget.js";

/** Whether the schema names the other kind of container, and not this one. */
function wantsOther(field: Field | WidgetField, kind: string): boolean {
  const types = toList(field.keyword("type"));
  return !types.includes(kind) && types.includes(kind === "array" ? "object" : "array");
}

export function isMisfit(field: Field): boolean {
  const { widget } = field.settings;
  // `paged` draws rows too, though it lacks the trait.
  if (!widget || !(field.traits.isGroup || widget === "paged")) return false;
  return (!isContainerType(field.kind) || wantsOther(field, field.kind)) && field.value !== undefined;
}

/** Shows the value as JSON, with a button that starts an empty list or object in its place. */
function misfit(field: WidgetField): WidgetView {
  const { element } = field;
  const shown = element("code", "misfit");
  const subject = element("span", "unseen");
  const replace = element(
    "button",
    "link",
    { type: "button", "data-action": "useEmpty" },
    field.say("useEmpty"),
    subject,
  );
  replace.onclick = () => {
    field.setValue(field.settings.widget === "object" || wantsOther(field, "array") ? {} : []);
    field.focus();
  };
  return {
    element: element("div", "", {}, shown, " ", replace),
    update() {
      shown.textContent = field.keyword("writeOnly") === true ? "••••" : JSON.stringify(field.value);
      subject.textContent = ` ${field.label}`;
      replace.hidden = field.readOnly;
    },
  };
}

/** Draws that in place of the field's own widget. */
export function drawMisfit(frame: Framing): HTMLElement {
  frame.control = undefined;
  return drawFramedWidget({ ...frame, plan: { ...frame.plan, wrapper: frame.wrapper, widget: () => misfit } });
}
