import type { Widget } from "../dom/widget.js";

/**
 * The widgets that `standard.ts` or `rich.ts` exports, by name. In the CommonJS build, `import * as` also gives a
 * `default`, which is no widget.
 */
export const widgetTable = (exported: Record<string, Widget>): Record<string, Widget> =>
  Object.fromEntries(Object.entries(exported).filter(([name]) => name !== "default"));
