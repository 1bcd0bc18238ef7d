import { setAttributes, type AttributeValue } from "../../dom/attributes.js";
import type { WidgetField, WidgetView } from "../../dom/widget.js";
import { toText } from "../../json/value.js";

/** Ties a text control to its field. */
export function bindText(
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
export function drawInput(field: WidgetField, type: string): WidgetView {
  const control = field.element("input", "input", { type });
  const view = bindText(field, control);
  const suggestions = field.settings.suggestions?.map((value) => new Option(toText(value)));
  if (!suggestions) return view;
  const list = field.element("datalist", "", { id: `${field.id}-list` }, ...suggestions);
  control.setAttribute("list", list.id);
  return { ...view, element: field.element("div", "", {}, control, list) };
}
