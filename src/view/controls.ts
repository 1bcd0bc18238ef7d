// The controls around a field's own: pickers, the buttons of a row, and ways to enter an empty value.
import { setAttributes } from "../dom/attributes.js";
import { getOwn, type Json, type JsonType } from "../json/value.js";
import { ask } from "../model/consult.js";
import { enter, pickBranch, pickType } from "../model/edits.js";
import { commitKey, hasKeyFault, renameEntry } from "../model/entries.js";
import type { Field } from "../model/field.js";
import type { Fork } from "../model/fork.js";
import { branchLabels, labelOf } from "../model/labels.js";
import { list, slot, watch } from "./dom.js";
import type { View } from "./view.js";

function drawPicker(field: Field, view: View, labels: string[], onPick: (index: number) => void): HTMLSelectElement {
  const picker = view.element(
    "select",
    "select branch",
    { "data-action": "branch" },
    ...labels.map((label) => new Option(label)),
  );
  picker.onchange = () => onPick(picker.selectedIndex);
  watch(() =>
    setAttributes(picker, { "aria-label": `${view.say("kind")}: ${labelOf(field)}`, disabled: field.shape.isReadOnly }),
  );
  return picker;
}

function drawBranchPicker(field: Field, fork: Fork, view: View): HTMLElement {
  const labels = [view.say("choose"), ...branchLabels(fork)];
  const picker = drawPicker(field, view, labels, (index) => pickBranch(field, fork, fork.leaves[index - 1]));
  watch(() => {
    picker.selectedIndex = 1 + fork.leaves.indexOf(fork.selected.value!);
    const blank = picker.options[0]!;
    blank.hidden = blank.disabled = !!picker.selectedIndex && (field.shape.isRequired || !field.hasContent.value);
  });
  return picker;
}

/** The types to pick from, joined, or "" if there is nothing to pick. A misfit is among them, so it can be replaced. */
function typeChoices({ shape }: Field): string {
  const { types, kind, options, pickers } = shape;
  if (!types.includes(kind) && !(options && !/object|array/.test(kind))) return `${[kind, ...types]}`;
  return types[1] && !options && !(pickers[0] && !pickers[0].selected.value) ? `${types}` : "";
}

export const hasPickers = (field: Field): boolean => !!(field.shape.pickers[0] ?? typeChoices(field));

export function drawPickers(field: Field, view: View): HTMLElement {
  const pickers = view.element("div", "pickers");
  list(
    pickers,
    () => field.shape.pickers,
    (fork) => drawBranchPicker(field, fork, view),
  );
  const drawTypes = (choices: string) => {
    const types = choices.split(",") as JsonType[];
    const labels = types.map((type) => view.say(`${type}Type`));
    const picker = drawPicker(field, view, labels, (index) => {
      pickType(field, types[index]!);
      if (!picker.isConnected) view.focus(field);
    });
    watch(() => (picker.selectedIndex = types.indexOf(field.shape.kind)));
    return picker;
  };
  pickers.append(slot(() => typeChoices(field), drawTypes).node);
  return pickers;
}

export function drawKey(field: Field, view: View): HTMLElement {
  const { id } = view.handle(field);
  const input = view.element("input", "input key", {
    type: "text",
    "data-action": "key",
    "aria-label": view.say("key"),
    placeholder: view.say("key"),
  });
  input.oninput = () => renameEntry(field, input.value);
  input.onblur = () => commitKey(field);
  watch(() => {
    const text = field.keyDraft.value?.text ?? `${field.key.value}`;
    const isWrong = field.showsErrors.value && hasKeyFault(field);
    if (input.value !== text) input.value = text;
    setAttributes(input, { "aria-invalid": isWrong && "true", "aria-describedby": isWrong && `${id}-error` });
  });
  return view.element("div", "key-box", {}, input);
}

/** What a field's bar holds: the buttons of a row, the key of an entry, only a way to remove it, or nothing. */
export function barKind(field: Field): "row" | "entry" | "stray" | undefined {
  const { parent, isRow, isExtra, key, shape } = field;
  if (!parent || !(isRow || isExtra.value) || parent.shape.isReadOnly) return;
  if (isRow) return !parent.tupleLength || (key.value as number) >= parent.tupleLength ? "row" : undefined;
  return shape.mentions[0] ? "stray" : "entry";
}

export function drawBar(field: Field, view: View): HTMLElement {
  const handle = view.handle(field);
  const parent = field.parent!;
  const label = () => handle.label;
  const mover = (action: string, step: number) => {
    const target = () => (field.key.value as number) + step;
    const button = view.button(action, label, () => handle.move(target()), "tool");
    watch(() => setAttributes(button, { disabled: target() < parent.tupleLength || target() >= parent.rows.length }));
    return button;
  };
  const tools = field.isRow ? [mover("up", -1), mover("down", 1)] : [];
  return view.element(
    "div",
    "bar",
    {},
    ...tools,
    ask(view, (hooks) => hooks.drawRemove?.(field, view)) ??
      view.button("remove", label, () => handle.remove(), "tool"),
  );
}

const EMPTY: Partial<Record<JsonType, Json>> = { string: "", array: [], object: {} };

/** The values that a field's control cannot express and a person may need, by the caption of their button. */
export function specialValues(field: Field, widget: string): [caption: string, value: Json | undefined][] {
  const { shape, isRow } = field;
  const isNeeded = field.isExtra.value || field.showsErrors.value;
  if (isRow || shape.isReadOnly) return [];
  if (field.hasContent.value) {
    // These controls have no empty state to return to.
    const isStuck = /^(checkbox|radios|color|fixed)$/.test(widget) && !shape.pickers[0] && !field.isExtra.value;
    if (isStuck && !shape.isRequired && !field.parent!.shape.pickers[0]) return [["clear", undefined]];
    const isSolid = /boolean|object|array/.test(field.contentType!) && shape.isRequired && !shape.types[1];
    return isSolid && shape.isNullable ? [["useNull", null]] : [];
  }
  const empty =
    shape.options || ask(field.model, (hooks) => hooks.needsAnswer?.(field)) ? undefined : getOwn(EMPTY, shape.kind);
  const values: [string, Json][] = [];
  if (isNeeded && empty !== undefined && shape.accepts(empty)) values.push(["useEmpty", empty]);
  if ((isNeeded || field.draft.value) && !shape.options && shape.isNullable) values.push(["useNull", null]);
  return field.keyDraft.value?.fault ? [] : values;
}

export function drawSpecialValues(field: Field, view: View, widget: string): HTMLElement {
  const buttons = specialValues(field, widget).map(([caption, value]) => {
    const choose = () => {
      enter(field, value);
      view.focus(field);
    };
    return view.button(caption, () => labelOf(field), choose, "link");
  });
  return view.element("div", "actions", {}, ...buttons);
}
