import { fingerprint, isEqual, toList, toText, type Json } from "../../json/value.js";
import type { Option as Choice } from "../../model/x-form.js";
import type { Widget, WidgetField } from "../widget.js";

export const checkbox: Widget = (field) => {
  const control = field.element("input", "checkbox", { type: "checkbox", value: "true" });
  control.onchange = () => field.setValue(control.checked);
  return {
    element: control,
    control,
    isLabelAfter: true,
    update() {
      control.checked = field.value === true;
      // Unticked would read as "off", where an unset value means "on".
      control.indeterminate = field.value === undefined && field.keyword("default") === true;
      control.disabled = field.readOnly;
    },
  };
};

/**
 * Returns a function that gives the choices to draw when they have changed, and nothing when they have not.
 * Loaded values that the schema does not list stay on offer, so that choosing another can be taken back.
 */
function trackChoices(field: WidgetField, isMany?: boolean): () => Choice[] | undefined {
  let drawnFor: string | undefined;
  let known = new Set<string>();
  return () => {
    const { options, value } = field;
    const held = isMany ? toList<Json>(value ?? undefined) : value === undefined ? [] : [value];
    const offered = options ?? (field.type === "boolean" ? yesOrNo(field) : []);
    // Compared by content, because drawing the same choices again would cost their focus.
    const wanted = JSON.stringify(offered);
    if (wanted === drawnFor && held.every((one) => known.has(fingerprint(one)))) return;
    const choices = [...offered];
    known = new Set(choices.map((choice) => fingerprint(choice.value)));
    for (const one of held)
      if (known.size < known.add(fingerprint(one)).size)
        choices.push({ value: JSON.parse(fingerprint(one)), label: toText(one) });
    drawnFor = wanted;
    return choices;
  };
}

const yesOrNo = ({ say }: WidgetField): Choice[] =>
  [true, false].map((value) => ({ value, label: say(value ? "yes" : "no") }));

export const select: Widget = (field) => {
  const control = field.element("select", "select");
  const changedChoices = trackChoices(field);
  const blank = new Option("", "");
  let choices: Choice[] = [];
  let shown: number | undefined;
  // A person's pick fires both events, and autofill may fire either alone.
  control.oninput = control.onchange = () => {
    if (control.selectedIndex === shown) return;
    shown = control.selectedIndex;
    field.setValue(choices[shown - 1]?.value);
  };
  return {
    element: control,
    control,
    update() {
      const changed = changedChoices();
      if (changed) {
        choices = changed;
        control.replaceChildren(blank);
        for (const { label, value, disabled } of choices)
          control.append(field.element("option", "", { value: toText(value), disabled }, label || field.say("empty")));
      }
      const { value } = field;
      const usual = field.keyword("default");
      const standard = choices.find((choice) => isEqual(choice.value, usual));
      blank.text = field.placeholder ?? field.say(standard ? "default" : "choose", { value: standard?.label });
      shown = control.selectedIndex = 1 + choices.findIndex((choice) => isEqual(choice.value, value));
      control.disabled = field.readOnly;
    },
  };
};

/** Radios for one value, or checkboxes for a list of values. */
const optionGroup =
  (type: "radio" | "checkbox"): Widget =>
  (field) => {
    const { element, id } = field;
    const isMany = type === "checkbox";
    const group = element("div", isMany ? "checkboxes" : "radios");
    const changedChoices = trackChoices(field, isMany);
    let inputs: [HTMLInputElement, Choice][] = [];
    const toggle = (value: Json, isOn: boolean) => {
      const values = toList<Json>(field.value ?? undefined).filter((other) => !isEqual(other, value));
      if (isOn) values.push(value);
      field.setValue(values.length || field.required ? values : undefined);
    };
    const draw = (choice: Choice, index: number) => {
      const { value, label, hint } = choice;
      const hintId = hint && `${id}-${index}-hint`;
      const input = element("input", type, {
        type,
        id: `${id}-${index}`,
        name: isMany ? undefined : id,
        value: toText(value),
        "aria-describedby": hintId,
      });
      input.onchange = () => (isMany ? toggle(value, input.checked) : field.setValue(value));
      inputs.push([input, choice]);
      return element(
        "div",
        `${type}-option`,
        {},
        input,
        element("label", `${type}-label`, { for: input.id }, label || field.say("empty")),
        hint && element("div", `hint ${type}-hint`, { id: hintId }, hint),
      );
    };
    return {
      element: group,
      update() {
        const changed = changedChoices();
        if (changed) {
          inputs = [];
          group.replaceChildren(...changed.map(draw));
        }
        const held = new Set((isMany ? toList<Json>(field.value ?? undefined) : [field.value]).map(fingerprint));
        for (const [input, { value, disabled }] of inputs) {
          input.checked = held.has(fingerprint(value));
          input.disabled = field.readOnly || !!disabled;
        }
      },
    };
  };

export const radios = optionGroup("radio");
export const checkboxes = optionGroup("checkbox");
