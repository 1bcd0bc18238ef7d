import { FormloomError } from "../json/error.js";
import { LINE_BREAK } from "./lines.js";
import type { Source } from "./tree.js";

function positionOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(LINE_BREAK);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** An error in the shape of `parseJson`'s, with the line and column in the message and as properties. */
export function errorAt(source: Omit<Source, "limits">, offset: number, problem: string, detail: string) {
  const { line, column } = positionOf(source.text, offset);
  const error = new FormloomError(`${problem} (line ${line}, column ${column}: ${detail})`, source.name);
  return Object.assign(error, { line, column });
}

export const duplicateKeyError = (source: Source, key: string, first: number, second: number): FormloomError =>
  errorAt(
    source,
    second,
    "has a duplicate key",
    `${JSON.stringify(key)} is also on line ${positionOf(source.text, first).line}`,
  );

export const tooDeepError = (source: Source, offset: number): FormloomError =>
  errorAt(source, offset, `exceeds limits.depth (${source.limits.depth})`, "nested too deeply");

export const tooManyError = (source: Source, offset: number, detail = "too many values"): FormloomError =>
  errorAt(source, offset, `exceeds limits.values (${source.limits.values})`, detail);
