import { createContext, useContext, useId, useMemo, useSyncExternalStore } from "react";
import type { CheckedPath, Form, Json } from "../../library/types.js";
import { bindingOf } from "../binding/binding.js";
import { storeAt, type FieldView } from "../binding/field-state.js";
import { HandLaid } from "../binding/hand-laid.js";
import { statusStore, type Store } from "../binding/store.js";
import type { FieldValueAt, FormSettings, FormStatus, HandLaidForm } from "../binding/types.js";
import { useBinding } from "./use-binding.js";

export const FormAround = createContext<object | undefined>(undefined);

export const useStore = <State extends object>({ subscribe, get }: Store<State>): State =>
  useSyncExternalStore(subscribe, get, get);

/** A form to lay out by hand. It is the same object on every render, and an uncontrolled edit does not render its owner. */
export function useForm<Data = Json>(settings: FormSettings<Data>): HandLaidForm<Data> {
  const props = settings as unknown as FormSettings;
  const prefix = useId();
  return useBinding(props, (requestRender) => new HandLaid(props, requestRender, prefix)).form as never;
}

/** One field. The component renders again when that field changes, and for no other. */
export function useField<Data, Path extends string>(
  form: HandLaidForm<Data>,
  path: CheckedPath<Data, Path>,
): FieldView<FieldValueAt<Data, Path>> {
  return useStore(useMemo(() => storeAt(bindingOf(form), path), [form, path])) as never;
}

/** Whether the form is dirty or being sent, and its summary of errors. Inside a `<Form>`, it needs no argument. */
export function useFormStatus(form?: Pick<Form, "isDirty">): FormStatus {
  const around = useContext(FormAround);
  const binding = bindingOf(form ?? around);
  return useStore(useMemo(() => statusStore(binding), [binding]));
}
