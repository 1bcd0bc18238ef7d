import { fingerprint, toText, type JsonObject } from "../json/value.js";
import { REQUIRED, type Fault } from "../schema/schema.js";
import { wordFault } from "../text/faults.js";
import { isLarge, isRepeated } from "./defaults.js";
import { ask } from "./consult.js";
import type { Field } from "./field.js";
import { labelOf } from "./labels.js";

/** Something wrong with the data. */
export interface FormError {
  /** An RFC 6901 pointer into the data. A missing property is reported at its own path. */
  path: string;
  /** The schema keyword that is not met, such as "minLength". */
  keyword: string;
  /** The keyword's particulars, such as `{ limit: 3 }`. */
  params: JsonObject;
  message: string;
}

/** What the schema finds wrong at this very field. */
export function valueFaults(field: Field): Fault[] {
  const { rules, parent, value, key, shape } = field;
  if (value === undefined) return [shape.missingFault ?? []].flat();
  const faults: Fault[] = [];
  for (const application of rules.applied.items)
    for (const check of application.schema.checks) {
      const fault = check(value, application.test);
      if (fault && !application.isExcused) faults.push(fault);
    }
  for (const fork of rules.forks.items) {
    // While the deciding field is wrong, its own error says all that is needed.
    const fault = fork.decider !== undefined && faultsOf(field.member(fork.decider))[0] ? undefined : fork.fault;
    if (fault) faults.push(fault);
  }
  for (const application of parent && !field.isRow ? parent.rules.open.items : []) {
    const { names } = application.schema;
    if (names && !application.test(names, key.value!) && !application.isExcused)
      faults.push({ keyword: "propertyNames", params: {} });
  }
  return faults[0] && !field.hasContent.value ? [REQUIRED] : faults;
}

/** What the schema and the field's rules find wrong at this very field. */
export function ownFaults(field: Field): Fault[] {
  const typed = field.keyDraft.value?.fault ?? field.draft.value?.fault;
  return typed
    ? [typed]
    : [
        ...(ask(field.model, (hooks) => hooks.verdict?.(field)) ?? valueFaults(field)),
        ...(ask(field.model, (hooks) => hooks.faults?.(field)) ?? []),
      ];
}

/** All that is wrong at this very field. While an answer is awaited, the rest cannot be judged. */
export function faultsOf(field: Field): Fault[] {
  if (!field.shape.isVisible) return [];
  const holdups = ask(field.model, (hooks) => hooks.holdups?.(field));
  const faults = [...(holdups ?? ownFaults(field)), ...(field.serverFaults.value ?? [])];
  return faults[1] ? [...new Map(faults.map((fault) => [fingerprint({ ...fault }), fault])).values()] : faults;
}

/** `suffix` selects the field's own wording for one place, such as ".summary". */
export function messageFor(field: Field, fault: Fault, suffix = ""): string {
  const { parent, shape, model } = field;
  const owner = fault.params.given === undefined ? field : parent!;
  const { options, pickers } = shape;
  const { messages } = shape.form;
  const key =
    fault.keyword === "required" && options
      ? "requiredChoice"
      : fault.params.matches === 0 && pickers[0] && "requiredChoice";
  return wordFault(fault, model.wording, {
    key: key || undefined,
    own: shape.text(ask(model, () => messages?.[fault.keyword + suffix]) ?? messages?.[fault.keyword]),
    // A question has to be set off from the sentence around it.
    label: labelOf(field).replace(/^.*\?$/s, "“$&”"),
    nameKey: (name) => labelOf(owner.member(name)),
    nameValue: (value) => options?.find((option) => option.value === value)?.label ?? toText(value),
  });
}

/** Every field at or below `field` that has a fault, in the order that they are shown. */
export function findFaulty(field: Field, found = new Set<Field>()): Set<Field> {
  if (!field.shape.isVisible) return found;
  if (faultsOf(field)[0]) found.add(field);
  // An absent value that is large or recursive has no end, so only the part that has been made is looked at.
  const isOpen =
    field.hasContent.value || !field.parent || (field.rules.roots.value[0] && !(isLarge(field) || isRepeated(field)));
  const arranged = isOpen && (ask(field.model, (hooks) => hooks.arrange?.(field)) ?? field.children);
  for (const child of arranged || field.made) findFaulty(child, found);
  return found;
}

/** Whether text was typed at or below a field that could not go into the data. */
export const hasDraft = (field: Field): boolean =>
  field.shape.isVisible && (!!(field.draft.value?.fault ?? field.keyDraft.value?.fault) || field.made.some(hasDraft));

export const errorsOf = (field: Field): FormError[] =>
  faultsOf(field).map((fault) => ({ path: field.path, ...structuredClone(fault), message: messageFor(field, fault) }));
