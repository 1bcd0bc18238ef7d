/** One UTF-16 unit as the escape that JSON and YAML's double quotes share. */
export const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
