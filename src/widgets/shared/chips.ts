import type { WidgetField } from "../../dom/widget.js";
import type { SearchBox } from "./search-box.js";
import { showText } from "./show-text.js";
import { itemsOf, listValue } from "./values.js";

/**
 * Draws a list's items as chips that can be removed, in one box with the text input. `update` takes their labels.
 * `beforeRemoving` is called ahead of any change that a chip makes.
 */
export function drawChips(field: WidgetField, { input, popup }: SearchBox, beforeRemoving?: () => void) {
  const { element, say } = field;
  // Safari drops the role of a list that has no bullets.
  const list = element("ul", "chips", { role: "list" });
  const frame = element("div", "chip-box", {}, list, input);
  const chips: { item: HTMLElement; text: HTMLElement; name: HTMLElement; button: HTMLButtonElement }[] = [];

  function remove(index: number): void {
    const label = chips[index]!.text.textContent;
    beforeRemoving?.();
    const items = itemsOf(field);
    items.splice(index, 1);
    // Not to the next chip, where a second press would cost another item.
    input.focus();
    field.setValue(listValue(field, items));
    field.announce(say("removed", { label }));
  }

  function drawChip(index: number) {
    const text = element("bdi", "chip-text");
    const name = element("span", "caption");
    const button = element("button", "tool remove chip-remove", { type: "button" }, name);
    button.onclick = () => remove(index);
    button.onkeydown = (event) => {
      if (event.repeat || (event.key !== "Backspace" && event.key !== "Delete")) return;
      event.preventDefault();
      remove(index);
    };
    return { item: list.appendChild(element("li", "chip", {}, text, button)), text, name, button };
  }

  // It takes a second press to remove the chip, so holding the key to erase text stops short of it.
  input.addEventListener("keydown", ({ key, repeat }) => {
    if (key === "Backspace" && !repeat && !input.value) chips.at(-1)?.button.focus();
  });
  frame.onclick = ({ target }) => {
    if (target !== frame && target !== list) return;
    input.focus();
    input.click();
  };

  function update(labels: string[]): void {
    for (const { item } of chips.splice(labels.length)) item.remove();
    labels.forEach((given, index) => {
      chips[index] ??= drawChip(index);
      const { text, name, button } = chips[index];
      const label = given || say("empty");
      showText(text, label);
      showText(name, `${say("remove")} ${label}`);
      button.hidden = field.readOnly;
    });
    list.hidden = labels.length === 0;
    list.setAttribute("aria-label", say("chosenItems", { label: field.label }));
  }

  return { element: element("div", "combobox", {}, frame, popup), update };
}
