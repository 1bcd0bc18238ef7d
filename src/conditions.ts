import { extension } from "./extension.js";
import { conditionHooks } from "./model/conditions/hooks.js";

/** Conditions and rules in `x-form`, and texts with languages, conditional parts and placeholders. */
export const conditions = extension(conditionHooks);
