// `formloom/react`. The directive lets a server component import it.
"use client";

export type { FieldView as FieldProps } from "../adapters/binding/field-state.js";
export type {
  FieldOption,
  FieldRow,
  FormSettings,
  FormStatus,
  HandLaidForm,
  InputProps,
} from "../adapters/binding/types.js";
export { Form, type FieldComponent, type FormProps } from "../adapters/react/form.js";
export { useField, useForm, useFormStatus } from "../adapters/react/hooks.js";
