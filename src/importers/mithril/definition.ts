// The shapes of a mithril-ui-form definition, and what the parts of its importer share.
import type { Condition, FunctionContext, JsonObject, Widget, XForm } from "../../library/types.js";
import { Output } from "../output.js";

/** What mithril-ui-form takes beside the form. */
export interface MithrilOptions {
  /** Further objects in which conditions, placeholders and option paths look for a name. */
  context?: readonly object[];
  /** Shows only the fields from the section with this id to the next. */
  section?: string;
  disabled?: boolean;
  readonly?: boolean;
  /** Replacements for built-in texts, and `locales` and `dateTimeOptions` for dates that are only shown. */
  i18n?: { readonly [name: string]: unknown };
  /** The widget for each plugin type. It finds the field's definition in `settings.props`. */
  plugins?: { readonly [type: string]: Widget };
}

/** A field as its author wrote it. Real ones hold anything. */
export type Definition = { readonly [property: string]: unknown };

/** Stands for the type of a field whose `type` is a list of fields. */
export const GROUP = "[fields]";

/** One run of the importer. */
export class Job extends Output {
  constructor(readonly host: MithrilOptions) {
    super();
  }
}

/** An object in which a name can be looked up. */
export interface Scope {
  /** The start of a path into it from the object that holds the field, such as "../../". */
  prefix: string;
  /** The keys that have a field. */
  ids: ReadonlySet<string>;
  /** Those of them whose fields hold an answer, and never a list to take options from. */
  answers: ReadonlySet<string>;
}

/** A field where it stands. */
export interface Site {
  field: Definition;
  /** A pointer into the definition. */
  place: string;
  /** The object that holds it, then each one above. */
  scopes: readonly Scope[];
  /** When the group that it was written in is shown, if another group has the same id. */
  guard: Condition;
  isReadOnly: boolean;
  i18n: Definition;
  job: Job;
}

/** What a field's type comes to. */
export interface Control {
  keywords?: JsonObject;
  form: XForm;
  /** Turn the stored value into the widget's, and back. */
  from?(stored: unknown): unknown;
  to?(entered: unknown, context: FunctionContext): unknown;
  /** The field's `value`, in the type that the control stores. Undefined leaves it as it was written. */
  start?(value: unknown): unknown;
}
