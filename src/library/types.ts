// The public types.
import type { Extension } from "../dom/extension.js";
import type { PageOptions } from "../dom/options.js";
import type { AjvInstance } from "../features/validators/index.js";
import type { Field, Step } from "../form/api.js";
import type { FormError } from "../form/errors/messages.js";
import type { Edit } from "../form/listeners.js";
import type { ModelOptions } from "../form/options.js";
import type { PatchOperation } from "../form/state/journal.js";
import type { Json } from "../json/value.js";
import type { FormState } from "./state.js";
import type { DataOf, Given, PartialData, Unfinished, UnlessSchema } from "./data-types.js";
import type { CheckedPath, Offered, ValueAt } from "./paths.js";

export type { Extension, LayoutNodeType, LayoutPage } from "../dom/extension.js";
export type { Theme } from "../dom/options.js";
export type { FramePlan, Widget, WidgetField, WidgetView } from "../dom/widget.js";
export type {
  BranchPicker,
  Field,
  FieldRole,
  FormContext,
  SpecialValue,
  WidgetHost,
  WidgetTraits,
} from "../form/api.js";
export type { FormError } from "../form/errors/messages.js";
export type { Journey, Layout, LayoutPart, Step } from "../form/layout-api.js";
export type { Edit } from "../form/listeners.js";
export type { FunctionContext, Warning } from "../form/options.js";
export type { PatchOperation } from "../form/state/journal.js";
export type * from "../form/x-form.js";
export type { Limits } from "../json/copy.js";
export type { Json, JsonObject, JsonType } from "../json/value.js";
export type { SchemaOptions } from "../schema/compile.js";
export type { Draft } from "../schema/drafts.js";
export type { LoadOptions } from "../schema/load-files.js";
export type { Message, Messages } from "../text/wording.js";
export type { DataOf, PartialData } from "./data-types.js";
export type { CheckedPath, PathOf, ValueAt } from "./paths.js";
export type { FormState } from "./state.js";
export type { ValidationResult } from "./validate.js";

/** `Data` is the type of the form's data, which `validate` gets unfinished. */
export interface FormOptions<Data = Json> extends ModelOptions<PartialData<Data>>, PageOptions {
  /** The optional parts that this form uses. `formloom/all` and formloom.all.min.js add every one by themselves. */
  extensions?: readonly (Extension | readonly Extension[])[];
  /** Your own Ajv 8 instance, to give the verdict in place of the built-in validator. */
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

/** `create`, which also takes the app's own type for the data, as in `create<User>(schema)`. */
export interface CreateTyped {
  <Data = never>(schema: UnlessSchema<Data>, options?: FormOptions<NoInfer<Given<Data>>>): TypedForm<Given<Data>>;
  <const Schema>(schema: Schema, options?: FormOptions): Form<DataOf<Schema>>;
  // Data that looks like a schema is told by the argument, which does not have its type.
  <Data>(schema: unknown, options?: FormOptions): TypedForm<Data>;
  // Repeated because `ReturnType` and the like read the last signature.
  <const Schema>(schema: Schema, options?: FormOptions): Form<DataOf<Schema>>;
}

/**
 * What a form holds at any moment. One that may be a single scalar may hold nothing. `Form` takes this as a second
 * parameter, which nobody has to write, so that a typed form can be used as a plain `Form`.
 */
type Current<Data> = PartialData<Data> | (Data extends object ? never : undefined);

/** Only what is submitted is known to be valid, and so complete. */
export interface FormEvents<Data = Json, SoFar = Current<Data>> {
  /** After each edit, `setValue`, undo, redo and reset. `path` is the place of the edit. */
  change(data: SoFar, path: string): void;
  /** At the same times as `change`, with only what changed. It copies no other data. */
  edit(edit: Edit): void;
  /** When a person submits valid data. Until a returned promise settles, the form is busy and cannot be sent again. */
  submit(data: Data | (SoFar & undefined)): unknown;
  /** When a person presses a `button` of a layout, and after `submit` if it submits. */
  action(name: string, data: SoFar): void;
  /** When another step comes into view. */
  step(step: Step): void;
}

/** A form. Everything but `render` and `focus` works without a page. Paths are RFC 6901 pointers into the data. */
export interface Form<Data = Json, SoFar = Current<Data>> {
  /** Draws the form in place of the container's content, and starts over with `data`. Without data the form is new. */
  render(container: Element | ShadowRoot | string, data?: unknown): void;
  /** A fresh copy of the data. Undefined only for a form of one empty scalar. */
  getData(): SoFar;
  /** Replaces the data, and forgets history and shown errors. The controls stay, and so does focus. */
  setData(data: unknown): void;
  getValue<Path extends string>(path: Offered<Data, Path>): Json | undefined;
  /** Changes one value as an edit that can be undone. Undefined removes it. */
  setValue<Path extends string>(path: Offered<Data, Path>, value: unknown): void;
  /** The field at a path, or undefined if it is not on the form. `render` starts over with new fields. */
  field<Path extends string>(path: Offered<Data, Path>): Field | undefined;
  /** Whether the data is valid. It also shows the errors, and on a page moves focus to their summary. */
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
  /** The RFC 6902 operations that lead from the data that was loaded, or last marked clean, to the present. */
  getPatch(): PatchOperation[];
  /** Takes data as saved, by default the present data: it is what `isDirty`, `getPatch` and `reset` start from. */
  markClean(saved?: unknown): void;
  /** Goes on with another schema, and other options if they are given. Data, typed text, focus and dirtiness stay. */
  setSchema(schema: unknown, options?: FormOptions): void;
  /** A draft of all that a person has done, as JSON to store. It holds no password. */
  getState(): FormState;
  /** Goes on from a draft, with as much of it as the schema still fits. Throws a `FormloomError` if it is no draft. */
  setState(state: unknown): void;
  /** False if there was nothing to undo. */
  undo(): boolean;
  redo(): boolean;
  /** Returns the function that unsubscribes. */
  on<Type extends keyof FormEvents>(type: Type, listener: FormEvents<Data, SoFar>[Type]): () => void;
  /** The steps that apply now, in order, up to the first that ends the journey. Empty for a form without steps. */
  getSteps(): Step[];
  /** The step in view. Undefined for a form without steps. */
  getStep(): Step | undefined;
  /** Shows a step, by its id. False if it cannot be reached now. */
  setStep(id: string): boolean;
  /** Resolves once nothing is being waited for. */
  settled(): Promise<void>;
  /** Removes the form from the page, with its listeners. The data can still be read. */
  destroy(): void;
}

/** A form whose data's type the app has named. A literal path must be in that type, and a value must fit its path. */
export interface TypedForm<Data> extends Omit<Form<Data, Held<Data>>, "getValue" | "setValue" | "field"> {
  getValue<Path extends string>(path: CheckedPath<Data, Path>): ValueAt<Held<Data>, Path> | undefined;
  /** Changes one value as an edit that can be undone. Undefined removes it. */
  setValue<Path extends string>(path: CheckedPath<Data, Path>, value: Settable<ValueAt<Held<Data>, Path>>): void;
  /** The field at a path, or undefined if it is not on the form. `render` starts over with new fields. */
  field<Path extends string>(path: CheckedPath<Data, Path>): Field | undefined;
}

type Settable<Value> = Json extends Value ? unknown : Readonly<Value> | undefined;

type Held<Data> = Unfinished<Data, never> | (Data extends object ? never : undefined);
