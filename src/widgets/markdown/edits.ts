// What the buttons of the Markdown editor do to its text.

/** Replaces `from` to `to` with `text`, and then selects a range of the result. */
interface TextEdit {
  from: number;
  to: number;
  text: string;
  selection: [start: number, end: number];
}

type Command = (source: string, start: number, end: number) => TextEdit;

/** Puts a mark on both sides of the selection, or takes it away. */
const surround =
  (mark: string): Command =>
  (source, start, end) => {
    // A mark next to a space is no mark, and a double click often selects one.
    while (start < end && /\s/.test(source[end - 1]!)) end--;
    while (start < end && /\s/.test(source[start]!)) start++;
    const text = source.slice(start, end);
    const size = mark.length;
    const run = (side: string[]) => [...side, ""].findIndex((character) => character !== mark[0]);
    const marks = Math.min(run([...source.slice(0, start).slice(-3)].reverse()), run([...source.slice(end, end + 3)]));
    // Two asterisks are bold and not italic, and three are both.
    return (size === 1 ? marks % 2 : marks >= size)
      ? { from: start - size, to: end + size, text, selection: [start - size, end - size] }
      : { from: start, to: end, text: mark + text + mark, selection: [start + size, end + size] };
  };

/** Starts each selected line with a mark, or takes it away if all have it. */
const startLines =
  (mark: string): Command =>
  (source, start, end) => {
    const from = source.slice(0, start).lastIndexOf("\n") + 1;
    const to = `${source}\n`.indexOf("\n", Math.max(start, end - 1));
    const lines = source.slice(from, to).split("\n");
    const isMarked = lines.every((line) => line.startsWith(mark));
    const change = (line: string) => (isMarked ? line.slice(mark.length) : line.startsWith(mark) ? line : mark + line);
    const text = lines.map(change).join("\n");
    return { from, to, text, selection: [start === end ? from + text.length : from, from + text.length] };
  };

const link: Command = (source, start, end) => {
  const text = `[${source.slice(start, end)}](https://)`;
  const address = end + "[](".length;
  const selection: TextEdit["selection"] = start === end ? [end + 1, end + 1] : [address, start + text.length - 1];
  return { from: start, to: end, text, selection };
};

/** The commands, in the order of the toolbar. */
export const markdownCommands = {
  bold: surround("**"),
  italic: surround("*"),
  code: surround("`"),
  link,
  heading: startLines("## "),
  list: startLines("- "),
};
