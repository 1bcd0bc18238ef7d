import { conditions } from "./conditions.js";
import { extension } from "./extension.js";
import { choiceTexts } from "./text/english-choices.js";
import { entryTexts } from "./text/english-entry.js";
import { choiceWidgets } from "./view/rich/choice-widgets.js";
import { entryWidgets } from "./view/rich/entry-widgets.js";
import { withHost } from "./view/rich/host.js";
import { drawGuardedRemove } from "./view/rich/keep-minimum.js";
import { optionGroups } from "./view/rich/option-groups.js";
import { undoByKeys } from "./view/rich/undo-keys.js";
import { waiting } from "./view/waiting.js";

/** The widgets beyond the standard ones, `x-form.mask`, and undo by keyboard. */
export const richWidgets = extension(
  {
    settings: ["mask"],
    texts: { en: { ...choiceTexts, ...entryTexts } },
    widgets: { ...optionGroups, ...choiceWidgets, ...entryWidgets },
    wrap: withHost,
    drawRemove: drawGuardedRemove,
    mounted: undoByKeys,
    needsAnswer: ({ shape }) => /^(file|upload)$/.test(`${shape.form.widget}`) || undefined,
    extendForm: (_, { mask, widget }) => (mask && !widget ? { widget: "masked" } : undefined),
  },
  conditions,
  [waiting],
);
