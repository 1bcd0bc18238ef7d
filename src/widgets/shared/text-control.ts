import { setAttributes, type AttributeValue } from "../../dom/attributes.js";
import type { WidgetField, WidgetView } from "../../dom/widget.js";
import { toText } from "../../json/value.js";
import { hasLineBreak } from "../../text/lines.js";

/** Stands for a line break in a one-line box, which would drop a real one. */
const BREAK = "↵";

const withLineFeeds = (text: string) => text.replace(/\r\n?/g, "\n");
const withStandIns = (text: string) => withLineFeeds(text).replaceAll("\n", BREAK);

/** Puts text in place of the selection, as if it had been typed. */
function insert(field: WidgetField, control: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  const root = control.getRootNode() as Document | ShadowRoot;
  const start = control.selectionStart!;
  control.setRangeText(text, start, control.selectionEnd!, "end");
  control.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  // The field may have a textarea by now.
  const successor = root.getElementById(field.id);
  if (control.isConnected || !(successor instanceof HTMLTextAreaElement)) return;
  successor.focus();
  successor.setSelectionRange(start + text.length, start + text.length);
}

/** Ties a text control to its field. A one-line box keeps the line breaks that are loaded or pasted into it. */
export function bindText(
  field: WidgetField,
  control: HTMLInputElement | HTMLTextAreaElement,
  more?: () => Record<string, AttributeValue>,
): WidgetView {
  const isOneLine = control instanceof HTMLInputElement;
  let shown: string | undefined;
  let hasStandIns = false;
  // Autofill and some test tools fire `change` alone.
  control.oninput = control.onchange = () => {
    if (control.value === shown) return;
    shown = control.value;
    const text = hasStandIns ? shown.replaceAll(BREAK, "\n") : shown;
    // A control reports every line ending as a line feed.
    field.setText(field.text.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
  };
  if (isOneLine)
    control.onpaste = control.onbeforeinput = (event: ClipboardEvent | InputEvent) => {
      const text = ("clipboardData" in event ? event.clipboardData?.getData("text") : event.data) ?? "";
      // One line is often copied with its ending, which the browser is right to drop.
      if (control.readOnly || !hasLineBreak(text.trim())) return;
      event.preventDefault();
      hasStandIns = true;
      insert(field, control, withStandIns(text));
    };
  return {
    element: control,
    control,
    update() {
      const { placeholder, readOnly, disabled, settings } = field;
      let { text } = field;
      if (hasLineBreak(text)) {
        text = isOneLine ? withStandIns(text) : withLineFeeds(text);
        hasStandIns ||= isOneLine;
      }
      // Assigning would move the caret and end an IME composition, so typed text is never assigned back.
      if (text !== shown) control.value = text;
      shown = control.value;
      setAttributes(control, { placeholder, readonly: readOnly, disabled, autocomplete: settings.autocomplete });
      if (more) setAttributes(control, more());
    },
  };
}

/** A one-line input of a native type, with any suggestions as its list. */
export function drawInput(field: WidgetField, type: string, attributes?: Record<string, AttributeValue>): WidgetView {
  const control = field.element("input", "input", { type, ...attributes });
  const view = bindText(field, control);
  // Typing "null" would give that text, and not null.
  const values = field.settings.suggestions?.filter((value) => value !== null);
  if (!values?.length) return view;
  const suggestions = [...new Set(values.map((value) => toText(value)))].map((text) => new Option(text));
  const list = field.element("datalist", "", { id: `${field.id}-list` }, ...suggestions);
  control.setAttribute("list", list.id);
  return { ...view, element: field.element("div", "", {}, control, list) };
}
