// The original's message keys, and how a page's replacements reach the form.
import type { Messages } from "../../library/types.js";
import type { Library } from "./types.js";

/** What `messages` starts as. While one is unchanged the form uses its own wording, which names the field. */
export const DEFAULT_MESSAGES: Readonly<Record<string, string>> = {
  validationError: "There is a problem",
  required: "This field is required",
  invalidValue: "This value cannot be read",
  addpropNameExistent: "This name is already in use",
  addpropNameRequired: "Enter a name",
  uniqueItems: "Each item must be different",
  addItem: "Add item",
  true: "True",
  false: "False",
  minItems: "Give at least {0} items",
  maxItems: "Give at most {0} items",
  pattern: "Must match {0}",
  minLength: "Must be at least {0} characters",
  maxLength: "Must be at most {0} characters",
  multipleOf: "Must be a multiple of {0}",
  minimum: "Must be {0} or more",
  exclusiveMinimum: "Must be more than {0}",
  maximum: "Must be {0} or less",
  exclusiveMaximum: "Must be less than {0}",
  minProperties: "Fill in at least {0} properties",
  maxProperties: "Fill in at most {0} properties",
};

/** Formloom's keys that go by another name in the original. */
const RENAMED: Record<string, string> = {
  summary: "validationError",
  requiredChoice: "required",
  type: "invalidValue",
  duplicateKey: "addpropNameExistent",
  emptyKey: "addpropNameRequired",
};

/** The option `messages`, which reads the page's texts each time that one is needed. */
export function liveMessages(library: Library): Messages {
  const read = (key: string) => {
    const name = RENAMED[key] ?? key;
    const isOursAlone = ["true", "false", "invalidValue"].includes(key);
    const text = library.messages[name] ?? DEFAULT_MESSAGES[name];
    if (text === DEFAULT_MESSAGES[name] && !isOursAlone) return undefined;
    // Plural forms, which only a page that was written for Formloom has.
    if (typeof text !== "string") return text;
    // The language files are written in Markdown, and errors are plain text.
    return text.replace(/\*\*|`/g, "").replaceAll("{0}", key === "pattern" ? "{pattern}" : "{limit}");
  };
  const messages: Messages = {};
  for (const key of Object.keys({ ...DEFAULT_MESSAGES, ...RENAMED, ...library.messages }))
    Object.defineProperty(messages, key, { enumerable: true, get: () => read(key) });
  return messages;
}
