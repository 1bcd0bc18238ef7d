/** Whether a value is text of more than one line. */
export const hasLineBreak = (value: unknown): boolean => typeof value === "string" && /[\r\n]/.test(value);
