// Reads the properties of a definition, which may hold anything.

/** A finite number, also where it was written as text. */
export function numberIn(value: unknown): number | undefined {
  const number = typeof value === "string" && value.trim() ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** A text, also where it was written as a number. */
export const stringIn = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? `${value}` : undefined;

/** Any value as text. A template literal throws for an object that has a member called `toString`. */
export function spelt(value: unknown): string {
  try {
    return String(value);
  } catch {
    return "?";
  }
}
