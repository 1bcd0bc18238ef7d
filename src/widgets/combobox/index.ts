import type { Widget } from "../../dom/widget.js";
import { isEqual } from "../../json/value.js";
import { prop } from "../shared/props.js";
import { SearchBox } from "../shared/search-box.js";
import { searchTexts } from "../shared/texts.js";

/** One value from a list that is searched by typing. */
export const combobox: Widget = (field) => {
  /** The text as a person left it, which stands until they choose, leave, or the value is changed for them. */
  let typed: string | undefined;
  const isFree = () => prop(field, "free") === true;
  const box = new SearchBox(field, {
    parts: "input combobox-input",
    isFree,
    isChosen: ({ value }) => isEqual(value, field.value),
    choose({ value }) {
      typed = undefined;
      if (!isEqual(value, field.value)) field.setValue(value);
      showValue();
    },
  });
  const { input } = box;

  function showValue(): void {
    const { value, text } = field;
    if (text !== typed) typed = undefined;
    const shown = typed ?? box.catalogue().holding(value)?.label ?? text;
    if (input.value !== shown) input.value = shown;
  }

  function readText(): void {
    const text = input.value;
    typed = text;
    if (isFree()) return field.setText(text);
    const option = text.trim() ? box.catalogue().named(text) : undefined;
    field.setDraft(text, option?.value, text.trim() && !option ? "notAnOption" : undefined);
  }

  input.oninput = () => {
    readText();
    // Autofill types into boxes that do not have focus.
    if (input.matches(":focus")) box.open(input.value);
  };
  input.onblur = () => {
    // The options may have arrived since the last key.
    if (typed && field.value === undefined && !isFree() && box.catalogue().named(typed)) readText();
    typed = undefined;
    showValue();
  };
  return {
    element: field.element("div", "combobox", {}, input, box.popup),
    control: input,
    update() {
      showValue();
      box.update();
    },
    destroy: () => box.close(),
  };
};

combobox.texts = searchTexts;
