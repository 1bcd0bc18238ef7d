import type { Json } from "../json/value.js";
import type { Messages } from "../text/wording.js";
import type { Checker } from "./check-form.js";
import type { Field } from "./field.js";
import type { Model } from "./model.js";
import type { Context } from "./paths.js";
import type { XForm } from "./x-form.js";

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
  /** Throws if a setting of its own is wrong. True if it has dealt with this one. */
  checkSetting?(key: string, value: Json, place: string, checker: Checker): boolean;
  /** Called for each new field. */
  adopt?(field: Field): void;
  /** Settings to lay over those so far. */
  extendForm?(field: Field, form: XForm): XForm | undefined;
  /** Called when the data rules have nothing left to do. True if it has done something that they should see. */
  catchUp?(model: Model): boolean;
  /** The value for a new field, in place of its `default`. */
  startValue?(field: Field): Json | undefined;
  /** The text for a placeholder that is more than a path. */
  placeholder?(inner: string, context: Context): string | undefined;
  /** The fields below one, where their order is not the schema's. */
  arrange?(field: Field): Field[] | undefined;
  steps?(model: Model): Step[];
}

/** The first answer that an extension gives. */
export const ask = <Hooks, T>(extensions: Hooks[], question: (hooks: Hooks) => T | undefined): T | undefined =>
  extensions.map(question).find((answer) => answer !== undefined);
