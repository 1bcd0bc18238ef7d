import type { Form, FormOptions, Json } from "../../library/types.js";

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
  /** The form inside, while there is one. It is replaced when the schema or the options change. */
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

declare global {
  interface HTMLElementTagNameMap {
    "formloom-form": FormloomElement;
  }
  interface GlobalEventHandlersEventMap {
    "formloom-change": CustomEvent<{ data: Json | undefined; path: string }>;
    "formloom-submit": CustomEvent<{ data: Json | undefined }>;
    "formloom-action": CustomEvent<{ data: Json | undefined; name: string }>;
    "formloom-error": CustomEvent<{ error: unknown }>;
  }
}
