// The built-in texts in other languages.
import type { Extension } from "../library/types.js";
import { cy } from "./cy.js";
import { de } from "./de.js";
import { es } from "./es.js";
import { fr } from "./fr.js";

/** The built-in texts in German, for forms whose language is `de`. */
export const german: Extension = { messages: { de } };

/** The built-in texts in French, for forms whose language is `fr`. */
export const french: Extension = { messages: { fr } };

/** The built-in texts in Spanish, for forms whose language is `es`. */
export const spanish: Extension = { messages: { es } };

/** The built-in texts in Welsh, for forms whose language is `cy`. */
export const welsh: Extension = { messages: { cy } };
