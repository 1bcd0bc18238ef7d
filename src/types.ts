// The public types.
import type { DataOf, PartialData } from "./data-types.js";
import type { Json } from "./json/value.js";
import type { FormError } from "./model/errors.js";
import type { Step } from "./model/extension.js";
import type { ModelOptions } from "./model/options.js";
import type { AjvInstance } from "./model/verdict/ajv.js";
import type { ViewOptions } from "./view/options.js";

export type { DataOf, PartialData } from "./data-types.js";
export type { Limits } from "./json/copy.js";
export type { Json, JsonObject, JsonType } from "./json/value.js";
export type { Step } from "./model/extension.js";
export type { FunctionContext } from "./model/options.js";
export type { FormError } from "./model/errors.js";
export type * from "./model/x-form.js";
export type { SchemaOptions } from "./schema/compile.js";
export type { Draft } from "./schema/drafts.js";
export type { LoadOptions } from "./schema/load-files.js";
export type { Message, Messages } from "./text/wording.js";
export type { ValidationResult } from "./validate.js";
export type { Theme } from "./view/options.js";
export type { Widget, WidgetField, WidgetHost, WidgetView } from "./dom/widget.js";

/** An optional part of the library. What is inside is not public. */
export type Extension = readonly unknown[];

export interface FormOptions extends ModelOptions, ViewOptions {
  /** The optional parts that this form uses. `formloom/all` and formloom.all.min.js add every one by themselves. */
  extensions?: readonly Extension[];
  /** Your own Ajv 8 instance, to give the verdict in place of the built-in validator. Not in the core script. */
  ajv?: AjvInstance;
}

/** An error that a server found. */
export interface ServerError {
  /** A pointer into the data. Without one, or with one that has no field, the error goes to the nearest field above. */
  path?: string;
  message: string;
  keyword?: string;
}

/** The signature of `create`, which reads the type of the data from the type of the schema. */
export type Create = <const Schema>(schema: Schema, options?: FormOptions) => Form<DataOf<Schema>>;

/**
 * What a form holds at any moment. One that may be a single scalar may hold nothing. `Form` takes this as a second
 * parameter, which nobody has to write, so that a typed form can be used as a plain `Form`.
 */
type Current<Data> = PartialData<Data> | (Data extends object ? never : undefined);

/** Only what is submitted is known to be valid, and so complete. */
export interface FormEvents<Data = Json, SoFar = Current<Data>> {
  /** After each edit, `setValue`, undo, redo and reset. `path` is the place of the edit. */
  change(data: SoFar, path: string): void;
  /** When a person submits valid data. A form with steps waits for a returned promise before it confirms. */
  submit(data: Data | (SoFar & undefined)): unknown;
  /** When a person presses a `button` of a layout, and after `submit` if it submits. Needs `layouts`. */
  action(name: string, data: SoFar): void;
}

/** A form. Everything but `render` and `focus` works without a page. Paths are RFC 6901 pointers into the data. */
export interface Form<Data = Json, SoFar = Current<Data>> {
  /** Draws the form in place of the container's content, and starts over with `data`. Without data the form is new. */
  render(container: Element | ShadowRoot | string, data?: unknown): void;
  /** A fresh copy of the data. Undefined only for a form of one empty scalar. */
  getData(): SoFar;
  /** Replaces the data, and forgets history and shown errors. The controls stay, and so does focus. */
  setData(data: unknown): void;
  getValue(path: string): Json | undefined;
  /** Changes one value as an edit that can be undone. Undefined removes it. */
  setValue(path: string, value: unknown): void;
  /** Whether the data is valid. On a page it also shows the errors, and moves focus to their summary. */
  validate(): boolean;
  /** Every error, shown or not, in the order of the fields. */
  getErrors(): FormError[];
  /** Shows a server's errors. Each stands until its field is edited or the form is submitted again. */
  setErrors(errors: readonly ServerError[]): void;
  /** Opens whatever hides a field and focuses it. False if the field does not apply. */
  focus(path: string): boolean;
  /** Returns to the data that was loaded. */
  reset(): void;
  /** Whether there is anything that `reset` would take away. */
  isDirty(): boolean;
  /** False if there was nothing to undo. */
  undo(): boolean;
  redo(): boolean;
  /** Returns the function that unsubscribes. */
  on<Type extends keyof FormEvents>(type: Type, listener: FormEvents<Data, SoFar>[Type]): () => void;
  /** The steps that apply now, in order, up to the first that ends the journey. Empty for a form without steps. */
  getSteps(): Step[];
  /** Resolves once nothing is being waited for. */
  settled(): Promise<void>;
  /** Removes the form from the page, with its listeners. The data can still be read. */
  destroy(): void;
}
