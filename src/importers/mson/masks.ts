import { isString, toText, type JsonObject } from "../../json/value.js";
import { escapePattern } from "../write.js";
import { Unsupported, type Component } from "./component.js";
import { readRegExp, toPattern } from "./pattern.js";

/** A literal character, or the pattern of a slot. */
type Position = string | { pattern: string };

/** Slots need characters that no literal uses. */
const PRIVATE_USE = 0xe000;

/** Reads a mask that is a string, in which a dot is a slot for `anything`, or a list of positions. */
export function readMask(field: Component, key: string, anything: string, fallback?: string): Position[] | undefined {
  const mask = field.get(key) ?? fallback;
  if (!mask) return;
  return field.output.attempt(field.placeOf(key), "The mask", () => {
    if (isString(mask)) return [...mask].map((one) => (one === "." ? { pattern: anything } : one));
    if (!Array.isArray(mask)) throw new Unsupported("it must be text or a list");
    return mask
      .map(toText)
      .flatMap<Position>((one) => (/^\/.+\/[a-z]*$/.test(one) ? { pattern: toPattern(readRegExp(one)) } : [...one]));
  });
}

/** The pattern of a text that fills a mask. */
export const filledPattern = (mask: Position[]): string =>
  mask.map((one) => (isString(one) ? escapePattern(one) : `(?:${one.pattern})`)).join("");

/** The settings of a masked widget. */
export function maskSettings(field: Component, mask: Position[], props: JsonObject = {}): JsonObject {
  const symbols = new Map([
    [".", "*"],
    ["\\d", "9"],
  ]);
  const slots: JsonObject = {};
  const write = (position: Position) => {
    if (isString(position)) return position.replace(/[9a*\\]/, "\\$&");
    if (!symbols.has(position.pattern)) {
      const symbol = String.fromCharCode(PRIVATE_USE + symbols.size);
      symbols.set(position.pattern, symbol);
      // The widget reads patterns in Unicode mode, which refuses needless escapes.
      slots[symbol] = position.pattern.replace(/\\(.)/g, (escape, one) =>
        /[ !"#%&',:;<=>@_`~]/.test(one) ? one : escape,
      );
    }
    return symbols.get(position.pattern);
  };
  const settings = { mask: mask.map(write).join(""), props: Object.keys(slots)[0] ? { ...props, slots } : props };
  const written = field.text("unmask");
  const unmask = written && field.output.attempt(field.placeOf("unmask"), '"unmask"', () => readRegExp(written));
  if (!unmask) return settings;
  const strip = (text: string) => text.replace(unmask, "");
  if (!strip(mask.filter(isString).join(""))) return { ...settings, props: { ...settings.props, unmask: true } };
  const transform = field.output.transform(
    "unmask",
    ({ value }) => value,
    ({ value }) => strip(toText(value)),
  );
  return { ...settings, transform };
}
