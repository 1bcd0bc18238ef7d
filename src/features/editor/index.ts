import type { BuiltInExtension } from "../../dom/extension.js";
import { Editor } from "./editor.js";
import { drawLine } from "./line.js";
import { drawShell } from "./shell.js";
import { editorTexts } from "./texts.js";

/** The option `editor`: a form as a tree of lines, with an outline, a search and a menu for each field. */
export const editor: BuiltInExtension = {
  messages: { en: editorTexts },
  options: ["editor"],
  page(page) {
    if (!page.options.editor) return {};
    const state = new Editor(page);
    return { drawField: (field) => (field.parent ? drawLine(field, state) : drawShell(state)) };
  },
};
