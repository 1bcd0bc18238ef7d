import { setAttributes } from "../../dom/attributes.js";
import type { WidgetField, WidgetView } from "../../dom/widget.js";
import { localOffset, spellingsOf, splitMoment, type Moment } from "./time-spellings.js";

/** The draft text of a control that is only partly filled in. */
const UNFINISHED = " ";

/** A year below 1000, which is what a native control makes of "24". */
const shortYearOf = (clock: string) => /^0\d{3}(?=-)/.exec(clock)?.[0];

/** A time as the person gave it, and in the first spelling that the schema accepts. */
function spell(field: WidgetField, typed: string, loaded: Moment): [text: string, value: string] {
  const clock = /:.*:/.test(typed) ? typed : `${typed}:00`;
  const fraction = clock.slice(-2) === loaded.clock.slice(-2) ? loaded.fraction : "";
  const offset = loaded.offset || localOffset(clock);
  const spellings = spellingsOf({ clock, fraction, offset });
  const value = spellings.find((spelling) => field.accepts(spelling)) ?? spellings[0]!;
  return [splitMoment(value).offset ? clock + fraction + offset : value, value];
}

/** A native date or time control. It shows the field's text, so no time zone can shift what was loaded or typed. */
export function drawTimeControl(field: WidgetField, type: string, format: string): WidgetView {
  const control = field.element("input", "input time", {
    type,
    max: type === "time" ? undefined : `9999-12-31${type === "date" ? "" : "T23:59:59"}`,
  });
  const zone = field.element("span", "unit");
  const keepYear = field.element("button", "link", { type: "button" });
  const element = field.element("div", "inline", {}, control, zone);
  // Remembered here because the value is gone while a part of it is being retyped.
  let loaded = splitMoment("");
  /** A short year that was loaded or confirmed, and so is no slip. */
  let meantYear: string | undefined;
  /** What the control held when the field last heard of it. */
  let reported: string | undefined;
  /** The field's text for that. Any other text has come from elsewhere. */
  let drafted: string | undefined;

  const readControl = () => control.value || (control.validity.badInput ? UNFINISHED : "");

  function enter(text: string, value?: string, problem?: string): void {
    drafted = text;
    field.setDraft(text, value, problem);
  }

  function report(): void {
    const typed = readControl();
    const year = shortYearOf(typed);
    reported = typed;
    if (!control.value) enter(typed, undefined, typed && `format.${format}`);
    else if (year && year !== meantYear) enter(typed, undefined, "date.shortYear");
    else if (type === "date") enter(typed, typed);
    else enter(...spell(field, typed, loaded));
  }

  // A half-typed date fires no input event.
  control.oninput =
    control.onchange =
    control.onblur =
    control.onkeyup =
      () => {
        if (readControl() !== reported) report();
      };
  keepYear.onclick = () => {
    meantYear = shortYearOf(control.value);
    control.focus();
    report();
  };
  return {
    element,
    control,
    update() {
      const { text, value, readOnly, settings } = field;
      const moment = splitMoment(text);
      const year = shortYearOf(moment.clock);
      if (text !== drafted) {
        if (/:.*:(?!00)/.test(moment.clock)) control.step = "1";
        control.value = moment.clock;
        reported = control.value;
        drafted = text;
        loaded = moment;
        meantYear = value === undefined ? undefined : year;
      }
      // A transform may well drop the person's own offset.
      const offset = settings.transform && !loaded.offset ? "" : moment.offset;
      zone.textContent = offset && `UTC${offset.replace(/z/i, "")}`;
      if (year && year !== meantYear && field.error && !readOnly) {
        keepYear.textContent = field.say("date.keepYear", { year: `${Number(year)}` });
        if (!keepYear.parentNode) element.append(keepYear);
      } else keepYear.remove();
      setAttributes(control, { readonly: readOnly, autocomplete: settings.autocomplete });
    },
  };
}
