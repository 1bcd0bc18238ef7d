/**
 * Compiles a schema's pattern, or gives `undefined` if it is not one. JSON Schema asks for Unicode mode, but many real
 * schemas hold escapes such as `\_` that only the older mode allows.
 */
export function toRegExp(source: string): RegExp | undefined {
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(source, flags);
    } catch {
      // Not a pattern in this mode.
    }
  }
  return undefined;
}
