import { createElement, forwardRef, memo, useImperativeHandle, useMemo, useSyncExternalStore } from "react";
import type {
  Component,
  ComponentType,
  FormHTMLAttributes,
  FunctionComponent,
  ReactElement,
  ReactNode,
  Ref,
  SyntheticEvent,
} from "react";
import { createPortal } from "react-dom";
import type { Json, TypedForm } from "../../library/types.js";
import { Drawn, type DrawnProps } from "../binding/drawn.js";
import type { FieldView } from "../binding/field-state.js";
import { handOver, type Slot } from "../binding/slots.js";
import type { FormSettings } from "../binding/types.js";
import { FormAround, useStore } from "./hooks.js";
import { useBinding, useCommit } from "./use-binding.js";

/** A control of the app's own. With `drawsCaption`, it draws its label, hint and error as well. */
export type FieldComponent<Value = Json> = ComponentType<FieldView<Value>> & { drawsCaption?: boolean };

/** Only the schema knows which value a key stands for, so a component for any one type will do. */
type AnyFieldComponent =
  | { bivariant(props: FieldView<unknown>): ReturnType<FunctionComponent> }["bivariant"]
  | (new (props: never) => Component<object>);

export interface FormProps<Data = Json>
  extends FormSettings<Data>, Omit<FormHTMLAttributes<HTMLElement>, keyof FormSettings | "action"> {
  /** By pointer, with `*` for any row; by widget name; or as `input`, for every one-line box. */
  components?: Record<string, AnyFieldComponent | undefined>;
  /** "div" inside a `<form>` of the app's own, which it then joins. Default: "form". */
  as?: "form" | "div";
  ref?: Ref<TypedForm<NoInfer<Data>>>;
}

type Plain = (props: FieldView) => ReactNode;

const isPlainFunction = (component: unknown): component is Plain =>
  typeof component === "function" && !component.prototype?.isReactComponent;

/** An inline function is another component on each render. Called from here, it keeps its state and its elements. */
const Inline = ({ component, view }: { component: Plain; view: FieldView }) => component(view);

const Control = memo(function Control({ drawn, slot, component }: { drawn: Drawn; slot: Slot; component: unknown }) {
  const view = useStore(useMemo(() => drawn.storeOf(slot), [drawn, slot]));
  useCommit(() => handOver(slot), [slot]);
  // Other code may have other hooks, and so starts afresh.
  const control = isPlainFunction(component)
    ? createElement(Inline, { key: `${component}`, component, view })
    : createElement(component as FieldComponent, view);
  return createPortal(control, slot.element);
});

function Controls({ drawn, components }: { drawn: Drawn; components: DrawnProps["components"] }): ReactNode {
  const { slots } = drawn;
  useSyncExternalStore(
    slots.subscribe,
    () => slots.version,
    () => 0,
  );
  return [...slots.all.values()].map((slot) => {
    const component = components?.[slot.name];
    return component && createElement(Control, { key: slot.key, drawn, slot, component });
  });
}

/** Draws a form from a schema. Its children, such as a submit button, follow the fields inside the `<form>`. */
export const Form = forwardRef<object, Omit<FormProps, "ref">>(function Form(props, ref) {
  const { schema, options, create, value, defaultValue, errors, components, ...others } = props;
  const { onChange, onEdit, onSubmit, onAction, onStep, as = "form", children, ...attributes } = others;
  const drawn = useBinding(props, (requestRender) => new Drawn(props, requestRender));
  useImperativeHandle(ref, () => drawn.form, [drawn]);
  const keepContainer = useMemo(() => (element: Element | null) => void (drawn.container = element), [drawn]);
  // React also brings the submits of forms in the children's portals here.
  const stay = (event: SyntheticEvent) => event.target === event.currentTarget && event.preventDefault();
  return createElement<FormHTMLAttributes<HTMLElement>>(
    as,
    as === "form" ? { ...attributes, noValidate: true, onSubmit: stay } : attributes,
    createElement("div", { ref: keepContainer }),
    createElement(FormAround.Provider, { value: drawn.form }, createElement(Controls, { drawn, components }), children),
  );
}) as <Data = Json>(props: FormProps<Data>) => ReactElement;
