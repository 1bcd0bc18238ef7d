/** Whether a JSON value is an object, and not a list or null. */
export const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** A value as indented JSON, or no text for no value. */
export const pretty = (value) => JSON.stringify(value, null, 2) ?? "";
