// Filling the table from the cells of a spreadsheet.
import type { WidgetField } from "../../dom/widget.js";
import { cellOf, columnsOf } from "./columns.js";
import { enterText, plain } from "./enter-text.js";

/** How many values that were left out are named one by one. */
const NAMED = 20;

/** The member that each pasted column goes to. */
type Targets = (WidgetField | undefined)[];

/** What a paste did, in sentences. */
export interface Outcome {
  done: string;
  leftOut: string[];
}

/** The members that a line names, if it is a line of headings: all of it names members, or at least two cells do. */
function readHeadings(list: WidgetField, line: string[]): Targets | undefined {
  const members = new Set(list.sample?.children);
  const targets = line.map((text) => {
    const member = [...members].find(({ label, key }) => [plain(label), plain(`${key}`)].includes(plain(text)));
    // A second column of the same name must not overwrite the first.
    if (member) members.delete(member);
    return member;
  });
  const found = targets.filter(Boolean).length;
  return found > 1 || found === line.length ? targets : undefined;
}

/** Fills one row. Returns the cells that it changed, and says what it left out. */
function fillRow(row: WidgetField, line: string[], targets: Targets, leftOut: string[]): WidgetField[] {
  const filled: WidgetField[] = [];
  const report = (key: string, text: string, label?: string) => {
    if (text.trim()) leftOut.push(row.say(key, { row: row.label, text, label }));
  };
  const fill = (index: number, isLastTry: boolean): boolean => {
    const [text, target] = [line[index]!, targets[index]];
    const cell = target && cellOf(row, target);
    if (cell && text === cell.text && text) return true;
    if (!cell || cell.readOnly) {
      if (isLastTry) report(cell ? "table.locked" : "table.noCell", text, cell?.label);
      return false;
    }
    if (!text && !cell.text) return true;
    if (enterText(cell, text, target.type)) filled.push(cell);
    else if (isLastTry)
      report(`${cell.keyword("format")}`.startsWith("date") ? "table.unreadDate" : "table.unread", text, cell.label);
    else return false;
    return true;
  };
  // A cell further right may bring one back, unlock it or give it other options.
  for (const index of [...line.keys()].filter((one) => !fill(one, false))) fill(index, true);
  return filled;
}

/** Fills cells right and down from a row and a column, as one change. Under headings, columns go by name. */
export function pasteCells(list: WidgetField, copied: string[][], top: number, left: number): Outcome {
  const { say } = list;
  const headings = copied.length > 1 ? readHeadings(list, copied[0]!) : undefined;
  const lines = copied.slice(headings ? 1 : 0);
  const targets = headings ?? columnsOf(list).slice(left);
  const rows = [...list.children];
  // Blank lines at the end of a selection are no reason for more rows.
  while (lines.length > Math.max(0, rows.length - top) && !lines.at(-1)!.join("").trim()) lines.pop();
  const filled: WidgetField[] = [];
  const values: string[] = [];
  let count = 0;
  list.batch(() => {
    for (const line of lines) {
      // A new row may take the place of a blank one that `minItems` asks for.
      while (!rows[top + count] && list.canAdd) {
        const added = list.add(undefined, { quiet: true });
        rows[added.key as number] = added;
      }
      const row = rows[top + count];
      if (!row) break;
      filled.push(...fillRow(row, line, targets, values));
      count++;
    }
  });
  for (const cell of filled) cell.leave();
  const leftOut = values.slice(0, NAMED);
  if (values.length > NAMED) leftOut.push(say("table.more", { count: values.length - NAMED }));
  if (count < lines.length) leftOut.unshift(say("table.noRoom", { count: lines.length - count }));
  return {
    done: [say("table.pasted", { count }), headings && say("table.headings")].filter(Boolean).join(". "),
    leftOut,
  };
}
