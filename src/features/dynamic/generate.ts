import { fromToday } from "../../json/today.js";
import type { Json } from "../../json/value.js";

const randomHex = (bytes: number) =>
  Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) => byte.toString(16).padStart(2, "0")).join("");

/** The values that `generate` can name without a function of the host's. */
export const generators: Record<string, () => Json> = {
  // `crypto.randomUUID` is missing from pages that are not served over HTTPS.
  uuid: () =>
    [
      randomHex(4),
      randomHex(2),
      `4${randomHex(2).slice(1)}`,
      `${"89ab"[parseInt(randomHex(1), 16) % 4]}${randomHex(2).slice(1)}`,
      randomHex(6),
    ].join("-"),
  id: () => `id${randomHex(4)}`,
  timestamp: () => Date.now(),
  now: () => new Date().toISOString(),
  today: () => fromToday(0),
};
