import { setAttributes, type AttributeValue } from "../../dom/attributes.js";
import type { Widget, WidgetField } from "../../dom/widget.js";
import { toText } from "../../json/value.js";
import { fillMask, fitDeletion, fitMask, parseMask, type Mask } from "./mask.js";

function maskOf({ settings }: WidgetField): Mask | undefined {
  return settings.mask ? parseMask(settings.mask, settings.props?.slots as Record<string, string>) : undefined;
}

/** A one-line input under the field's mask. `isExempt` picks out text that the mask leaves alone. */
export function maskedInput(
  defaults: Record<string, AttributeValue>,
  isExempt?: (text: string, mask: Mask) => boolean,
): Widget {
  const maskFor = (field: WidgetField, text: string) => {
    const mask = maskOf(field);
    return mask && !isExempt?.(text, mask) ? mask : undefined;
  };
  const answer = (field: WidgetField) => {
    const { text, value, settings } = field;
    const mask = text && settings.props?.unmask && text === toText(value) ? maskFor(field, text) : undefined;
    return (mask && fillMask(text, mask)) ?? text;
  };

  const widget: Widget = (field) => {
    const control = field.element("input", "input masked", { type: defaults.type });
    let shown: string | undefined;

    const fit = (mask: Mask, inputType: string) => {
      const { value } = control;
      const caret = control.selectionEnd ?? value.length;
      const canFlow = !!shown && fitMask(shown, mask)?.text === shown;
      const fitted =
        canFlow && inputType.startsWith("deleteContent")
          ? fitDeletion(shown!, value, mask, caret, inputType.endsWith("Backward"))
          : fitMask(value, mask, caret, canFlow);
      return fitted && !fitted.bare && inputType.startsWith("delete") ? { ...fitted, text: "" } : fitted;
    };

    const report = ({ isComposing, inputType = "" }: Partial<InputEvent>) => {
      // Assigning the value would end the composition.
      if (isComposing || control.value === shown) return;
      const mask = maskFor(field, control.value);
      const fitted = mask && fit(mask, inputType);
      if (fitted && fitted.text !== control.value) {
        control.value = fitted.text;
        control.setSelectionRange(fitted.caret, fitted.caret);
      }
      const text = control.value;
      shown = text;
      const { unmask, partial } = field.settings.props ?? {};
      if (!mask || !text) field.setText(text);
      else if (!fitted) field.setDraft(text, undefined, "mask.invalid");
      else if (!fitted.isComplete && !partial) field.setDraft(text, undefined, "mask.unfinished");
      else field.setDraft(text, (unmask ? fitted.bare : text) || undefined);
    };
    for (const type of ["input", "change", "compositionend"]) control.addEventListener(type, report);

    return {
      element: control,
      control,
      update() {
        const text = answer(field);
        if (field.text !== shown && text !== shown) control.value = text;
        shown = control.value;
        const slots = maskOf(field)?.filter((position) => typeof position !== "string");
        const isNumeric = slots?.every((slot) => /^\^\(\?:(\\d|\[[\d-]+\])\)\$$/.test(slot.source));
        setAttributes(control, {
          placeholder: field.placeholder,
          readonly: field.readOnly,
          disabled: field.disabled,
          autocomplete: field.settings.autocomplete ?? defaults.autocomplete,
          inputmode: defaults.type === "text" && !!isNumeric && "numeric",
          // Groups of digits would be drawn in reverse order on a right-to-left page.
          dir: defaults.dir ?? (isNumeric ? "ltr" : "auto"),
          spellcheck: "false",
        });
      },
    };
  };
  widget.answer = answer;
  return widget;
}
