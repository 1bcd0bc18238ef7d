// The only two ways to reach an extension. The core script can have none, so its build empties these functions, and
// the minifier then drops every call to them.

/** Whatever has extensions: a form, its model or its view. */
interface Extended<Hooks> {
  extensions: Hooks[];
}

/** The first answer that an extension gives. */
export function ask<Hooks, T>(
  { extensions }: Extended<Hooks>,
  question: (hooks: Hooks) => T | undefined,
): T | undefined {
  for (const hooks of extensions) {
    const answer = question(hooks);
    if (answer !== undefined) return answer;
  }
}

/** Lets each extension have its turn. */
export function tell<Hooks>({ extensions }: Extended<Hooks>, visit: (hooks: Hooks) => void): void {
  extensions.forEach(visit);
}
