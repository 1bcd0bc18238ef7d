import { setAttributes } from "../../dom/attributes.js";
import type { Option as Choice, Widget, WidgetField } from "../../dom/widget.js";
import { isEqual, toText } from "../../json/value.js";
import { trackChoices } from "../shared/choices.js";
import { showText } from "../shared/show-text.js";

const drawOption = (field: WidgetField, { label, value, disabled }: Choice) =>
  field.element("option", "", { value: toText(value), disabled }, label || field.say("empty"));

/** What the blank option says. */
function blankText(field: WidgetField, choices: Choice[]): string {
  const usual = field.keyword("default");
  const standard = choices.find((choice) => isEqual(choice.value, usual));
  return standard ? field.say("default", { value: standard.label }) : field.say("choose");
}

/** A call takes only so many arguments. */
const AT_ONCE = 10_000;

/** A select does work of its own for each change to its options, so they go in together. */
function replaceOptions(control: HTMLSelectElement, options: HTMLOptionElement[]): void {
  control.replaceChildren(...options.slice(0, AT_ONCE));
  for (const option of options.slice(AT_ONCE)) control.append(option);
}

/** One value from a drop-down list, with the hint of the chosen option below it. */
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
  let note: HTMLElement | undefined;
  function addNote(): HTMLElement {
    const id = `${field.id}-chosen`;
    const described = `${control.getAttribute("aria-describedby") ?? ""} ${id}`.trim();
    setAttributes(control, { "data-describedby": id, "aria-describedby": described });
    return (note = field.element("div", "hint", { id, dir: "auto" }));
  }
  return {
    // Most lists have no hints, and need no wrapper.
    element: field.options?.some(({ hint }) => hint) ? field.element("div", "", {}, control, addNote()) : control,
    control,
    destroy: () => note?.remove(),
    update() {
      const changed = changedChoices();
      choices = changed ?? choices;
      const { value } = field;
      showText(blank, field.placeholder ?? blankText(field, choices));
      if (changed) replaceOptions(control, [blank, ...choices.map((choice) => drawOption(field, choice))]);
      shown = 1 + choices.findIndex((choice) => isEqual(choice.value, value));
      control.selectedIndex = shown;
      const hint = choices[shown - 1]?.hint ?? "";
      // Options may get their hints later.
      if (hint && !note) control.after(addNote());
      if (note) Object.assign(note, { textContent: hint, hidden: !hint });
      setAttributes(control, { disabled: field.readOnly, autocomplete: field.settings.autocomplete });
    },
  };
};

select.needsAnswer = true;
