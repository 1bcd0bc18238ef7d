import type { Widget } from "../widget.js";
import { affix } from "./affix.js";
import { count } from "./count.js";
import { dateParts } from "./date-parts.js";
import { file } from "./file.js";
import { markdown } from "./markdown-editor.js";
import { masked } from "./masked.js";
import { output } from "./output.js";
import { phone } from "./phone.js";
import { upload } from "./upload.js";

/** The widgets for typed text, dates and files. */
export const entryWidgets: Record<string, Widget> = {
  masked,
  phone,
  affix,
  dateParts,
  count,
  markdown,
  file,
  upload,
  output,
};
