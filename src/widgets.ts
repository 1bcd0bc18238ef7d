import { conditions } from "./conditions.js";
import { extension } from "./extension.js";
import type { Messages } from "./text/wording.js";
import { drawGuardedRemove } from "./view/rich/keep-minimum.js";
import { undoByKeys } from "./view/rich/undo-keys.js";
import { waiting } from "./view/waiting.js";
import * as rich from "./widgets/rich.js";
import { widgetTable } from "./widgets/table.js";

const widgets = widgetTable(rich);
const texts: Messages = Object.assign({}, ...Object.values(widgets).map((widget) => widget.texts));

/** The widgets beyond the standard ones, `x-form.mask`, and undo by keyboard. */
export const richWidgets = extension(
  {
    settings: ["mask"],
    texts: { en: texts },
    widgets,
    drawRemove: drawGuardedRemove,
    mounted: undoByKeys,
    needsAnswer: ({ shape }) => /^(file|upload)$/.test(`${shape.form.widget}`) || undefined,
    extendForm: (_, { mask, widget }) => (mask && !widget ? { widget: "masked" } : undefined),
  },
  conditions,
  [waiting],
);
