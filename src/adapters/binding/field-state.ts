// All that a component needs to draw one field.
import type { Field, Json } from "../../library/types.js";
import { plainText } from "../../text/markdown-plain.js";
import type { Binding } from "./binding.js";
import { controlOf, enter, isCheckbox, optionsOf } from "./input.js";
import { Store } from "./store.js";
import type { FieldRow, FieldState, InputProps } from "./types.js";

/** A field, with its attributes as React spells them. */
export interface FieldView<Value = Json> extends FieldState<Value> {
  inputProps: InputProps;
  labelProps: { id: string; htmlFor: string };
}

interface Place {
  id: string;
  path: string;
  /** Whether Formloom draws the label, hint and error. */
  isFramed?: boolean;
}

function rowsOf(binding: Binding, field: Field | undefined): FieldRow[] {
  if (field?.kind !== "array") return [];
  return field.children.map((row) => ({
    key: binding.rowKeys.of(row),
    path: row.path,
    canRemove: row.canRemove,
    remove: () => row.remove(),
    move: (index) => void (row.canMove(index) && row.move(index)),
  }));
}

function describedBy(field: Field, { id, isFramed }: Place): string | undefined {
  // A frame does not repeat the hint in each row.
  const isRepeated = isFramed && (field.role === "row" || field.role === "entry") && !field.parent!.readOnly;
  const parts = [field.hint && !isRepeated && "hint", isFramed && field.help && "help", field.error && "error"];
  return parts.flatMap((part) => (part ? `${id}-${part}` : [])).join(" ") || undefined;
}

function attributesOf(field: Field, place: Place): Partial<InputProps> {
  const { required, options, readOnly } = field;
  // Any other checkbox is answered by leaving it alone.
  const isRequired = required && (!isCheckbox(field) || (options?.length === 1 && options[0]!.value === true));
  return {
    placeholder: field.placeholder,
    autoComplete: field.settings.autocomplete,
    // A browser lets a read-only checkbox or drop-down list be changed.
    disabled: field.disabled || (readOnly && (field.kind === "boolean" || !!options)),
    readOnly: readOnly || undefined,
    "aria-labelledby": place.isFramed ? `${place.id}-label` : undefined,
    "aria-describedby": describedBy(field, place),
    "aria-invalid": (!!field.error && !field.hasKeyError) || undefined,
    "aria-required": isRequired || undefined,
  };
}

/** A member that is undefined would override a component's own when it is spread. */
export const withoutBlanks = <Props extends object>(props: Props): Props =>
  Object.fromEntries(Object.entries(props).filter(([, value]) => value !== undefined)) as Props;

function viewOf(binding: Binding, field: Field | undefined, place: Place): FieldView {
  const { id, path } = place;
  const options = field ? optionsOf(field) : [];
  return {
    path,
    api: field,
    visible: !!field,
    label: field?.label ?? "",
    hint: field?.hint ? plainText(field.hint) : "",
    error: field?.error ?? "",
    required: !!field?.required,
    disabled: !!field?.disabled,
    readOnly: !!field?.readOnly,
    value: undefined,
    setValue: (value) => field?.setValue(value),
    options,
    rows: rowsOf(binding, field),
    canAdd: field?.kind === "array" && field.canAdd,
    add: (value) => void field?.add(isEvent(value) ? undefined : value),
    labelProps: { id: `${id}-label`, htmlFor: id },
    hintProps: { id: `${id}-hint` },
    errorProps: { id: `${id}-error` },
    inputProps: withoutBlanks({
      id,
      value: "",
      disabled: !field,
      ...(field && { ...controlOf(field, options), ...attributesOf(field, place) }),
      onChange: (given: unknown) => field && enter(field, given),
      onBlur: () => field && binding.leaving.leave(field),
    }),
  };
}

/** As in `onClick={add}`. */
const isEvent = (value: unknown): boolean => typeof (value as Partial<Event> | null)?.preventDefault === "function";

export function fieldStore(binding: Binding, find: () => Field | undefined, place: () => Place): Store<FieldView> {
  return new Store(binding, {
    read: () => viewOf(binding, find(), place()),
    subject: find,
    costly: { name: "value", read: () => find()?.value },
  });
}

/** The field that is at a path, whichever that is. */
export const storeAt = (binding: Binding, path: string): Store<FieldView> =>
  fieldStore(
    binding,
    () => binding.form.field(path),
    () => ({ id: binding.idOf(path), path }),
  );
