// Formloom with its further widgets, of which the table is one.
import { create } from "../../dist/esm/entries/index.js";
import { richWidgets } from "../../dist/esm/entries/widgets.js";
import { byChange, byEdit, mountWith } from "./listeners.js";

const createRich = (schema) => create(schema, { extensions: [richWidgets] });

export const mount = mountWith(createRich, byChange);
export const mountWithEdit = mountWith(createRich, byEdit);
