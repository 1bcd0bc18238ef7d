// JavaScript cannot hold every integer that JSON can, and ids of 64 bits are common in documents.
import type { ImportWarning } from "formloom/all";
import { visit } from "jsonc-parser";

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
