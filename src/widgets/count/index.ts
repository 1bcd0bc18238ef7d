import type { Widget, WidgetField } from "../../dom/widget.js";
import { drawInput } from "../shared/text-control.js";
import { textarea } from "../textarea/index.js";
import { texts } from "./texts.js";

/** Milliseconds without typing before the count is spoken, so that it does not talk over the keys. */
const PAUSE = 1000;

function measure(field: WidgetField) {
  const { words, limit: ownLimit, threshold = 0 } = field.settings.props ?? {};
  // Characters are code points, as they are for `maxLength`.
  const used = words ? (field.text.match(/\S+/g)?.length ?? 0) : [...field.text].length;
  const limit = Number(ownLimit ?? (words ? undefined : field.keyword("maxLength")));
  const key = words ? "count.words" : "count.characters";
  const isOver = used > limit;
  const text = Number.isNaN(limit)
    ? field.say(key, { count: used })
    : field.say(key + (isOver ? "Over" : "Left"), { count: Math.abs(limit - used) });
  return { text, isOver, isEarly: used * 100 < limit * Number(threshold) };
}

/** Text with a live count of its characters or words. It never cuts anything off. */
export const count: Widget = (field) => {
  const input = field.settings.props?.multiline === false ? drawInput(field, "text") : textarea(field);
  const control = input.control!;
  const note = field.element("p", "", { id: `${field.id}-count` });
  control.dataset.describedby = note.id;
  let timer: number | undefined;
  control.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const { text, isEarly } = measure(field);
      if (!isEarly && control.matches(":focus")) field.announce(text);
    }, PAUSE);
  });
  return {
    element: field.element("div", "", {}, input.element, note),
    control,
    update() {
      input.update!();
      const { text, isOver, isEarly } = measure(field);
      note.textContent = text;
      note.className = field.element("p", `count${isOver ? " count-over" : isEarly ? " count-early" : ""}`).className;
    },
    destroy: () => clearTimeout(timer),
  };
};

count.texts = texts;
