// What a layout needs to know of `ask`. It stands apart so that neither brings the other into a bundle.
import type { Field } from "../field.js";
import type { Model } from "../model.js";

/** The given values of each model that `ask` made. */
export const intakes = new WeakMap<Model, { isAnswered(field: Field): boolean }>();

/** Whether given values leave nothing to ask at a field. */
export const isAnswered = (field: Field): boolean => !!intakes.get(field.model)?.isAnswered(field);
