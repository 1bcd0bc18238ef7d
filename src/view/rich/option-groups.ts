import { getOwn } from "../../json/value.js";
import type { Widget } from "../widget.js";
import { checkboxes, radios } from "../widgets/choices.js";

/** Adds `props.inline` and `props.dividers` to a standard group of options. */
const arranged =
  (standard: Widget, part: string): Widget =>
  (field) => {
    const view = standard(field);
    const { props } = field.settings;
    if (props?.inline) view.element.className += ` ${field.element("div", `${part}-inline`).className}`;
    const update = () => {
      view.update!();
      for (const input of view.element.querySelectorAll<HTMLInputElement>(`:scope > * > input`)) {
        const text = getOwn<string>(props?.dividers, input.value);
        const option = input.parentElement!;
        if (text && !option.previousElementSibling?.matches(".fl-divider"))
          option.before(field.element("div", "divider", {}, text));
      }
    };
    return { ...view, update };
  };

export const optionGroups = { radios: arranged(radios, "radios"), checkboxes: arranged(checkboxes, "checkboxes") };
