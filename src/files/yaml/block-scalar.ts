// Strings in the `|` and `>` styles.
import { leadingSpace, LINE_BREAK } from "../lines.js";
import { needsEscape } from "./scalars.js";
import type { BlockScalar } from "./tree.js";

const FOLD_WIDTH = 80;

/** The indicators that a block scalar's text starts with, such as `|-`. */
export const headerOf = (written: string): string => /^[|>][-+\d]*/.exec(written)![0];

const bodyOf = (written: string) => written.split(LINE_BREAK).slice(1);

export function measureBlockScalar(written: string, column: number): BlockScalar {
  const header = headerOf(written);
  const stated = /\d/.exec(header)?.[0];
  const first = bodyOf(written).find((line) => /[^ ]/.test(line));
  const indent = stated ? Math.max(0, column) + +stated : (first?.search(/[^ ]/) ?? column + 1);
  return { indent, keepsBlanks: header.includes("+"), column };
}

/** Lines of nothing but space are read differently by different parsers at either end of a block. */
export function fitsBlock(value: string): boolean {
  const lines = value.split("\n").filter(Boolean);
  return !!lines[0]?.trim() && !!lines.at(-1)!.trim() && !lines.some((line) => needsEscape(line.replaceAll("\t", "")));
}

const canFold = (line: string) => !!line && !leadingSpace(line);

function wrap(paragraph: string, width: number): string[] {
  const lines: string[] = [];
  // Only a single space between words reads back from a line break.
  for (const word of paragraph.split(/(?<=\S) (?=\S)/))
    if (lines.length && lines.at(-1)!.length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  return lines;
}

/** Lines in the `>` style. A paragraph that was there before is broken where it was. */
function fold(lines: string[], oldLines: string[]): string[] {
  const paragraphs: string[][] = [[]];
  for (const line of oldLines)
    if (canFold(line)) paragraphs.at(-1)!.push(line);
    else paragraphs.push([]);
  const known = new Map(paragraphs.map((paragraph) => [paragraph.join(" "), paragraph]));
  const width = oldLines.reduce((widest, line) => Math.max(widest, line.length), FOLD_WIDTH);
  let previous = "";
  return lines.flatMap((line) => {
    const spacer = canFold(previous) && canFold(line) ? [""] : [];
    previous = line || previous;
    return canFold(line) ? [...spacer, ...(known.get(line) ?? wrap(line, width))] : [line];
  });
}

/** `old` is the text of the block scalar that this one replaces, with the column of its lines. */
export function printBlockScalar(
  value: string,
  column: number,
  indent: number,
  old?: { text: string; indent: number },
) {
  const oldHeader = old ? headerOf(old.text) : "|";
  const lines = value.replace(/\n$/, "").split("\n");
  const chomping = !value.endsWith("\n") ? "-" : value.endsWith("\n\n") || oldHeader.includes("+") ? "+" : "";
  const stated = /^\n*[ \t]/.test(value) || (/\d/.test(oldHeader) && column >= 0) ? indent - Math.max(0, column) : "";
  const body =
    oldHeader[0] === ">"
      ? fold(
          lines,
          bodyOf(old!.text).map((line) => line.slice(old!.indent)),
        )
      : lines;
  return {
    header: oldHeader[0]! + stated + chomping,
    lines: body.map((line) => line && " ".repeat(indent) + line),
    scalar: { indent, keepsBlanks: chomping === "+", column } satisfies BlockScalar,
  };
}
