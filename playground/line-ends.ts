// CodeMirror holds every line end as "\n". These functions go between that and a file's own.
import { diff } from "@codemirror/merge";

const LINE_END = /\r\n?|\n/g;

/** A diff stays precise for changes that are far apart in a long file, but gives up before typing would stall. */
export const DIFF_LIMITS = { scanLimit: 20_000, timeout: 200 };

export const withPlainEnds = (text: string): string => text.replace(LINE_END, "\n");

/** Gives an edited text the line ends of `original`. Where those are mixed, each that is left keeps its own kind. */
export function withEndsOf(original: string, edited: string): string {
  const ends = original.match(LINE_END) ?? [];
  const usual = ends[0] ?? "\n";
  const asUsual = (text: string) => text.replaceAll("\n", usual);
  if (ends.every((end) => end === usual)) return asUsual(edited);

  const plain = withPlainEnds(original);
  let next = 0;
  const asBefore = (from: number, to?: number) => plain.slice(from, to).replaceAll("\n", () => ends[next++]!);
  let result = "";
  let at = 0;
  for (const { fromA, toA, fromB, toB } of diff(plain, edited, DIFF_LIMITS)) {
    result += asBefore(at, fromA) + asUsual(edited.slice(fromB, toB));
    next += plain.slice(fromA, toA).split("\n").length - 1;
    at = toA;
  }
  return result + asBefore(at);
}
