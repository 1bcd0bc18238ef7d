import { extension } from "./extension.js";
import { decoratorHooks } from "./view/decorate.js";

/** The option `decorate`. */
export const decorators = extension(decoratorHooks);
