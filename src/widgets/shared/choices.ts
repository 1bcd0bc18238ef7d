import type { Option, WidgetField } from "../../dom/widget.js";
import { fingerprint, toList, toText, type Json } from "../../json/value.js";

/**
 * Returns a function that gives the choices to draw when they have changed, and nothing when they have not.
 * Loaded values that the schema does not list stay on offer, so that choosing another can be taken back.
 */
export function trackChoices(field: WidgetField, isMany?: boolean): () => Option[] | undefined {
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
    for (const one of held) {
      const print = fingerprint(one);
      if (known.has(print)) continue;
      known.add(print);
      choices.push({ value: JSON.parse(print), label: toText(one) });
    }
    drawnFor = wanted;
    return choices;
  };
}

const yesOrNo = ({ say }: WidgetField): Option[] =>
  [true, false].map((value) => ({ value, label: say(value ? "yes" : "no") }));
