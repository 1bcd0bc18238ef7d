import { toText } from "../../json/value.js";
import { setAttributes, type AttributeValue } from "../dom.js";
import type { Widget, WidgetField, WidgetView } from "../widget.js";

/** Ties a text control to its field. */
function bind(
  field: WidgetField,
  control: HTMLInputElement | HTMLTextAreaElement,
  more?: () => Record<string, AttributeValue>,
): WidgetView {
  let shown: string | undefined;
  // Autofill and some test tools fire `change` alone.
  control.oninput = control.onchange = () => {
    if (control.value === shown) return;
    shown = control.value;
    // A textarea reports every line ending as a line feed.
    field.setText(field.text.includes("\r\n") ? shown.replaceAll("\n", "\r\n") : shown);
  };
  return {
    element: control,
    control,
    update() {
      const { text, placeholder, readOnly, disabled, settings } = field;
      // Assigning would move the caret and end an IME composition, so typed text is never assigned back.
      if (text.replaceAll("\r\n", "\n") !== shown) control.value = text;
      shown = control.value;
      setAttributes(control, {
        placeholder,
        readonly: readOnly,
        disabled,
        autocomplete: settings.autocomplete,
        ...more?.(),
      });
    },
  };
}

/** A one-line input of a native type, with any suggestions as its list. */
export const inputOf =
  (type: string): Widget =>
  (field) => {
    const control = field.element("input", "input", { type });
    const view = bind(field, control);
    const suggestions = field.settings.suggestions?.map((value) => new Option(toText(value)));
    if (!suggestions) return view;
    const list = field.element("datalist", "", { id: `${field.id}-list` }, ...suggestions);
    control.setAttribute("list", list.id);
    return { ...view, element: field.element("div", "", {}, control, list) };
  };

export const textarea: Widget = (field) =>
  bind(field, field.element("textarea", "textarea", { rows: Number(field.settings.props?.rows ?? 4) }));

/** A text input, because `type="number"` hides what it cannot read and changes on scrolling. */
export const number: Widget = (field) =>
  bind(field, field.element("input", "input number", { type: "text" }), () => {
    // Some phone keypads have no minus key.
    const isUnsigned = Number(field.keyword("minimum") ?? field.keyword("exclusiveMinimum")) >= 0;
    return { inputmode: !isUnsigned ? "text" : field.type === "integer" ? "numeric" : "decimal" };
  });

export const color: Widget = (field) => {
  const control = field.element("input", "color", { type: "color" });
  control.oninput = control.onchange = () => control.value === field.text || field.setText(control.value);
  const output = field.element("span", "unit");
  return {
    element: field.element("div", "inline", {}, control, output),
    control,
    update() {
      control.value = field.text || "#000000";
      control.disabled = field.readOnly;
      // The native control cannot be empty, so this says whether it is.
      output.textContent = field.text || field.say("empty");
    },
  };
};

/** Shows a value that cannot be changed. */
export const fixed: Widget = (field) => {
  const control = field.element("input", "input", { type: "text", readonly: true });
  return { element: control, control, update: () => (control.value = toText(field.value)) };
};
