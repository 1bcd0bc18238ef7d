import type { Json } from "../json/value.js";
import type { Messages } from "../text/wording.js";
import type { Checker } from "./conditions/checker.js";
import type { Field } from "./field.js";
import type { Model } from "./model.js";
import type { Context } from "./paths.js";
import type { Compiler } from "../schema/compile.js";
import type { Fault } from "../schema/schema.js";
import type { ModelOptions } from "./options.js";
import type { Option, Text, XForm } from "./x-form.js";

/** A page of a form that has several. */
export interface Step {
  id: string;
  title: string;
}

/** Where an optional part of the library joins the model. */
export interface ModelHooks {
  /** The `x-form` settings that it adds. */
  settings?: string[];
  /** Its texts, by language. */
  texts?: Record<string, Messages>;
  /** Looks for mistakes in the whole form, when it is created. */
  check?(compiler: Compiler, options: ModelOptions, extensions: ModelHooks[], widgets: object): void;
  refineOptions?(field: Field, listed: Option[] | undefined): Option[] | undefined;
  /** True where an empty value such as `{}` or `false` would be no answer, and so is neither filled in nor offered. */
  needsAnswer?(field: Field): true | undefined;
  isHidden?(field: Field): boolean;
  isDisabled?(field: Field): boolean;
  isRequired?(field: Field): boolean;
  /** Finishes a text. `escape` is applied to each answer that goes into it. */
  text?(text: Text | undefined, field: Field, escape?: (answer: string) => string): string;
  /** Faults in place of those that the schema finds. */
  verdict?(field: Field): Fault[] | undefined;
  /** Faults that the schema knows nothing of. */
  faults?(field: Field): Fault[] | undefined;
  /** Throws if a setting of its own is wrong. True if it has dealt with this one. */
  checkSetting?(key: string, value: Json, place: string, checker: Checker): boolean;
  /** Called for each new field. */
  adopt?(field: Field): void;
  /** Settings to lay over those so far. */
  extendForm?(field: Field, form: XForm): XForm | undefined;
  /** Called when the data rules have nothing left to do. True if it has done something that they should see. */
  catchUp?(model: Model): true | undefined;
  /** The value for a new field, in place of its `default`. */
  startValue?(field: Field): Json | undefined;
  /** The text for a placeholder that is more than a path. */
  placeholder?(inner: string, context: Context): string | undefined;
  /** The fields below one, where their order is not the schema's. */
  arrange?(field: Field): Field[] | undefined;
  /** Faults that make all others moot for now, such as an answer being awaited. */
  holdups?(field: Field): readonly Fault[] | undefined;
  waitFor?(field: Field, work: Promise<unknown>, isBackground?: boolean): void;
  settled?(model: Model): Promise<void>;
  /** Called each time that the page has been brought up to date. */
  shown?(model: Model): void;
  /** Called when the form is destroyed, whether or not it was ever drawn. */
  destroyed?(model: Model): void;
  steps?(model: Model): Step[];
}
