// Rewrites what stands between brackets, in JSON or in YAML's flow style: entries, commas, space and comments.
import type { Part, Step } from "./diff.js";
import { hasBreak, indentAt } from "./lines.js";
import type { SourceEntry, Span } from "./tree.js";

/** Only these can stand between entries, so one pattern serves the comments of both formats. */
const TOKEN = /\/\*[^]*?\*\/|(?:\/\/|#)[^\r\n]*|\r\n|[^\S\r\n]+|[^]/g;

const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];
const isBreak = (token: string) => /^[\r\n]/.test(token);
const hasComment = (text: string) => /\S/.test(text);
const endsInLineComment = (text: string) => /^(?:\/\/|#)/.test(tokensOf(text).at(-1) ?? "");

/** The text between two entries, or between an entry and a bracket, in order. */
interface Gap {
  beforeComma: string;
  hasComma: boolean;
  /** The rest of the line, which belongs to the entry before. */
  trail: string;
  /** The space that belongs to the place. */
  space: string;
  /** The comments that belong to the entry after, with the space up to it. */
  lead: string;
}

function readGap(text: string): Gap {
  const tokens = tokensOf(text);
  const comma = tokens.indexOf(",");
  const rest = tokens.slice(comma + 1);
  const lineEnd = Math.max(0, rest.findIndex(isBreak));
  const below = rest.slice(lineEnd).join("");
  const lead = below.trimStart();
  return {
    beforeComma: tokens.slice(0, Math.max(0, comma)).join(""),
    hasComma: comma >= 0,
    trail: rest.slice(0, lineEnd).join(""),
    space: below.slice(0, below.length - lead.length),
    lead,
  };
}

/** The comments that outlive a removed entry: all but those on a line that it had to itself. */
function leftBehind(before: Gap, after: Gap): string {
  const above = tokensOf(before.lead);
  while (above.length && !isBreak(above.at(-1)!)) above.pop();
  const lead = above.length ? before.space + above.slice(0, -1).join("") : "";
  const hasOwnLine = hasBreak(before.space + before.lead);
  const below = after.beforeComma.replace(/^[^\r\n]*/, "").trimEnd();
  return lead + below + (!hasOwnLine && hasComment(after.trail) ? after.trail : "");
}

export interface BracketStyle {
  lineBreak: string;
  /** What follows a comma within a line. */
  afterComma: string;
}

/** `print` gives the text of each part, and is called in the order of the new text. `node` has at least one entry. */
export function rewriteBrackets<Entry extends SourceEntry>(
  text: string,
  node: Span & { entries: Entry[] },
  steps: Iterable<Step<Entry>>,
  style: BracketStyle,
  print: (part: Part<Entry>) => string,
): string {
  const { entries } = node;
  const gaps = [...entries, undefined].map((entry, index) =>
    readGap(text.slice(entries[index - 1]?.end ?? node.start + 1, entry?.start ?? node.end - 1)),
  );
  const indexes = new Map(entries.map((entry, index) => [entry, index]));
  const before = (entry: Entry) => gaps[indexes.get(entry)!]!;
  const after = (entry: Entry) => gaps[indexes.get(entry)! + 1]!;
  const [first, last] = [gaps[0]!, gaps.at(-1)!];

  const onOwnLine = entries.find((entry) => hasBreak(before(entry).space));
  const newLine = () =>
    style.lineBreak + (onOwnLine ? indentAt(text, onOwnLine.start) : `${indentAt(text, node.end - 1)}  `);
  const usual = gaps.at(-2)!.space;
  const separator = hasBreak(usual) ? newLine() : entries.length > 1 ? usual : style.afterComma;

  const printed = Array.from(steps, (step) => ({ ...step, body: step.part && print(step.part) }));
  const final = printed.filter(({ part }) => part).at(-1);

  let result = text[node.start]! + first.trail;
  let isInComment = endsInLineComment(first.trail);
  /** Adds what stands between entries. Nothing may follow a line comment on its line. */
  const addGap = (gap: string) => {
    result += isInComment && !isBreak(gap) ? newLine() + gap.trimStart() : gap;
    isInComment = endsInLineComment(gap);
  };

  let isFirst = true;
  /** The line break before a removed entry, which the next one takes over if it shared that line. */
  let vacated = "";
  for (const step of printed) {
    const { slot, part, body } = step;
    if (!part) {
      const comments = leftBehind(before(slot!), after(slot!));
      if (comments) addGap(comments);
      if (hasBreak(before(slot!).space)) vacated = before(slot!).space;
      continue;
    }
    const own = slot && slot !== entries[0] ? before(slot).space : separator;
    const space = isFirst ? first.space : hasBreak(own) ? own : vacated || own;
    addGap(space + (part.from ? before(part.from).lead : ""));
    const { beforeComma = "", trail = "" } = part.from ? after(part.from) : {};
    const comma = step !== final || last.hasComma ? "," : "";
    result += body + (comma || hasComment(beforeComma) ? beforeComma : "") + comma + trail;
    isInComment = endsInLineComment(trail);
    [isFirst, vacated] = [false, ""];
  }
  if (result.length > 1 || last.lead) addGap(last.space + last.lead);
  return result + text[node.end - 1];
}
