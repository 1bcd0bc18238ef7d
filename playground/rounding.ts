// JavaScript cannot hold every integer that JSON can, and ids of 64 bits are common in documents.
import type { ImportWarning, Json } from "formloom/all";
import { visit } from "jsonc-parser";
import { appendKey } from "../src/json/pointer.js";

/** A warning, in the shape of an importer's, for each integer in some JSON text that would be saved with other digits. */
export function roundingWarnings(text: string): ImportWarning[] {
  const warnings: ImportWarning[] = [];
  visit(text, {
    onLiteralValue(value: number, offset, length, line) {
      const written = text.slice(offset, offset + length);
      if (!/^-?\d{16,}$/.test(written) || written === value.toLocaleString("en", { useGrouping: false })) return;
      const message = `${written} has too many digits, and becomes ${value}. Put it in quotes to keep it.`;
      warnings.push({ place: `line ${line + 1}`, message });
    },
  });
  return warnings;
}

/** A warning for each integer in a file's data that the form may show with other digits than the text has. */
export function longIntegerWarnings(data: Json | undefined, place = ""): ImportWarning[] {
  if (typeof data === "object")
    return Object.entries(data ?? {}).flatMap(([key, inner]) => longIntegerWarnings(inner, appendKey(place, key)));
  if (!Number.isInteger(data) || Number.isSafeInteger(data)) return [];
  return [{ place, message: "may have too many digits for the form. The file keeps them: change it in the text." }];
}
