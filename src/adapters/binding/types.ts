// The public types that the React and Vue bindings share.
import type {
  Edit,
  Field,
  FormEvents,
  FormOptions,
  Json,
  PartialData,
  ServerError,
  Step,
  TypedForm,
  ValueAt,
} from "../../library/types.js";

/** Anything at all, written so that a Standard Schema still tells the type of its data. */
type AnySchema<Data> =
  | { readonly "~standard": { readonly types?: { readonly input: Data } | undefined } }
  | NonNullable<unknown>
  | null
  | undefined;

/** Data to load. It may be unfinished, and is anything where its type is not known. */
type Given<Data> = NoInfer<Json extends Data ? unknown : Data | PartialData<Data>>;

/** The type of a field's value, once it has one. */
export type FieldValueAt<Data, Path extends string> = Exclude<ValueAt<PartialData<Data>, Path>, undefined>;

/** What `<Form>` and `useForm` both take. Any of it may be written inline. */
export interface FormSettings<Data = Json> {
  schema: AnySchema<Data>;
  // `Readonly` has it compared member by member, so that plain `FormOptions` fit too.
  options?: Readonly<FormOptions<NoInfer<Data>>>;
  /** The `create` of `formloom/all`, for every extension at once. Only the first one given counts. */
  create?: (schema: never, options?: FormOptions) => unknown;
  /** The data, if the app owns it. */
  value?: Data | NoInfer<PartialData<Data>>;
  /** The data to start with, if the form owns it. */
  defaultValue?: Given<Data>;
  /** A server's errors. They are shown when their content changes, and again if a submit ends with them. */
  errors?: readonly ServerError[] | null;
  onChange?: (...given: Parameters<FormEvents<Data>["change"]>) => void;
  /** As `onChange`, with only what changed. It copies no other data. */
  onEdit?: (edit: Edit) => void;
  /** Given valid data. Until a returned promise settles, the form is busy and cannot be sent again. */
  onSubmit?: FormEvents<Data>["submit"];
  onAction?: FormEvents<Data>["action"];
  onStep?: (step: Step) => void;
}

/** A form that is laid out by hand. */
export interface HandLaidForm<Data = Json> extends TypedForm<Data> {
  /** Waits for pending work and validates. Then it calls `onSubmit`, or focuses the first invalid control. */
  handleSubmit(event?: { preventDefault(): void }): Promise<void>;
}

/** The attributes of a control that are spelt the same in every framework. */
export interface CommonInputProps {
  id: string;
  /** The text as typed, or the `text` of the chosen option. */
  value: string;
  /** Only for a checkbox. */
  checked?: boolean;
  type?: "text" | "password" | "url" | "date" | "checkbox";
  placeholder?: string;
  disabled: boolean;
  "aria-labelledby"?: string;
  "aria-describedby"?: string;
  "aria-invalid"?: true;
  "aria-required"?: true;
  onBlur(): void;
}

export type InputMode = "text" | "numeric" | "decimal" | "email";

export interface InputProps extends CommonInputProps {
  inputMode?: InputMode;
  readOnly?: boolean;
  autoComplete?: string;
  /** Takes an event, or a plain value. */
  onChange(eventOrValue: unknown): void;
}

export interface FieldOption {
  value: Json;
  /** Stands for the value in an `<option>`. */
  text: string;
  label: string;
  hint?: string;
  disabled?: boolean;
  selected: boolean;
}

export interface FieldRow {
  /** Stays with the row when it moves. */
  key: number;
  path: string;
  canRemove: boolean;
  remove(): void;
  move(index: number): void;
}

/** One field as it is now, whatever the framework. */
export interface FieldState<Value = Json> {
  path: string;
  /** False while the field does not apply. Draw nothing then. */
  visible: boolean;
  label: string;
  /** Plain text, or "". */
  hint: string;
  /** The message that is on show, or "". */
  error: string;
  required: boolean;
  disabled: boolean;
  readOnly: boolean;
  value: Value | undefined;
  /** Undefined clears it. */
  setValue(value: Value | undefined): void;
  /** The values to choose from. For a list, those of its items. */
  options: FieldOption[];
  rows: FieldRow[];
  canAdd: boolean;
  /** Appends a row to a list. */
  add(value?: Json): void;
  hintProps: { id: string };
  errorProps: { id: string };
  /** The whole field API, while the field is visible. */
  api: Field | undefined;
}

/** The form as a whole, as it is now. */
export interface FormStatus {
  isDirty: boolean;
  /** Whether an async `onSubmit` is at work. */
  sending: boolean;
  /** Whether the last `onSubmit` threw or rejected. */
  failed: boolean;
  /** What the last validation found, each until it is mended. */
  summary: { path: string; message: string }[];
  step: Step | undefined;
}
