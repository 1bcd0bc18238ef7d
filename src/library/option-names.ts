import type { BuiltInExtension } from "../dom/extension.js";
import type { PrefillOptions } from "../features/prefill/prefill.js";
import type { Definition } from "../form/definition.js";
import type { LoadOptions } from "../schema/load-files.js";
import { suggest } from "../text/spelling.js";
import type { FormOptions } from "./types.js";

/** One object of options may serve `create`, `ask` and `load` alike. The type keeps this table complete. */
const KNOWN: Record<keyof (FormOptions & PrefillOptions & LoadOptions), true> = {
  ajv: true,
  assertFormats: true,
  bigInteger: true,
  decorate: true,
  defaults: true,
  draft: true,
  editor: true,
  empty: true,
  extensions: true,
  fetch: true,
  folders: true,
  read: true,
  formats: true,
  functions: true,
  headingLevel: true,
  hexadecimal: true,
  interactive: true,
  limits: true,
  locale: true,
  mark: true,
  messages: true,
  name: true,
  onInvalid: true,
  onWarning: true,
  readOnly: true,
  schemas: true,
  submitButton: true,
  theme: true,
  ui: true,
  validate: true,
  widgets: true,
};

export function warnOfUnknownOptions(definition: Definition, extensions: readonly BuiltInExtension[]): void {
  if ((definition.options as FormOptions).editor && !extensions.some(({ options }) => options?.includes("editor")))
    definition.warn("options.editor", "needs the extension of formloom/editor, or formloom.all.min.js. It is ignored");
  for (const name of Object.keys(definition.options)) {
    if (Object.hasOwn(KNOWN, name)) continue;
    const advice = suggest(name, Object.keys(KNOWN)) ?? "It is ignored";
    definition.warn(`options.${name}`, `unknown option "${name}". ${advice}`);
  }
}
