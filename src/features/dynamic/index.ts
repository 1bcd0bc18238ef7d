import type { BuiltInExtension } from "../../dom/extension.js";
import type { Widget } from "../../dom/widget.js";
import { dynamicSettings } from "./settings.js";
import { DynamicState } from "./state.js";

/** Stands in for the control of a field whose schema has not come yet. */
const unresolved: Widget = ({ element }) => ({ element: element("div") });

/** Options from the data or a function, generated and computed values, transforms, async checks and dynamic schemas. */
export const dynamicValues: BuiltInExtension = {
  settings: dynamicSettings,
  widgets: { unresolved },
  features: { dynamic: (model) => new DynamicState(model) },
};
