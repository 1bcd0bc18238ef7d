import type { Json } from "../../library/types.js";
import { withoutBlanks, type FieldView } from "../binding/field-state.js";
import type { CommonInputProps, FieldState, InputMode } from "../binding/types.js";

export interface InputProps extends CommonInputProps {
  inputmode?: InputMode;
  readonly?: boolean;
  autocomplete?: string;
  /** Takes an event, or a plain value. */
  onInput(eventOrValue: unknown): void;
}

/** A field, with its attributes as Vue spells them. */
export interface FieldProps<Value = Json> extends FieldState<Value> {
  inputProps: InputProps;
  labelProps: { id: string; for: string };
}

export function inVueSpelling(view: FieldView): FieldProps {
  const { inputMode, readOnly, autoComplete, onChange, ...common } = view.inputProps;
  const respelt = { inputmode: inputMode, readonly: readOnly, autocomplete: autoComplete, onInput: onChange };
  // Spreading would read `value`, and so follow all the data below the field.
  const lazyCopy = Object.defineProperties({} as FieldState, Object.getOwnPropertyDescriptors(view));
  return Object.assign(lazyCopy, {
    inputProps: withoutBlanks({ ...common, ...respelt }),
    labelProps: { id: view.labelProps.id, for: view.labelProps.htmlFor },
  });
}
