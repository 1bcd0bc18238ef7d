// The functions of `formloom/all`, which have every extension.
import { define } from "../adapters/element/define.js";
import type { Widget } from "../dom/widget.js";
import { dynamicValues } from "../features/dynamic/index.js";
import { editor } from "../features/editor/index.js";
import { layouts } from "../features/layouts/index.js";
import { french, german, spanish, welsh } from "../locales/index.js";
import { richWidgets } from "../widgets/rich-extension.js";
import { standardWidgets } from "../widgets/standard-table.js";
import type { AskTyped } from "./ask-types.js";
import { ask as askWith, type AskOptions, type GivenValues } from "./ask.js";
import { create as createWith, withExtensions } from "./create.js";
import type { CreateTyped, FormOptions } from "./types.js";

const EVERY_EXTENSION = [layouts, editor, dynamicValues, richWidgets, german, french, spanish, welsh];

/** Makes a form from a schema, with every extension. */
export const create = ((schema: unknown, options?: FormOptions) =>
  createWith(schema, withExtensions(EVERY_EXTENSION, options))) as CreateTyped;

/** Asks only for what the given values lack, with every extension. */
export const ask = ((schema: unknown, given?: GivenValues, options?: AskOptions) =>
  askWith(schema, given, withExtensions(EVERY_EXTENSION, options))) as AskTyped;

/** Registers `<formloom-form>` with every extension. formloom.all.min.js calls this by itself. */
export const defineElement = (name?: string): void => define(create, name);

/** Every built-in widget by name, to wrap or to register under another. */
export const widgets: Record<string, Widget> = { ...standardWidgets, ...richWidgets.widgets };
