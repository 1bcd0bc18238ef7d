// The original's controls. Decorators may retype them, move them, and replace how they are read.
import { toText } from "../../json/value.js";
import type { Json, Widget, WidgetField } from "../../library/types.js";
import { inLocale } from "../values.js";
import { optionsOf } from "./keywords.js";
import type { Place } from "./places.js";
import type { Control } from "./types.js";

/** A control, and the two ways between it and its field. */
interface Binding {
  control: Control;
  show(): void;
  commit(): void;
}

const INPUT_TYPES = new Map([
  ["date-time", "datetime-local"],
  ["date", "date"],
  ["time", "time"],
  ["email", "email"],
]);

function checkbox(field: WidgetField): Binding {
  const control = field.element("input", "checkbox", { type: "checkbox", value: "true" });
  return {
    control,
    show: () => (control.checked = field.value === true),
    commit: () => field.setValue(control.checked),
  };
}

function select(field: WidgetField, listed: Json[], isRequired: boolean): Binding {
  const given = field.value ?? undefined;
  const values: (Json | undefined)[] = listed.filter((value) => value !== null && value !== "");
  const indexOf = (value: Json | undefined) => values.findIndex((one) => JSON.stringify(one) === JSON.stringify(value));
  // A loaded value that is not listed stays on offer, so that it is seen beside its error.
  if (given !== undefined && given !== "" && indexOf(given) < 0) values.push(given);
  if (!isRequired || given === undefined || listed.includes("")) values.unshift(undefined);
  const options = values.map((value) =>
    field.element(
      "option",
      "",
      { value: toText(value) },
      typeof value === "boolean" ? field.say(`${value}`) : toText(value),
    ),
  );
  const control = field.element("select", "select", {}, ...options);
  return {
    control,
    show: () => (control.selectedIndex = Math.max(indexOf(field.value ?? undefined), 0)),
    // By value, since a decorator may have added or removed options.
    commit: () =>
      field.setValue(values.find((value) => toText(value) === control.value) ?? (control.value || undefined)),
  };
}

function json(field: WidgetField): Binding {
  const control = field.element("textarea", "textarea", { rows: 4, spellcheck: "false" });
  return {
    control,
    show: () => (control.value = JSON.stringify(field.value ?? undefined, null, 4) ?? ""),
    commit() {
      const text = control.value;
      try {
        field.setDraft(text, text.trim() ? JSON.parse(text) : undefined);
      } catch {
        field.setDraft(text, undefined, "invalidValue");
      }
    },
  };
}

/** An input of the wanted type, or a text box if that type would drop or alter the loaded value. */
function input(field: WidgetField, type: string): HTMLInputElement {
  const control = field.element("input", "input", { type });
  const text = toText(field.value ?? undefined);
  if (type !== "file" && ((control.value = text), control.value !== text)) control.type = "text";
  return control;
}

function number(field: WidgetField, { source }: Place): Binding {
  const control = input(field, "number");
  control.step = `${source.step ?? "any"}`;
  return text(field, control, (typed) => inLocale(typed, field));
}

const text = (field: WidgetField, control: Control, respell = (typed: string) => typed): Binding => ({
  control,
  // A file input cannot be given a value. The field keeps the loaded one until a file is chosen.
  show: () => control.type !== "file" && (control.value = toText(field.value ?? undefined)),
  commit: () =>
    control.validity.badInput ? field.setDraft(" ", undefined, "invalidValue") : field.setText(respell(control.value)),
});

function bind(field: WidgetField, place: Place): Binding {
  const { type, format, media } = place.source;
  const listed = optionsOf(place.source);
  if (media) return text(field, input(field, "file"));
  if (type === "boolean") return place.isRequired ? checkbox(field) : select(field, [true, false], false);
  if (listed) return select(field, listed, place.isRequired);
  if (type === "number" || type === "integer") return number(field, place);
  if (type !== "string") return json(field);
  if (format === "text" || /[\r\n]/.test(field.text))
    return text(field, field.element("textarea", "textarea", { rows: 4 }));
  return text(field, input(field, INPUT_TYPES.get(`${format}`) ?? "text"));
}

/** What the controls of one form need from it. */
interface ControlHost {
  placeOf(field: WidgetField): Place | undefined;
  errorAt(path: string): string | undefined;
  /** The controls that are drawn now. */
  controls: Map<Control, WidgetField>;
}

/** The widget for every value that is neither an object nor a list. */
export const controlWidget =
  (host: ControlHost): Widget =>
  (field) => {
    const place = host.placeOf(field) ?? { id: "", source: {}, isRequired: false, layer: 0, children: [] };
    const { control, show, commit } = bind(field, place);
    let isCommitting = false;
    let shown: string | undefined;
    /** The control as it was when it last agreed with the field. */
    let state: string | undefined;
    control.schema = place.id;
    control.getValidationError = () => host.errorAt(field.path);
    let typed: string | undefined;
    control.onchange = (event?: Event) => {
      // Leaving a text box repeats its last edit, which would clear its error or bring back a value that was set aside.
      const isRepeat = event?.isTrusted && event.type === "change" && control.value === typed;
      if (isRepeat && control.type !== "checkbox") return;
      typed = event?.type === "input" ? control.value : undefined;
      const own = control.getValue && { value: emptyAsAbsent(control.getValue()) };
      // A script that commits what is there already must not make a default pass for a person's answer.
      const isSame = own ? JSON.stringify(own.value) === JSON.stringify(field.value) : stateOf(control) === state;
      if (isSame && !event?.isTrusted) return;
      state = stateOf(control);
      isCommitting = true;
      try {
        if (own) field.setValue(own.value);
        else commit();
      } finally {
        isCommitting = false;
      }
    };
    // Not through `onchange`: a page that wraps it expects a call for each finished edit, and not for each key.
    control.addEventListener("input", control.onchange as () => void);
    host.controls.set(control, field);
    let wasReadOnly = false;
    return {
      // The box is what the form holds on to, which leaves a decorator free to move the control.
      element: field.element("div", "control", {}, control),
      control,
      isLabelAfter: control.type === "checkbox",
      update() {
        const held = JSON.stringify(field.value) ?? "";
        if (held !== shown && !isCommitting) {
          show();
          state = stateOf(control);
        }
        shown = held;
        // Only on a change, so that a control which a decorator disabled stays so.
        if (field.readOnly !== wasReadOnly) control.disabled = wasReadOnly = field.readOnly;
      },
      destroy: () => host.controls.delete(control),
    };
  };

const stateOf = (control: Control) =>
  JSON.stringify([control.value, "checked" in control && control.checked, control.validity.badInput]);

const emptyAsAbsent = (value: Json | undefined) => (value === null || value === "" ? undefined : value);
