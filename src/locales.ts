// The built-in texts in other languages.
import { extension } from "./extension.js";
import { cy } from "./locales/cy.js";
import { de } from "./locales/de.js";
import { es } from "./locales/es.js";
import { fr } from "./locales/fr.js";
import type { Extension } from "./types.js";

/** The built-in texts in German, for forms whose language is `de`. */
export const german: Extension = /* @__PURE__ */ extension({ texts: { de } });

/** The built-in texts in French, for forms whose language is `fr`. */
export const french: Extension = /* @__PURE__ */ extension({ texts: { fr } });

/** The built-in texts in Spanish, for forms whose language is `es`. */
export const spanish: Extension = /* @__PURE__ */ extension({ texts: { es } });

/** The built-in texts in Welsh, for forms whose language is `cy`. */
export const welsh: Extension = /* @__PURE__ */ extension({ texts: { cy } });
