// A `table` component, as Markdown.
import { isObject, type Json } from "../../json/value.js";
import type { Text } from "../../library/types.js";
import { numberIn } from "../read.js";
import { placeOf, type Instance } from "./service.js";
import { join, mapText, markdownOf, type Setting } from "./texts.js";

const inOneCell = (words: string) =>
  words
    .replace(/\s+/g, (space) => (space.includes("\n") ? " " : space))
    .replace(/\{\{[^{}]*\}\}|\|/g, (match) => (match === "|" ? "\\|" : match));

/** Markdown has no cells that span, so the places that they would cover stay empty. */
function toGrid(rows: Json[], table: Instance, setting: Setting): Text[][] {
  const grid: Text[][] = rows.map(() => []);
  for (const [index, row] of rows.entries()) {
    const line = grid[index]!;
    let column = 0;
    for (const written of [row].flat()) {
      const cell: Instance = { _id: table._id ?? "", ...(isObject(written) ? written : { html: written }) };
      const [across = 1, down = 1] = [cell.colspan, cell.rowspan].map((span) =>
        Math.max(1, Math.min(numberIn(span) ?? 1, 100)),
      );
      if (across > 1 || down > 1)
        setting.service.warn(table, "A cell that spans others is shown in the first of them.");
      setting.service.copies.spend(across * down, placeOf(table));
      while (line[column] !== undefined) column++;
      for (const covered of grid.slice(index, index + down))
        for (let offset = 0; offset < across; offset++) covered[column + offset] = "";
      line[column] = mapText(markdownOf(cell, "html", setting) ?? markdownOf(cell, "text", setting) ?? "", inOneCell);
    }
  }
  return grid;
}

/** The caption and the table. */
export function tableText(table: Instance, setting: Setting): Text {
  const [head = []] = toGrid([table.head ?? []], table, setting);
  const body = toGrid([table.rows ?? []].flat(), table, setting);
  const width = [head, ...body].reduce((most, row) => Math.max(most, row.length), 1);
  setting.service.copies.spend(width * body.length, placeOf(table));
  const line = (cells: Text[]) =>
    join(Array.from({ length: width }, (_, i) => join("| ", cells[i], " ")).flat(), "|\n");
  const strong = (text?: Text) =>
    text
      ? join(
          "**",
          mapText(text, (words) => words.replaceAll("**", "")),
          "**",
        )
      : "";
  const rows = body.map(([first = "", ...rest]) => [table.firstCellIsHeader ? strong(first) : first, ...rest]);
  const caption = markdownOf(table, "caption", setting);
  return join(caption && join(strong(caption), "\n\n"), [head, Array(width).fill("---"), ...rows].flatMap(line));
}
