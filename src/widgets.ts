import { extension } from "./extension.js";
import { choiceTexts } from "./text/english-choices.js";
import { entryTexts } from "./text/english-entry.js";
import { choiceWidgets } from "./view/rich/choice-widgets.js";
import { entryWidgets } from "./view/rich/entry-widgets.js";
import { withHost } from "./view/rich/host.js";

/** The widgets beyond the standard ones, and `x-form.mask`. */
export const richWidgets = extension("richWidgets", {
  settings: ["mask"],
  texts: { en: { ...choiceTexts, ...entryTexts } },
  widgets: { ...choiceWidgets, ...entryWidgets },
  wrap: withHost,
  extendForm: (_, { mask, widget }) => (mask && !widget ? { widget: "masked" } : undefined),
});
