import { widgets } from "../entries/index.js";
import type { Widget, WidgetField } from "../library/types.js";

/** The standard list, but with no row until one is added, whatever `minItems` says. Both originals start so. */
export const bareList: Widget = /* @__PURE__ */ Object.assign((field: WidgetField) => widgets.list!(field), {
  isGroup: true,
});
