import { setAttributes } from "../../dom/attributes.js";
import type { Option, Widget, WidgetField } from "../../dom/widget.js";
import { fingerprint, isEqual, toText, type Json } from "../../json/value.js";

const chainOf = ({ value }: WidgetField): Json[] =>
  Array.isArray(value) ? (JSON.parse(fingerprint(value)) as Json[]) : [];

/** The options that go one step beyond a chain. A loaded step that is not among them stays on offer. */
function choicesAfter(field: WidgetField, level: number): Option[] {
  const chain = chainOf(field);
  const isNext = ({ value }: Option) =>
    Array.isArray(value) && value.length === level + 1 && isEqual(value.slice(0, -1), chain.slice(0, level));
  const choices = field.options?.filter(isNext) ?? [];
  const held = chain.slice(0, level + 1);
  const isStray = level < chain.length && !choices.some(({ value }) => isEqual(value, held));
  return isStray ? [...choices, { value: held, label: toText(chain[level]) }] : choices;
}

/** One select for each level of a tree. Each option's value is a chain from the root, and its label names the last step. */
export const cascade: Widget = (field) => {
  const element = field.element("div", "inline cascade");
  const selects: HTMLSelectElement[] = [];
  const drawn: string[] = [];
  const drawSelect = (level: number) => {
    const select = field.element("select", "select");
    select.onchange = () => {
      const above = level > 0 ? chainOf(field).slice(0, level) : undefined;
      field.setValue(choicesAfter(field, level)[select.selectedIndex - 1]?.value ?? above);
    };
    return select;
  };
  const update = () => {
    const chain = chainOf(field);
    let level = 0;
    for (; level <= chain.length; level++) {
      const choices = choicesAfter(field, level);
      if (level > 0 && choices.length === 0) break;
      selects[level] ??= element.appendChild(drawSelect(level));
      const select = selects[level]!;
      const blank = field.placeholder ?? field.say("choose");
      const wanted = JSON.stringify([blank, choices]);
      if (drawn[level] !== wanted) {
        const drawOption = ({ value, label, disabled }: Option) =>
          field.element("option", "", { value: toText((value as Json[])[level]), disabled }, label);
        select.replaceChildren(new globalThis.Option(blank, ""), ...choices.map(drawOption));
        drawn[level] = wanted;
      }
      select.selectedIndex = 1 + choices.findIndex(({ value }) => isEqual(value, chain.slice(0, level + 1)));
      setAttributes(select, { disabled: field.readOnly, autocomplete: field.settings.autocomplete });
      select.setAttribute("aria-label", field.say("row", { label: field.label, number: level + 1 }));
    }
    for (const select of selects.splice(level)) select.remove();
    drawn.length = level;
  };
  return { element, update };
};

cascade.answer = (field) => {
  const chain = chainOf(field);
  const labelAt = (level: number) =>
    choicesAfter(field, level).find(({ value }) => isEqual(value, chain.slice(0, level + 1)))!.label;
  return chain.map((_, level) => labelAt(level)).join(", ");
};
