// The labels that the shorthand makes from keys.
import { capitalised } from "../write.js";

/** `homeTown` is "Home town". A run of capitals stays together, so `userID` is "User ID". */
export function labelOf(key: string): string {
  const words = key.replace(/[A-Z]+(?![a-z])|[A-Z]/g, (run) => ` ${run[1] ? run : run.toLowerCase()}`).trim();
  return capitalised(words);
}

/** Plural endings and their singulars. The first that fits is taken. */
const ENDINGS: [RegExp, string][] = [
  [/\b(news|series|species)$|(ss|[^n]us|bonus|sis)$/i, "$&"],
  [/(p)eople$/i, "$1erson"],
  [/(child)ren$/i, "$1"],
  [/\b(m|wom)en$/i, "$1an"],
  [/\b(m)ice$/i, "$1ouse"],
  [/\b([ft]|g)ee(t|th|se)$/i, "$1oo$2"],
  [/(criteri|phenomen)a$/i, "$1on"],
  [/(ind|vert)ices$/i, "$1ex"],
  [/(matr|append)ices$/i, "$1ix"],
  [/(analy|diagno|the|cri)ses$/i, "$1sis"],
  [/(quiz)zes$/i, "$1"],
  [/\b(kni|wi|li)ves$/i, "$1fe"],
  [/(el|al|ol|lea|loa|thie|ar)ves$/i, "$1f"],
  [/(movie|cookie|calorie|\b[ptl]ie|cache|niche)s$/i, "$1"],
  [/ies$/i, "y"],
  [/(x|ch|sh|ss|zz|status|alias|\bbus|bonus|campus|virus|hero|potato|tomato|echo)es$/i, "$1"],
  [/(.)s$/i, "$1"],
];

/** The English singular of a label's last word. */
export function singular(label: string): string {
  const rule = ENDINGS.find(([ending]) => ending.test(label));
  return rule ? label.replace(...rule) : label;
}
