import type { BuiltInExtension } from "../dom/extension.js";
import { tableOf } from "../json/value.js";
import * as rich from "./rich.js";

/** The widgets beyond the standard ones, and `x-form.mask`. */
export const richWidgets: BuiltInExtension = {
  widgets: tableOf(rich),
  settings: { mask: { widget: "masked" } },
};
