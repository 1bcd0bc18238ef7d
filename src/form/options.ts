import { FormloomError } from "../json/error.js";
import type { Json } from "../json/value.js";
import type { Condition, Path, XForm } from "./x-form.js";
import type { SchemaOptions } from "../schema/compile.js";
import type { Messages } from "../text/wording.js";

/** What one of the host's functions is given. It is called again when anything that it read from here changes. */
export interface FunctionContext {
  /** The field's value. */
  readonly value: Json | undefined;
  readonly path: string;
  /** All the data, read-only. Each read is current. */
  readonly data: Json | undefined;
  /** The value at a path, or the list of values if it has a `*`. */
  get(path: Path): Json | undefined;
  /** Whether a condition holds now. Its paths start beside the field. */
  holds(condition: Condition): boolean;
  /** What a widget passes when it calls the function. For an upload, `{ file, onProgress }`. */
  readonly input?: unknown;
  /** Aborted when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** Something that the author of a form probably did not mean. */
export interface Warning {
  /** Where it is: a schema location such as `#/properties/age/default`, or an option such as `options.ui["/age"]`. */
  place: string;
  message: string;
}

/** What the option `validate` finds. Nothing is as good as an empty list. */
type Objections = readonly { path?: string; message: string }[] | undefined;

/** The options that matter with or without a page. */
export interface ModelOptions<SoFar = Json> extends SchemaOptions {
  /**
   * Where defaults are filled in. "new": in a form without data, and in what a person creates. "all": also wherever
   * loaded data lacks them. "none": nowhere. Default: "new".
   */
  defaults?: "new" | "all" | "none";
  /** What clearing a loaded, optional value gives where the schema allows null. Default: "absent". */
  empty?: "absent" | "null";
  /**
   * Rules of your own, on top of the schema's. It gets a copy of the data after each change, complete or not. Each
   * `path` is a pointer into the data.
   */
  validate?(data: SoFar): Objections | PromiseLike<Objections>;
  /** A language tag for numbers, dates and plurals. Default: the `lang` around the container, else "en". */
  locale?: string;
  /** Replacements for built-in texts. */
  messages?: Messages;
  /** `x-form` objects to lay over the schema's own, by data pointer. `*` stands for any item or member. */
  ui?: Record<string, XForm>;
  /** The functions that `x-form` names. */
  functions?: Record<string, (context: FunctionContext) => unknown>;
  /** Lets nothing be edited. */
  readOnly?: boolean;
  /** Told once of each likely mistake of the author's. Default: `console.warn`. */
  onWarning?: (warning: Warning) => void;
}

/** Throws for a value that would otherwise be ignored, and so change what is sent. */
export function checkOptions({ empty = "absent", validate }: ModelOptions): void {
  if (empty !== "absent" && empty !== "null")
    throw new FormloomError('must be the text "absent" or "null"', "options.empty");
  if (validate !== undefined && typeof validate !== "function")
    throw new FormloomError("must be a function", "options.validate");
}
