import type { SchemaOptions } from "../schema/compile.js";
import type { Messages } from "../text/wording.js";

/** The options that matter with or without a page. */
export interface ModelOptions extends SchemaOptions {
  /**
   * Where defaults are filled in. "new": in a form without data, and in what a person creates. "all": also wherever
   * loaded data lacks them. "none": nowhere. Default: "new".
   */
  defaults?: "new" | "all" | "none";
  /** A language tag for numbers, dates and plurals. Default: the `lang` around the container, else "en". */
  locale?: string;
  /** Replacements for built-in texts. */
  messages?: Messages;
}
