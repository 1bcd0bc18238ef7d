// Shorthand that the specs share.

export const TEXT = { type: "string" };

/** The schema of an object with these properties. */
export const object = (properties, more) => ({ type: "object", properties, ...more });

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

/** The picker of branches or types that belongs to a field. */
export const picker = (wrapper) => wrapper.locator("[data-action=branch]").first();

/** The options of a select that a person can choose. */
export const choices = (select) => select.locator("option:not([value='']):enabled");
