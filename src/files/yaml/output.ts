// Collects the new text, line by line.
import { leadingSpace, lineStart, splitLines } from "../lines.js";
import type { BlockScalar } from "./tree.js";

export class Output {
  #done = "";
  /** The line that has been begun. */
  #line = "";
  /** The block scalar that the text ends with. What comes next must not become part of it. */
  blockScalar: BlockScalar | undefined;
  /** A comment that goes at the end of the line that has been begun. */
  comment = "";

  constructor(private readonly lineBreak: string) {}

  get text(): string {
    return this.#done + this.#line;
  }

  get isInLine(): boolean {
    return !!this.#line;
  }

  write(text: string): void {
    const split = lineStart(text, text.length);
    if (split) this.writeAbove(this.#line + text.slice(0, split));
    this.#line = (split ? "" : this.#line) + text.slice(split);
  }

  /** Adds whole lines. If a row has been begun, they go above its dash. */
  writeAbove(lines: string): void {
    if (!this.blockScalar) this.#done += lines;
    else for (const line of splitLines(lines)) this.#done += this.#keepOutOfBlockScalar(line);
  }

  /** Fills the line with spaces up to a column. */
  indent(column: number): void {
    this.#line = this.#line.padEnd(column);
  }

  endLine(): void {
    this.write(this.comment + this.lineBreak);
    this.comment = "";
  }

  #keepOutOfBlockScalar(line: string): string {
    if (!this.blockScalar) return line;
    const { indent, keepsBlanks, column } = this.blockScalar;
    const space = leadingSpace(line);
    const rest = line.slice(space.length);
    const hasTab = space.includes("\t");
    if (/^[\r\n]/.test(rest)) return keepsBlanks ? "" : hasTab || space.length > indent ? rest : line;
    this.blockScalar = undefined;
    return rest.startsWith("#") && (hasTab || space.length >= indent) ? " ".repeat(Math.max(0, column)) + rest : line;
  }
}
