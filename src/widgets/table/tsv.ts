/** Where a quoted cell that starts at `start` closes, or -1. Quotes that do not enclose a whole cell are its text. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at >= 0 && "\t\n".includes(text[at + 1] ?? "\n") ? at : -1;
}

/** The lines and cells of tab-separated text, as spreadsheets copy it. */
export function readCells(copied: string): string[][] {
  const text = copied.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const separator = /[\t\n]|$/g;
  const lines: string[][] = [[]];
  for (let at = 0; at <= text.length; at++) {
    const close = text[at] === '"' ? closingQuote(text, at) : -1;
    const inside = close < 0 ? "" : text.slice(at + 1, close);
    // A spreadsheet quotes only a cell that needs it, so the quotes of "this" were typed.
    const isQuoted = /[\t\n"]/.test(inside);
    separator.lastIndex = isQuoted ? close : at;
    const end = separator.exec(text)!.index;
    lines.at(-1)!.push(isQuoted ? inside.replaceAll('""', '"') : text.slice(at, end));
    if (text[end] === "\n") lines.push([]);
    at = end;
  }
  return lines;
}
