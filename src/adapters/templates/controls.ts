// Ties the controls in a template to their field.
import { toText } from "../../json/value.js";
import type { Json, WidgetField } from "../../library/types.js";
import { inLocale } from "../values.js";

/** An element that a person enters a value in. */
export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** One thing to choose. The blank choice has no value. */
export interface Choice {
  value?: Json;
  label: string;
}

const CONTROLS = "select, textarea, input:not([type=button], [type=submit], [type=reset], [type=image], [type=file])";

/** Whether two values are the same choice. */
export const isSame = (one: Json | undefined, other: Json | undefined): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

/** The field's options, with a loaded value that is not among them, and a blank one wherever nothing may be chosen. */
export function choicesOf({ options = [], value, required }: WidgetField, hasBlank: boolean): Choice[] {
  const choices: Choice[] = [...options];
  if (value !== undefined && !options.some((option) => isSame(option.value, value)))
    choices.push({ value, label: toText(value) });
  return hasBlank && (!required || value === undefined) ? [{ label: "" }, ...choices] : choices;
}

/** The control that has the field's id as its name, id or class, or else the first. Radios come as a group. */
export function findControls(within: ParentNode, id: string): Control[] {
  const all = [...within.querySelectorAll<Control>(CONTROLS)];
  const isNamed = (one: Control) => one.name === id || one.id === id || one.classList.contains(id);
  const first = all.find(isNamed) ?? all.find(({ type }) => type !== "hidden");
  return first?.type === "radio" ? all.filter(({ type }) => type === "radio") : first ? [first] : [];
}

const isNumeric = ({ type }: WidgetField, control: Control) =>
  ["number", "integer"].includes(type) && ["number", "range"].includes(control.type);

/** Reads and writes one field's controls, whichever they are at the time. */
export class Binding {
  controls: Control[] = [];
  /** The choices that `{{values}}` drew. */
  choices: Choice[] = [];
  /** What was last typed, and the text that it gave the field. */
  #typed?: { value: string; text: string };
  readonly #disabled = new WeakSet<Element>();

  constructor(private readonly field: WidgetField) {}

  /** Reports what a person did to a control. */
  read(control: Control): void {
    const { field } = this;
    if (!this.controls.includes(control) || field.readOnly) return;
    if (control instanceof HTMLSelectElement) return field.setValue(this.#values()[control.selectedIndex]);
    const { type, checked, value, validity } = control as HTMLInputElement;
    if (type === "radio") return field.setValue(this.#values()[this.controls.indexOf(control)]);
    if (type === "checkbox")
      return field.setValue(field.type === "boolean" ? checked : checked ? this.#values()[0] : undefined);
    const isNumber = isNumeric(field, control);
    const text = isNumber ? inLocale(value, field) : value;
    this.#typed = { value, text };
    if (validity.badInput) field.setDraft("", undefined, "type", { types: [field.type] });
    else if (field.options && value && !isNumber) field.setDraft(value, this.#valueOf(value));
    else field.setText(field.text.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
  }

  /** Shows the field's value and state. */
  write(): void {
    const { field } = this;
    const values = this.#values();
    this.controls.forEach((control, index) => {
      const isChoice = control.localName === "select" || ["radio", "checkbox"].includes(control.type);
      if (control instanceof HTMLSelectElement)
        control.selectedIndex = values.findIndex((value) => isSame(value, field.value));
      else if (!isChoice) this.#writeText(control);
      else {
        const isSwitch = control.type === "checkbox" && field.type === "boolean";
        (control as HTMLInputElement).checked = isSame(isSwitch || values[index], field.value);
      }
    });
    this.#disableChoices(values);
  }

  /** Leaves alone what the template itself disabled. */
  #disableChoices(values: (Json | undefined)[]): void {
    const { options = [], readOnly } = this.field;
    const barred = new Set(options.flatMap(({ value, disabled }) => (disabled ? JSON.stringify(value) : [])));
    this.#items().forEach((item, index) => {
      if (!item.matches("option, [type=radio], [type=checkbox]")) return;
      if (barred.has(JSON.stringify(values[index]))) {
        item.disabled = true;
        this.#disabled.add(item);
      } else if (!readOnly && this.#disabled.delete(item)) item.disabled = false;
    });
  }

  /** The options of a select, or else the controls. */
  #items(): (Control | HTMLOptionElement)[] {
    const [first] = this.controls;
    return first instanceof HTMLSelectElement ? [...first.options] : this.controls;
  }

  #writeText(control: Control): void {
    const { field } = this;
    const isNumber = isNumeric(field, control);
    const text = isNumber ? toText(field.value) : field.text.replaceAll("\r\n", "\n");
    // Assigning would move the caret, so typed text is never assigned back.
    const isTyped = control.value === this.#typed?.value && field.text === this.#typed.text;
    if (!isTyped && control.value !== text) control.value = text;
  }

  /** What each option or radio stands for. Those that we drew go by position, which tells 1 from "1". */
  #values(): (Json | undefined)[] {
    const items = this.#items();
    if (items.length === this.choices.length) return this.choices.map(({ value }) => value);
    return items.map(({ value }) => (value ? this.#valueOf(value) : undefined));
  }

  #valueOf(text: string): Json {
    const { options, type } = this.field;
    const option = options?.find(({ value }) => toText(value) === text);
    if (option) return option.value;
    if (type === "boolean" && ["true", "false"].includes(text)) return text === "true";
    return ["number", "integer"].includes(type) && text.trim() && Number.isFinite(Number(text)) ? Number(text) : text;
  }
}
