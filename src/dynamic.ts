import { conditions } from "./conditions.js";
import { extension } from "./extension.js";
import { dynamicHooks } from "./model/dynamic/index.js";
import { isUnresolved } from "./model/dynamic/resolve.js";
import { dynamicTexts } from "./text/english-dynamic.js";
import { drawTaskState, withTransform } from "./view/dynamic.js";
import { waiting } from "./view/waiting.js";

/** Options from the data or a function, generated and computed values, transforms, async checks and dynamic schemas. */
export const dynamicValues = extension(
  {
    ...dynamicHooks,
    texts: { en: dynamicTexts },
    widgetFor: (field) => (isUnresolved(field) ? ({ element }) => ({ element: element("div") }) : undefined),
    drawAfter: drawTaskState,
    wrap: withTransform,
  },
  conditions,
  [waiting],
);
