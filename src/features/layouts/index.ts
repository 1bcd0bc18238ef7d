import type { BuiltInExtension, LayoutNodeType } from "../../dom/extension.js";
import { tableOf } from "../../json/value.js";
import { drawLayout } from "./dom/parts.js";
import { answer, readOnlyWidget } from "./dom/read-only.js";
import { layoutSettings } from "./model/checks.js";
import { Layouts } from "./model/layouts.js";
import * as nodes from "./nodes/index.js";
import { layoutTexts } from "./texts.js";

/** `x-form.layout` with steps and summaries, and read-only forms as text. */
export const layouts: BuiltInExtension = {
  settings: layoutSettings,
  layoutNodes: tableOf<LayoutNodeType>(nodes),
  widgets: { answer },
  messages: { en: layoutTexts },
  features: { layouts: (model) => new Layouts(model) },
  page: () => ({ drawMembers: drawLayout, widgetFor: readOnlyWidget }),
};
