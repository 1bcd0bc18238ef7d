// Lets this file add to Vue's types. It is not in the declarations that are published.
import type {} from "vue";
import type { Form, FormOptions, Json, Step } from "../../library/types.js";

/** The `<formloom-form>` element. */
export interface FormloomElement extends HTMLElement {
  schema: unknown;
  options: FormOptions | undefined;
  /** Reads as a copy of the current data. What is assigned is what a reset returns to. */
  get data(): Json | undefined;
  set data(data: unknown);
  /** The URL of the schema. */
  src: string;
  name: string;
  disabled: boolean;
  /** The form inside, while there is one. */
  readonly formloom: Form | undefined;
  /** The `<form>` that it belongs to. */
  readonly form: HTMLFormElement | null;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  checkValidity(): boolean;
  /** Shows the errors, and focuses their summary. */
  reportValidity(): boolean;
}

interface ElementEvents {
  "formloom-change": CustomEvent<{ data: Json | undefined; path: string }>;
  "formloom-submit": CustomEvent<{ data: Json | undefined }>;
  "formloom-action": CustomEvent<{ data: Json | undefined; name: string }>;
  "formloom-step": CustomEvent<{ step: Step }>;
  "formloom-error": CustomEvent<{ error: unknown }>;
}

/** What a template can set. */
interface Properties {
  schema?: unknown;
  options?: FormOptions | undefined;
  data?: unknown;
  src?: string | undefined;
  name?: string | undefined;
  disabled?: boolean | undefined;
  /** The id of a `<form>` elsewhere in the page. */
  form?: string | undefined;
}

type Listeners<Names extends Record<keyof ElementEvents, string>> = {
  [Type in keyof ElementEvents as Names[Type]]?: ((event: ElementEvents[Type]) => unknown) | undefined;
};

type ReactProps = Properties &
  Listeners<{ [Type in keyof ElementEvents]: `on${Type}` }> & {
    ref?:
      { current: FormloomElement | null } | { set(element: FormloomElement | null): void }["set"] | null | undefined;
  };

type VueProps = Properties &
  Partial<Pick<HTMLElement, "id" | "title" | "lang" | "dir" | "hidden" | "inert" | "slot">> &
  Listeners<{
    [Type in keyof ElementEvents]: Type extends `formloom-${infer Name}` ? `onFormloom${Capitalize<Name>}` : never;
  }>;

// These name none of React's or Vue's types, which an app may not have. React's common attributes are a `div`'s.
interface ReactTags {
  "formloom-form": ReactProps & (this extends { div: infer Common } ? Omit<Common, keyof ReactProps> : unknown);
}

interface VueTags {
  "formloom-form": new () => FormloomElement & { $props: VueProps };
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- Only these can be merged. */
declare global {
  interface HTMLElementTagNameMap {
    "formloom-form": FormloomElement;
  }
  interface GlobalEventHandlersEventMap extends ElementEvents {}
  // Unlike `declare module "react"`, this is no error where React is installed without its types.
  namespace React.JSX {
    interface IntrinsicElements extends ReactTags {}
  }
}

declare module "vue" {
  interface GlobalComponents extends VueTags {}
}
