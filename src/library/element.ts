import { define } from "../adapters/element/define.js";
import { create } from "./create.js";

/** Registers `<formloom-form>`, or the same under another name. Does nothing on a server, or if the name is taken. */
export const defineElement = (name?: string): void => define(create, name);
