// `formloom/vue`.
export type { FieldOption, FieldRow, FormSettings, FormStatus, HandLaidForm } from "../adapters/binding/types.js";
export { useField, useForm, useFormStatus } from "../adapters/vue/composables.js";
export type { FieldProps, InputProps } from "../adapters/vue/field-props.js";
export { Form, type FormInstance, type FormProps } from "../adapters/vue/form.js";
