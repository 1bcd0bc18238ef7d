import { fingerprint, toText, type JsonObject } from "../json/value.js";
import type { Fault } from "../schema/schema.js";
import { wordFault } from "../text/faults.js";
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

const REQUIRED: Fault = { keyword: "required", params: {} };

function valueFaults(field: Field): Fault[] {
  const { rules, parent, value, key } = field;
  if (value === undefined) {
    const missing = parent ? parent.contentType === "object" && field.shape.missingFault : REQUIRED;
    return missing ? [missing] : [];
  }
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

/** What is wrong at this very field. */
export function faultsOf(field: Field): Fault[] {
  if (!field.shape.isVisible) return [];
  const typed = field.keyDraft.value?.fault ?? field.draft.value?.fault;
  const faults = [...(typed ? [typed] : valueFaults(field)), ...(field.serverFaults.value ?? [])];
  return faults[1] ? [...new Map(faults.map((fault) => [fingerprint({ ...fault }), fault])).values()] : faults;
}

export function messageFor(field: Field, fault: Fault): string {
  const { parent, shape, model } = field;
  const owner = fault.params.given === undefined ? field : parent!;
  const { options, pickers } = shape;
  const key =
    fault.keyword === "required" && options
      ? "requiredChoice"
      : fault.params.matches === 0 && pickers[0] && "requiredChoice";
  return wordFault(fault, model.wording, {
    key: key || undefined,
    label: labelOf(field),
    nameKey: (name) => labelOf(owner.member(name)),
    nameValue: (value) => options?.find((option) => option.value === value)?.label ?? toText(value),
  });
}

/** The members or items of a field that can be on the form, in the order that they are shown. */
export function childrenOf(field: Field): Field[] {
  const { kind } = field.shape;
  if (kind !== "object") return kind === "array" ? field.items : [];
  return [...field.rules.order.map((key) => field.member(key)), ...field.extras];
}

/** Every field at or below `field` that has a fault, in the order that they are shown. */
export function findFaulty(field: Field, found: Field[] = []): Field[] {
  if (!field.shape.isVisible) return found;
  if (faultsOf(field)[0]) found.push(field);
  // Below an absent value only typed text can be wrong, and a recursive schema has no end to look for it in.
  const children = field.hasContent.value ? childrenOf(field) : [field.born, field.spares].flat();
  for (const child of children) if (field.hasContent.value || hasDraft(child)) findFaulty(child, found);
  return found;
}

/** Whether text was typed at or below a field that could not go into the data. */
export const hasDraft = (field: Field): boolean =>
  field.shape.isVisible &&
  (!!(field.draft.value?.fault ?? field.keyDraft.value?.fault ?? field.serverFaults.value) ||
    [field.born, field.rows, field.spares].flat().some(hasDraft));

export const errorsOf = (field: Field): FormError[] =>
  faultsOf(field).map((fault) => ({ path: field.path, ...structuredClone(fault), message: messageFor(field, fault) }));
