// Which of the comment lines around a block collection's entries belong to which entry.
import { leadingSpace, lineStart, nextLine, splitLines } from "../lines.js";
import type { YamlEntry, YamlNode } from "./tree.js";
import { columnOf } from "./style.js";

/** Whole lines, in the order of the text. */
export interface Surroundings {
  /** Blank lines, and comments that one sets apart. They stay in their place when rows move. */
  gap: string;
  /** The comments directly above the entry. */
  lead: string;
  /** Where the comments end that follow the entry and are further in than it. */
  tailEnd: number;
}

const isComment = (line: string) => line[leadingSpace(line).length] === "#";

/** Lines that tell a program about the whole file, such as `#cloud-config` or the address of its schema. */
const isFileHeader = (line: string) => /^#(?:!|cloud-config| *yaml-language-server:| *vim?:| *-\*-)/.test(line);

function tailEndOf(text: string, end: number, column: number): number {
  for (;;) {
    const line = text.slice(end, nextLine(text, end));
    if (!isComment(line) || leadingSpace(line).length <= column) return end;
    end += line.length;
  }
}

/** `from` is where the text before the collection starts, which is just after its colon or dash. */
export function surroundingsOf(text: string, node: YamlNode, from: number): Map<YamlEntry, Surroundings> {
  const column = columnOf(text, node.start);
  const found = new Map<YamlEntry, Surroundings>();
  let previous = lineStart(text, from) === from ? from : nextLine(text, from);
  for (const entry of node.entries!) {
    const lines = splitLines(text.slice(previous, Math.max(previous, lineStart(text, entry.start))));
    let split = lines.length;
    while (split && isComment(lines[split - 1]!) && !isFileHeader(lines[split - 1]!)) split--;
    // What is above the first entry's comments is written with the collection's key.
    const gap = found.size ? lines.slice(0, split).join("") : "";
    previous = tailEndOf(text, entry.end, column);
    found.set(entry, { gap, lead: lines.slice(split).join(""), tailEnd: previous });
  }
  return found;
}

/** The comments in text that has only these, space, anchors and tags. Each comes with the space before it. */
export const commentsIn = (text: string): string[] =>
  splitLines(text).flatMap((line) => {
    const at = line.search(/(?<!\S)#/);
    return at < 0 ? [] : line.slice(line.slice(0, at).trimEnd().length).replace(/[\r\n]/g, "");
  });
