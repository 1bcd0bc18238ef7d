// `writeOnly` only means "not sent back", and generators put it on any input. But a form hides what is typed into it.

/** How the name of a secret ends. The short words must stand alone, or "compass" would be one. */
const ENDINGS = [
  /\b(?:pass|pwd|pin|otp|cvv|cvc|ssn|key)s?$/,
  /(?:password|passwd|passphrase|passcode|secret|token|credential|apikey)s?$/,
  /(?:security|access|recovery|verification|pin) code$|card number$|connection string$/,
];

/** Words that may follow such an ending, as in `passwordConfirmation`. */
const QUALIFIER = / (?:confirm|confirmation|repeat|again|hash|value|new|old|\d+)$/;

/** Whether a key, such as `newPassword` or `api_key`, is the name of a secret. `tokenType` is not. */
export function namesSecret(key: string): boolean {
  const words = key.replace(/([a-z])([A-Z\d])/g, "$1 $2").replace(/[^a-z\d]+/gi, " ");
  const name = words.trim().toLowerCase().replace(QUALIFIER, "");
  return ENDINGS.some((ending) => ending.test(name));
}
