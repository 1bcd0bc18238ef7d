// Fitting typed text to a mask such as "(999) 999-9999".

/** One position for each character: a literal, or a test for what may fill the slot. */
export type Mask = readonly (string | RegExp)[];

/** Text that has been laid into a mask. */
interface Fitted {
  text: string;
  /** What fills the slots, without the literals. */
  bare: string;
  isComplete: boolean;
  caret: number;
}

const SLOTS = { 9: "[0-9]", a: "\\p{L}", "*": "." };
const SEPARATOR = /[\s\p{Cf}\p{Pd}().,/:]/u;
const isLiteral = (position: string | RegExp | undefined) => typeof position === "string";

/** `slots` adds slot characters, each with a regular expression for one character. */
export function parseMask(source: string, slots: Record<string, string> = {}): Mask {
  const patterns = new Map(Object.entries({ ...SLOTS, ...slots }));
  return (source.match(/\\?./gsu) ?? []).map((token) => {
    const pattern = patterns.get(token);
    return pattern === undefined ? token.replace(/^\\(?=.)/s, "") : new RegExp(`^(?:${pattern})$`, "u");
  });
}

/** Puts the literals around a bare value, if all of it fits. */
export function fillMask(bare: string, mask: Mask): string | undefined {
  const rest = [...bare];
  let text = "";
  for (const [index, position] of mask.entries()) {
    if (rest.length === 0 && !mask.slice(index).every(isLiteral)) break;
    if (isLiteral(position)) text += position;
    else if (position.test(rest[0]!)) text += rest.shift();
    else return;
  }
  return rest.length > 0 ? undefined : text;
}

/**
 * Lays text into a mask, adding literals and dropping only separators. It gives nothing for text that would lose or
 * change its meaning. With `canFlow`, what follows the caret was laid out before and may move to other slots.
 */
export function fitMask(typed: string, mask: Mask, caret = typed.length, canFlow = false): Fitted | undefined {
  const characters = [...typed];
  const isExact = characters.every((character, index) => {
    const position = mask[index];
    return isLiteral(position) ? position === character : position?.test(character);
  });
  const fitted = { text: "", bare: "", isComplete: false, caret: 0 };
  let at = 0;
  let offset = 0;
  let isRegrouped = false;
  for (const original of characters) {
    // An input method may give full-width forms of digits and letters.
    const character = isExact ? original : original.replace(/[\uff01-\uff5e]/, (wide) => wide.normalize("NFKC"));
    const isFlowing = canFlow && offset >= caret;
    let next = at;
    while (isLiteral(mask[next]) && mask[next] !== character) next++;
    const position = mask[next];
    const isSeparator = SEPARATOR.test(character);
    const isMisplaced = !isExact && isSeparator && mask.includes(character);
    if (position && (isLiteral(position) || (!isMisplaced && position.test(character)))) {
      fitted.text += mask.slice(at, next).join("") + character;
      if (!isLiteral(position)) fitted.bare += character;
      at = next + 1;
    } else if (isSeparator || (isFlowing && mask.includes(character))) {
      isRegrouped ||= !isFlowing && at > 0 && next === at && !isLiteral(mask[at - 1]);
    } else return;
    offset += original.length;
    if (offset <= caret) fitted.caret = fitted.text.length;
  }
  fitted.isComplete = mask.slice(at).every(isLiteral);
  if (fitted.isComplete && fitted.bare) fitted.text += mask.slice(at).join("");
  // "1/2/2020" must not turn into "12/20/20".
  return isRegrouped && !fitted.isComplete ? undefined : fitted;
}

/** Fits text after one press of Backspace or Delete. A literal would only come back, so the deletion passes over it. */
export function fitDeletion(before: string, typed: string, mask: Mask, caret: number, isBack: boolean) {
  const head = [...typed.slice(0, caret)];
  const tail = [...typed.slice(caret)];
  for (;;) {
    const start = head.join("");
    const fitted = fitMask(start + tail.join(""), mask, start.length, true);
    if (fitted?.text !== before) return fitted;
    const passed = isBack ? head.pop() : tail.shift();
    if (passed === undefined) return fitted;
  }
}
