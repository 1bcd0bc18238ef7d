import type { Json } from "../../json/value.js";
import { RecordedStore } from "../../reactive/history.js";
import { listView } from "./json-view.js";
import type { ValueNode } from "./node.js";
import { SAMPLE } from "./position.js";

/** What a list has besides its rows, which are its content. */
export class Items extends RecordedStore<{ unfilled: ValueNode[] }> {
  #sample: ValueNode | undefined = undefined;
  #view: Json | undefined = undefined;

  constructor(private readonly list: ValueNode) {
    super({ unfilled: [] });
  }

  /** The rows, followed by the positions of a tuple that are not filled yet. */
  get all(): readonly ValueNode[] {
    const { rows, schemas } = this.list;
    const { tupleLength } = schemas.rules;
    if (!tupleLength) return rows;
    const { unfilled } = this.current;
    const items = [...rows];
    for (let index = 0; index < tupleLength; index++) {
      unfilled[index] ??= this.makeRow(index);
      items[index] ??= unfilled[index]!;
    }
    return items;
  }

  /** The nodes that stand for the positions of a tuple while those are not filled, by index. */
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

  /** Makes the first `length` positions of a tuple part of its value. */
  fillPositions(length: number): void {
    const rows = this.all.slice(0, length);
    for (const row of rows) row.content.pinKind();
    const replaceUsed = (node: ValueNode, index: number) => (node === rows[index] ? this.makeRow(index) : node);
    this.write("unfilled", this.current.unfilled.map(replaceUsed));
    this.list.content.update(rows);
  }

  /** A tuple ends at its last filled position. */
  dropEmptyPositions(): void {
    const { list } = this;
    const rows = [...list.rows];
    const unfilled = [...this.current.unfilled];
    while (rows.length <= list.schemas.rules.tupleLength && rows.at(-1)?.content.isFilled === false) {
      const last = rows.pop()!;
      unfilled[rows.length] = last;
    }
    if (rows.length === list.rows.length) return;
    this.write("unfilled", unfilled);
    list.content.update(rows);
  }
}
