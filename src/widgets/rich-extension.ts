import type { BuiltInExtension } from "../dom/extension.js";
import { tableOf } from "../json/value.js";
import * as rich from "./rich.js";
import { noteList } from "./shared/titled-rows.js";

/** The widgets beyond the standard ones, and `x-form.mask`. */
export const richWidgets: BuiltInExtension = {
  widgets: tableOf(rich),
  settings: { mask: { widget: "masked" } },
  // Another extension may answer either hook first.
  page: () => ({ drawField: noteList, widgetFor: noteList }),
};
