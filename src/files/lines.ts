// Lines of a text whose line ends may be LF, CRLF, CR or a mix.
import { commonest } from "./tree.js";

export const LINE_BREAK = /\r\n|\r|\n/;

export const hasBreak = (text: string): boolean => LINE_BREAK.test(text);

const isBreak = (character: string | undefined) => character === "\n" || character === "\r";

export const isLineStart = (text: string, offset: number): boolean => offset === 0 || isBreak(text[offset - 1]);

export function lineStart(text: string, offset: number): number {
  while (!isLineStart(text, offset)) offset--;
  return offset;
}

/** Where the line ends, before its line break. */
export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !isBreak(text[offset])) offset++;
  return offset;
}

export function nextLine(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.startsWith("\r\n", end) ? 2 : 1));
}

/** The lines with their line breaks. */
export const splitLines = (text: string): string[] => text.match(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g) ?? [];

export const leadingSpace = (line: string): string => /^[ \t]*/.exec(line)![0];

/** The indentation of the line that an offset is in. */
export const indentAt = (text: string, offset: number): string =>
  leadingSpace(text.slice(lineStart(text, offset), offset));

export const usualBreak = (text: string): string => commonest(text.match(/\r\n|\r|\n/g) ?? []) ?? "\n";
