import type { Option, Widget } from "../../dom/widget.js";
import { isEqual, toText } from "../../json/value.js";
import { drawChips } from "../shared/chips.js";
import { SearchBox } from "../shared/search-box.js";
import { chipTexts, searchTexts } from "../shared/texts.js";
import { itemsOf, listValue } from "../shared/values.js";

/** Several values from a list that is searched by typing. */
export const multiselect: Widget = (field) => {
  /** Whether the text in the box has been reported as naming no option. */
  let isReported = false;
  const isChosen = ({ value }: Option) => itemsOf(field).some((item) => isEqual(item, value));
  const box = new SearchBox(field, {
    parts: "chip-input",
    isMany: true,
    isFree: () => false,
    isChosen,
    choose(option) {
      // Someone who browses stays in the list, and someone who searched starts again.
      const isBrowsing = !input.value;
      setChosen(option, !isChosen(option));
      if (isBrowsing) box.open("", box.catalogue().holding(option.value));
    },
  });
  const { input } = box;
  const chips = drawChips(field, box);

  function setChosen({ value, label }: Option, isOn: boolean): void {
    const others = itemsOf(field).filter((item) => !isEqual(item, value));
    input.value = "";
    field.setValue(listValue(field, isOn ? [...others, value] : others));
    field.announce(field.say(isOn ? "added" : "removed", { label }));
  }

  /** Text that is left in the box looks like an answer, so it either becomes one or gets an error. */
  function settleText(): void {
    const text = input.value;
    if (!text.trim() || field.readOnly) return;
    const option = box.catalogue().named(text);
    if (!option) {
      field.setDraft(text, field.value, "notAnOption");
      isReported = true;
    } else if (isChosen(option)) input.value = "";
    else setChosen(option, true);
  }

  input.oninput = () => {
    if (isReported) {
      isReported = false;
      field.setValue(field.value);
    }
    box.open(input.value);
  };
  input.onblur = settleText;
  input.onkeydown = (event) => {
    if (event.key === "Enter" && !event.defaultPrevented && !event.isComposing) settleText();
  };
  return {
    element: chips.element,
    control: input,
    update() {
      const { text, value } = field;
      // Reported text outlasts the box, as when its step is left, and its error goes only when it is changed.
      const hasDraft = (value === undefined || Array.isArray(value)) && text !== toText(value);
      if (hasDraft) {
        input.value = text;
        isReported = true;
      } else if (isReported && text !== input.value) {
        input.value = "";
        isReported = false;
      }
      chips.update(itemsOf(field).map((item) => box.catalogue().labelOf(item)));
      box.update();
    },
    destroy: () => box.close(),
  };
};

multiselect.texts = { ...chipTexts, ...searchTexts };
multiselect.showsItemErrors = true;
