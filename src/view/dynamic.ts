// What dynamic values add to the page: their progress, their failures, and transforms.
import type { WidgetField } from "../dom/widget.js";
import { copyJson } from "../json/copy.js";
import { isNumber, toText, type Json } from "../json/value.js";
import { call } from "../model/dynamic/call.js";
import { noticesOf } from "../model/dynamic/task.js";
import type { Field } from "../model/field.js";
import { guard } from "../model/guard.js";
import { labelOf } from "../model/labels.js";
import { readNumber, writeNumber } from "../text/numbers.js";
import { derive, slot, type Drawn } from "./dom.js";
import type { View } from "./view.js";

/** Says that a field is waiting for an answer, or that none came, with a way to ask again. */
export function drawTaskState(field: Field, view: View): Drawn {
  const having = (state: string) => noticesOf(field).items.filter((notice) => notice.state === state);
  const state = derive(() => ["failed", "pending"].find((one) => having(one)[0]));
  const retry = () => {
    for (const { task } of having("failed")) task.retry();
    view.focus(field);
  };
  const drawNote = (shown: string) =>
    shown === "pending"
      ? view.element("p", "pending", {}, view.say("loading"))
      : view.element(
          "p",
          "failure",
          {},
          view.say("notLoaded"),
          " ",
          view.button("retry", () => labelOf(field), retry, "link"),
        );
  const { optionsFrom, compute, check, effect, resolve } = field.shape.form;
  // A live region must be in the page before its text is, to be read out.
  let isNeeded = !!(optionsFrom ?? compute ?? check ?? effect ?? resolve);
  return slot(
    () => (isNeeded ||= !!state()),
    () => view.element("div", "", { role: "status" }, slot(state, drawNote)),
  );
}

/** Shows a widget the value that `transform.from` makes, and stores what `transform.to` makes of its answer. */
export function withTransform(handle: WidgetField, field: Field): WidgetField {
  const { transform, widget } = field.shape.form;
  if (!transform) return handle;
  const convert = (name: string, value: Json | undefined) =>
    value === undefined ? value : call(name, field, { value: JSON.parse(JSON.stringify(value)) });
  /** Passes on the value to store. If there is none, the text stays with an error, or it would seem to be stored. */
  const store = (text: string, value: Json | undefined, pass: (stored: Json | undefined) => void) => {
    const result = guard(() => ({ stored: copyJson(convert(transform.to, value), field.model.limits, field.path) }));
    if (result) pass(result.stored);
    else handle.setDraft(text, undefined, "failed");
  };
  const changes: Partial<WidgetField> = {
    get value() {
      return guard(() => convert(transform.from, handle.value)) as Json | undefined;
    },
    get text() {
      const value = changes.value ?? undefined;
      return field.draft.value?.text ?? (isNumber(value) ? writeNumber(value, handle.locale) : toText(value));
    },
    setValue: (value) => store(toText(value), value, (stored) => handle.setValue(stored)),
    setDraft: (text, value, ...fault) => store(text, value, (stored) => handle.setDraft(text, stored, ...fault)),
    setText(text) {
      const isNumeric = widget ? widget === "number" : /number|integer/.test(handle.type);
      const reading = isNumeric && text.trim() ? readNumber(text, handle.locale) : { value: text || undefined };
      if ("value" in reading) changes.setDraft!(text, reading.value);
      else handle.setDraft(text, undefined, handle.say("type", { label: handle.label, types: handle.say("number") }));
    },
  };
  return new Proxy(handle, {
    get(target, name: keyof WidgetField) {
      const member = name in changes ? changes[name] : target[name];
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}
