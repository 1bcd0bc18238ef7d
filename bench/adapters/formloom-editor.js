// Formloom's editor, set up as for a config file.
import { editor } from "../../dist/esm/entries/editor.js";
import { create } from "../../dist/esm/entries/index.js";
import { byChange, mountWith } from "./listeners.js";

const createEditor = (schema) => create(schema, { editor: true, defaults: "none", extensions: [editor] });

export const mount = mountWith(createEditor, byChange);
