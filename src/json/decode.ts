// Text from the bytes of a JSON file.
import { FormloomError } from "./error.js";

/** The encoding that a byte-order mark declares, or that the zero bytes around the first character give away. */
export function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe && third === 0 && fourth === 0) || (first === 0 && second === 0))
    return "UTF-32";
  if ((first === 0xff && second === 0xfe) || second === 0) return "UTF-16LE";
  return (first === 0xfe && second === 0xff) || first === 0 ? "UTF-16BE" : "UTF-8";
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Any other encoding throws. */
export function decode(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // A legacy code page could only be guessed at, and a wrong guess would change the text silently.
    throw new FormloomError(`is not readable as ${encoding}: save it as UTF-8`, name);
  }
}
