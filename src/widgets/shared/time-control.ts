import type { WidgetField, WidgetView } from "../../dom/widget.js";
import { toText } from "../../json/value.js";

/** An RFC 3339 date, time or date-time: the part that a native control shows, the fraction, and the offset. */
export const TIME_PARTS = /^(.*?)(\.\d+)?(z|[+-]\d\d:\d\d)?$/i;

/** The offset of the person's own time zone at a wall-clock time, or now. */
function localOffset(dateTime: string): string {
  const minutes = -(dateTime.includes("T") ? new Date(dateTime) : new Date()).getTimezoneOffset();
  return (minutes < 0 ? "-" : "+") + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
}

/** A native date or time control. The value is handled as text throughout, so no time zone can shift it. */
export function drawTimeControl(field: WidgetField, type: string, format: string): WidgetView {
  const control = field.element("input", "input time", {
    type,
    max: type === "time" ? undefined : `9999-12-31${type === "date" ? "" : "T23:59:59"}`,
  });
  const zone = field.element("span", "unit");
  // Remembered here because the value is gone while a part of it is being retyped.
  let shown = "";
  let fraction = "";
  let offset = "";
  let reported: string | undefined;
  const report = () => {
    const { value, validity } = control;
    const state = value || (validity.badInput ? " " : "");
    if (state === reported) return;
    reported = state;
    if (!value) return field.setDraft(state, undefined, state && `format.${format}`);
    const whole = type === "date" || /:.*:/.test(value) ? value : `${value}:00`;
    const tail = (whole.slice(-2) === shown.slice(-2) ? fraction : "") + (offset || localOffset(value));
    field.setDraft(state, type === "date" ? value : whole + tail);
  };
  // A half-typed date fires no input event.
  control.oninput = control.onchange = control.onblur = control.onkeyup = report;
  return {
    element: field.element("div", "inline", {}, control, zone),
    control,
    update() {
      const { value, text } = field;
      const [, whole = "", fractionNow = "", offsetNow = ""] = TIME_PARTS.exec(toText(value ?? undefined)) ?? [];
      if (text !== reported) {
        if (/:.*:(?!00)/.test(whole)) control.step = "1";
        control.value = whole;
        reported = control.value;
        shown = whole;
        fraction = fractionNow;
        offset = offsetNow;
      }
      zone.textContent = offsetNow && `UTC${offsetNow.replace(/z/i, "")}`;
      control.readOnly = field.readOnly;
    },
  };
}
