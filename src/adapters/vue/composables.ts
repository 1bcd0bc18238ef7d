import { computed, inject, markRaw, onMounted, shallowRef, toValue, triggerRef, useId, watch } from "vue";
import type { ComputedRef, InjectionKey, MaybeRefOrGetter } from "vue";
import type { CheckedPath, Form, Json } from "../../library/types.js";
import { bindingOf } from "../binding/binding.js";
import { storeAt } from "../binding/field-state.js";
import { HandLaid } from "../binding/hand-laid.js";
import { statusStore, type Store } from "../binding/store.js";
import type { FieldValueAt, FormSettings, FormStatus, HandLaidForm } from "../binding/types.js";
import { inVueSpelling, type FieldProps } from "./field-props.js";
import { useBinding } from "./use-binding.js";

export const FORM_AROUND: InjectionKey<object> = Symbol("formloom");

/** It subscribes only once mounted, since nothing would end a subscription on a server. */
export function useStore<State extends object>(make: () => Store<State>): ComputedRef<State> {
  const store = computed(make);
  const changes = shallowRef();
  const state = computed(() => {
    void changes.value;
    return store.value.get();
  });
  onMounted(() =>
    watch(
      store,
      (current, _before, onCleanup) => {
        onCleanup(current.subscribe(() => triggerRef(changes)));
        triggerRef(changes);
      },
      { immediate: true },
    ),
  );
  return state;
}

/** A form to lay out by hand. Give a getter for settings that change. */
export function useForm<Data = Json>(settings: MaybeRefOrGetter<FormSettings<Data>>): HandLaidForm<Data> {
  const props = computed(() => ({ ...toValue(settings) }) as unknown as FormSettings);
  const prefix = useId();
  const { form } = useBinding(
    () => props.value,
    (requestRender) => new HandLaid(props.value, requestRender, prefix),
  );
  return markRaw(form) as never;
}

/** One field, whose path may change. Whatever reads it runs again when that field changes, and for no other. */
export function useField<Data, Path extends string>(
  form: HandLaidForm<Data>,
  path: () => CheckedPath<Data, Path>,
): ComputedRef<FieldProps<FieldValueAt<Data, Path>>>;
/** The same, for a path that stays. */
export function useField<Data, Path extends string>(
  form: HandLaidForm<Data>,
  path: CheckedPath<Data, Path>,
): ComputedRef<FieldProps<FieldValueAt<Data, Path>>>;
export function useField(form: object, path: string | (() => string)): ComputedRef<object> {
  const view = useStore(() => storeAt(bindingOf(form), toValue(path)));
  return computed(() => inVueSpelling(view.value));
}

/** Whether the form is dirty or being sent, and its summary of errors. Inside a `<Form>`, it needs no argument. */
export function useFormStatus(form?: Pick<Form, "isDirty">): ComputedRef<FormStatus> {
  const binding = bindingOf(form ?? inject(FORM_AROUND, undefined));
  return useStore(() => statusStore(binding));
}
