import {
  computed,
  defineComponent,
  h,
  markRaw,
  onMounted,
  onUnmounted,
  provide,
  shallowRef,
  Teleport,
  toRaw,
  triggerRef,
} from "vue";
import type { Component, FormHTMLAttributes, PublicProps, VNode, VNodeChild } from "vue";
import type { Json, TypedForm } from "../../library/types.js";
import { Drawn, type DrawnProps } from "../binding/drawn.js";
import { handOver, type Slot } from "../binding/slots.js";
import type { FormSettings } from "../binding/types.js";
import { FORM_AROUND, useStore } from "./composables.js";
import { inVueSpelling, type FieldProps } from "./field-props.js";
import { useBinding } from "./use-binding.js";

/** Only the schema knows which value a key stands for, so a component for any one type will do. */
type PlainComponent = { bivariant(props: { field: FieldProps<unknown> }): VNodeChild }["bivariant"];

export interface FormProps<Data = Json> extends Omit<FormSettings<Data>, "value"> {
  /** The data, if the app owns it. */
  modelValue?: FormSettings<Data>["value"];
  "onUpdate:modelValue"?: (data: Parameters<NonNullable<FormSettings<Data>["onChange"]>>[0]) => void;
  /** By pointer, with `*` for any row; by widget name; or as `input`, for every one-line box. Each gets `field`. */
  components?: Record<string, PlainComponent | object | undefined>;
  /** "div" inside a `<form>` of the app's own, which it then joins. Default: "form". */
  as?: "form" | "div";
}

/** What a template ref to a `<Form>` holds. */
export interface FormInstance<Data = Json> {
  form: TypedForm<Data>;
}

const Control = defineComponent(
  (props: { drawn: Drawn; place: Slot; component: object }) => {
    const view = useStore(() => props.drawn.storeOf(props.place));
    const field = computed(() => inVueSpelling(view.value));
    onMounted(() => handOver(props.place));
    return () => {
      const component = toRaw(props.component);
      // An inline function is another component on each render. Called from here, it keeps its elements.
      const isPlain = typeof component === "function" && component.length < 2 && !("__vccOpts" in component);
      const given = { field: field.value };
      const control = isPlain ? (component as PlainComponent)(given) : h(component as Component, given);
      return h(Teleport, { to: props.place.element }, [control]);
    };
  },
  { props: ["drawn", "place", "component"] },
);

/** Listeners are props too, since `emit` would not give back the promise of a submit. */
const PROPS = [
  ...["schema", "options", "create", "modelValue", "defaultValue", "errors", "components", "as"],
  ...["onUpdate:modelValue", "onChange", "onEdit", "onSubmit", "onAction", "onStep"],
] as (keyof FormProps)[];

function settingsOf(props: FormProps): DrawnProps {
  const { modelValue: value, "onUpdate:modelValue": updateModel, onChange, components, ...others } = props;
  const tell: typeof onChange = (data, path) => {
    updateModel?.(data);
    onChange?.(data, path);
  };
  return { ...others, value, components: { ...components }, onChange: updateModel ? tell : onChange };
}

/** Draws a form from a schema. Its slot, for a submit button for example, follows the fields inside the `<form>`. */
export const Form = defineComponent(
  (props: FormProps, { slots, expose }) => {
    const read = () => settingsOf(props);
    const drawn = useBinding(read, (requestRender) => new Drawn(read(), requestRender));
    const form = markRaw(drawn.form);
    provide(FORM_AROUND, form);
    expose({ form });

    const places = shallowRef(drawn.slots.all);
    onUnmounted(drawn.slots.subscribe(() => triggerRef(places)));
    const keepContainer = (element: unknown) => (drawn.container = element as Element | null);
    const stay = (event: Event) => event.preventDefault();

    return () => {
      const { as = "form", components } = props;
      const controls = [...places.value.values()].map((place) => {
        const component = components?.[place.name];
        return component && h(Control, { key: place.key, drawn, place, component });
      });
      return h(as, as === "form" ? { novalidate: true, onSubmit: stay } : {}, [
        h("div", { ref: keepContainer }),
        controls,
        slots.default?.(),
      ]);
    };
  },
  { name: "FormloomForm", props: PROPS },
) as unknown as new <Data = Json>(
  props: AllProps<Data>,
) => FormInstance<Data> & {
  $props: AllProps<Data>;
  $slots: { default?(): VNode[] };
};

type AllProps<Data> = FormProps<Data> & PublicProps & Omit<FormHTMLAttributes, keyof FormProps | keyof PublicProps>;
