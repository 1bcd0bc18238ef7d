// Formloom, from the global that dist/formloom.min.js defines.
import { byChange, byEdit, mountWith } from "./listeners.js";

export const mount = mountWith(Formloom.create, byChange);
export const mountWithEdit = mountWith(Formloom.create, byEdit);
