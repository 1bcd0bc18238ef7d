import type { Widget, WidgetField } from "../../dom/widget.js";
import { getOwn, isEqual, toList, type Json } from "../../json/value.js";
import { readNumber, writeNumber } from "../../text/numbers.js";
import { drawChips } from "../shared/chips.js";
import { SearchBox } from "../shared/search-box.js";
import { itemsOf, listValue } from "../shared/values.js";
import { texts } from "./texts.js";

function holdsNumbers(field: WidgetField): boolean {
  const types = toList(getOwn(field.keyword("items"), "type") ?? field.children[0]?.type);
  return !types.includes("string") && (types.includes("number") || types.includes("integer"));
}

/** A comma ends a tag, except where it is the decimal mark of a number. */
const separatorFor = (field: WidgetField): RegExp =>
  holdsNumbers(field) && writeNumber(0.5, field.locale).includes(",") ? /[;\t\r\n]/ : /[,،、，\t\r\n]/;

/**
 * A list of short texts. The one that is being typed is already the last item of the value, so that it is there
 * however the form comes to be submitted. It only becomes a chip when it is finished.
 */
export const tags: Widget = (field) => {
  /** While there is text in the box: the finished tags, and the value that they and the text make. */
  let typing: { finished: Json[]; items: Json[] } | undefined;
  const finished = () => typing?.finished ?? itemsOf(field);
  const has = (items: Json[], value: Json) => items.some((item) => isEqual(item, value));
  const box = new SearchBox(field, {
    parts: "chip-input",
    isMany: true,
    isFree: () => true,
    isChosen: ({ value }) => has(finished(), value),
    choose: ({ value }) => add([value]),
  });
  const { input } = box;
  const chips = drawChips(field, box, finishTyping);
  const showChips = () => chips.update(finished().map((item) => box.catalogue().labelOf(item)));
  const joined = (values: Json[]) =>
    values.reduce<Json[]>((items, value) => (has(items, value) ? items : [...items, value]), finished());

  function read(texts: string[]): Json[] {
    const words = texts.map((text) => text.trim()).filter(Boolean);
    return words.map((word) => {
      const option = field.options && box.catalogue().named(word);
      if (option) return option.value;
      const reading = holdsNumbers(field) && readNumber(word, field.locale);
      return reading && "value" in reading ? reading.value : word;
    });
  }

  function add(values: Json[]): void {
    const before = finished();
    const items = joined(values);
    const isNew = items.length > before.length;
    const label = (isNew ? items.slice(before.length) : values).map((item) => box.catalogue().labelOf(item)).join(", ");
    finishTyping();
    box.close();
    if (!isEqual(items, itemsOf(field))) field.setValue(listValue(field, items));
    if (label) field.announce(field.say(isNew ? "added" : "alreadyAdded", { label }));
  }

  function finishTyping(): void {
    typing = undefined;
    input.value = "";
    showChips();
  }

  input.oninput = () => {
    const texts = input.value.split(separatorFor(field));
    const rest = texts.pop()!;
    if (texts.length > 0) {
      add(read(texts));
      input.value = rest.trimStart();
      if (!input.value) return;
    }
    const items = joined(read([rest]));
    typing = { finished: finished(), items };
    field.setDraft(input.value, listValue(field, items));
    box.open(input.value);
  };
  input.onkeydown = (event) => {
    if (event.key !== "Enter" || event.defaultPrevented || event.isComposing || !input.value) return;
    event.preventDefault();
    add(read([input.value]));
  };
  // A one-line input would turn pasted line breaks into spaces.
  input.onpaste = (event) => {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (field.readOnly || !separatorFor(field).test(pasted)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = input;
    add(read((value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!)).split(separatorFor(field))));
  };
  input.onblur = () => {
    const finish = () => {
      if (!input.matches(":focus")) finishTyping();
    };
    // A chip that appeared between press and release could move a button from under the pointer.
    if (!typing || !document.querySelector(":active")) finish();
    else document.addEventListener("mouseup", () => setTimeout(finish), { once: true, capture: true });
  };
  return {
    element: chips.element,
    control: input,
    update() {
      if (!isEqual(itemsOf(field), typing?.items) && typing) finishTyping();
      else showChips();
      box.update();
    },
    destroy: () => box.close(),
  };
};

tags.texts = texts;
tags.showsItemErrors = true;
