import type { Json } from "../../json/value.js";
import { RecordedStore } from "../../reactive/history.js";
import { listView } from "./json-view.js";
import type { ValueNode } from "./node.js";
import { SAMPLE } from "./position.js";

const MAX_MISSING_ROWS = 20;

/** What a list has besides its rows, which are its content. */
export class Items extends RecordedStore<{ unfilled: ValueNode[] }> {
  #sample: ValueNode | undefined = undefined;
  #wereUnfilled: WeakSet<ValueNode> | undefined = undefined;
  #view: Json | undefined = undefined;

  constructor(private readonly list: ValueNode) {
    super({ unfilled: [] });
  }

  /** The rows, followed by those that are not filled yet: the positions of a tuple, and what `minItems` asks for. */
  get all(): readonly ValueNode[] {
    const { rows } = this.list;
    const count = this.#positions;
    if (!count) return rows;
    const { unfilled } = this.current;
    const items = [...rows];
    for (let index = rows.length; index < count; index++) {
      unfilled[index] ??= this.makeRow(index);
      items.push(unfilled[index]!);
    }
    return items;
  }

  /** The nodes that stand for the items which are not filled yet, by index. */
  get unfilled(): readonly ValueNode[] {
    return this.current.unfilled.filter(Boolean);
  }

  /** Stands for an item that is not there yet: it tells what a new row would be like. */
  get sample(): ValueNode {
    return (this.#sample ??= this.makeRow(SAMPLE));
  }

  get existingSample(): ValueNode | undefined {
    return this.#sample;
  }

  get asJson(): Json {
    return (this.#view ??= listView(this.list));
  }

  /** The row at an index that is written as in a pointer. */
  rowAt(index: string): ValueNode | undefined {
    return /^(0|[1-9]\d*)$/.test(index) ? this.list.rows[Number(index)] : undefined;
  }

  /** Makes a row, which is not in the list until the list holds it. */
  makeRow(index: number): ValueNode {
    return this.list.makeChild(index).start();
  }

  /** Makes the first `length` items part of the value. */
  fillPositions(length: number): void {
    const { list } = this;
    const added = this.all.slice(list.rows.length, length);
    if (!added.length) return;
    for (const row of added) {
      row.content.pinKind();
      (this.#wereUnfilled ??= new WeakSet()).add(row);
    }
    const unfilled = this.current.unfilled.slice();
    for (const row of added) delete unfilled[row.key as number];
    this.write("unfilled", unfilled);
    list.content.update([...list.rows, ...added]);
  }

  /** Whether a row is the last, and is in the list only for the sake of what it holds. */
  isDispensable(row: ValueNode): boolean {
    const { rows, schemas } = this.list;
    if (row !== rows.at(-1) || rows.length > this.#positions) return false;
    return rows.length <= schemas.rules.tupleLength || !!this.#wereUnfilled?.has(row);
  }

  /** A list ends at its last filled position. */
  dropEmptyPositions(): void {
    const { list } = this;
    for (
      let last = list.rows.at(-1);
      last && !last.content.isFilled && this.isDispensable(last);
      last = list.rows.at(-1)
    ) {
      const unfilled = this.current.unfilled.slice();
      unfilled[list.rows.length - 1] = last;
      this.write("unfilled", unfilled);
      list.content.update(list.rows.slice(0, -1));
    }
  }

  /** How many items are shown even while they are not in the data. */
  get #positions(): number {
    const { list } = this;
    const { tupleLength } = list.schemas.rules;
    const fewest = Math.min(Number(list.shape.keyword("minItems") ?? 0), MAX_MISSING_ROWS);
    return fewest > tupleLength && showsMissingRows(list) ? fewest : tupleLength;
  }
}

function showsMissingRows(list: ValueNode): boolean {
  const { isRequired, isReadOnly } = list.shape;
  // Rows that are not there must not bring more of their kind, or a recursive schema would never end.
  const isInsideMissingRow = list.lineage.some((node) => node.isRow && !node.isPresent);
  return isRequired && !isReadOnly && !isInsideMissingRow && !!list.field.traits.showsMissingRows;
}
