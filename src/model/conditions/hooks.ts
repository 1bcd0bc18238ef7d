import { REQUIRED } from "../../schema/schema.js";
import type { ModelHooks } from "../extension.js";
import { beside } from "../paths.js";
import { makingOptions } from "../quoting.js";
import { textOf } from "../texts.js";
import { Checker } from "./checker.js";
import { optionFaults, refineOptions } from "./options.js";
import { holdsAt } from "./evaluate.js";

export const conditionHooks: ModelHooks = {
  settings: ["show", "disabled", "required", "rules", "options"],
  refineOptions: (field, listed) => makingOptions(field, () => refineOptions(field, listed)),
  check: (...form) => new Checker(...form).checkAll(),
  isHidden: (field) => field.shape.form.show !== undefined && !holdsAt(field, field.shape.form.show),
  isDisabled: ({ lineage }) => lineage.some((field) => holdsAt(field, field.shape.form.disabled)),
  needsAnswer: (field) => (field.shape.form.required ? true : undefined),
  isRequired: (field) => holdsAt(field, field.shape.form.required),
  text: (text, field, escape) => textOf(text, beside(field), escape),
  faults(field) {
    const { shape } = field;
    const broken = shape.form.rules?.filter(({ when }) => holdsAt(field, when)) ?? [];
    const ruled = broken.map(({ message }) => ({ keyword: "rule", params: { message: shape.text(message) } }));
    // Unlike the schema's `required`, this one asks for an answer and not merely for a key.
    const isEmpty = field.value === "" || field.value === null || (field.contentType === "array" && !field.rows[0]);
    const missing = isEmpty && holdsAt(field, shape.form.required) ? [REQUIRED] : [];
    return [...missing, ...optionFaults(field), ...ruled];
  },
};
