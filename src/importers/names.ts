import { FormloomError } from "../json/error.js";
import { distance } from "../text/spelling.js";

const MOST_LISTED = 5;
/** Comparing two names takes the product of their lengths. */
const MOST_COMPARED = 200;

/** The error for a name that a document lacks. It lists the nearest that it has, first those that contain the name. */
export function unknownName(what: string, name: string, known: string[]): FormloomError {
  const plain = (text: string) => text.slice(0, MOST_COMPARED).toLowerCase();
  const nearest = known
    .map((other) => ({
      other,
      isApart: !plain(other).includes(plain(name)),
      away: distance(plain(name), plain(other)),
    }))
    .sort((a, b) => Number(a.isApart) - Number(b.isApart) || a.away - b.away)
    .slice(0, MOST_LISTED)
    .map(({ other }) => `"${other}"`);
  const advice = nearest.length ? `Nearest: ${nearest.join(", ")}` : "The document has none";
  return new FormloomError(`unknown ${what} "${name}". ${advice}`, `choice.${what}`);
}
