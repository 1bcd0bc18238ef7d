// What has changed since listeners were last told, as a JSON Patch whose cost is that of the change.
import { appendKey } from "../../json/pointer.js";
import type { Json, JsonType } from "../../json/value.js";
import { emptyRowValue, OBJECT, type Held } from "./content.js";
import { snapshot } from "./json-view.js";
import type { ValueNode } from "./node.js";
import type { Key } from "./position.js";

/** One step of an RFC 6902 patch. */
export type PatchOperation =
  | { op: "add" | "replace"; path: string; value: Json }
  | { op: "remove"; path: string }
  | { op: "move"; from: string; path: string };

interface State {
  held: Held;
  pickedKind: JsonType | undefined;
  key: Key;
}

/** Operations that belong together. */
interface Step {
  operations: PatchOperation[];
  freesKey: boolean;
}

function stateOf({ content, position }: ValueNode): State {
  const { held, pickedKind } = content.current;
  return { held, pickedKind, key: position.current.key };
}

const isSameContainer = (a: Held, b: Held): boolean =>
  (a === OBJECT && b === OBJECT) || (Array.isArray(a) && Array.isArray(b));

/** The operations that turn one order of rows into another. */
function reorder(path: string, before: readonly ValueNode[], after: readonly ValueNode[]): PatchOperation[] {
  const kept = new Set(after);
  const patch: PatchOperation[] = [];
  for (let index = before.length - 1; index >= 0; index--)
    if (!kept.has(before[index]!)) patch.push({ op: "remove", path: appendKey(path, index) });
  const rows = before.filter((row) => kept.has(row));
  after.forEach((row, index) => {
    if (rows[index] === row) return;
    const from = rows.indexOf(row, index);
    if (from < 0) patch.push({ op: "add", path: appendKey(path, index), value: snapshot(row)! });
    else patch.push({ op: "move", from: appendKey(path, from), path: appendKey(path, index) });
    if (from >= 0) rows.splice(from, 1);
    rows.splice(index, 0, row);
  });
  return patch;
}

/** The patch that replaces all the data. */
export function replacement(wasFilled: boolean, value: Json | undefined): PatchOperation[] {
  if (value !== undefined) return [{ op: wasFilled ? "replace" : "add", path: "", value }];
  return wasFilled ? [{ op: "remove", path: "" }] : [];
}

export class Journal {
  /** How each node that has changed was before. */
  readonly #before = new Map<ValueNode, State>();
  /** The same for a list's rows, made when it is first needed. */
  readonly #rowsBefore = new Map<ValueNode, Set<ValueNode>>();
  #isIgnoring = false;

  /** Called before a node's content or key changes. */
  note(node: ValueNode): void {
    if (!this.#isIgnoring && !this.#before.has(node)) this.#before.set(node, stateOf(node));
  }

  /** Runs work that nobody is told of, such as a load, and starts again after it. */
  whileIgnoring(work: () => void): void {
    const outer = this.#isIgnoring;
    this.#isIgnoring = true;
    try {
      work();
    } finally {
      this.#isIgnoring = outer;
      this.clear();
    }
  }

  /** Starts again from the data as it is. */
  clear(): void {
    this.#before.clear();
    this.#rowsBefore.clear();
  }

  /** The operations that lead from the data at the last `clear` to the present. */
  patch(): PatchOperation[] {
    const changed = [...this.#before.keys()].filter((node) => this.#hasKeptParent(node));
    // Outer lists come first, since they decide the paths inside them. A key is given up before another takes it.
    const depths = new Map(changed.map((node) => [node, node.lineage.length]));
    const steps = changed.flatMap((node) => this.#stepsFor(node).map((step) => ({ node, ...step })));
    steps.sort((a, b) => depths.get(a.node)! - depths.get(b.node)! || Number(b.freesKey) - Number(a.freesKey));
    return steps.flatMap(({ operations }) => operations);
  }

  #stateBefore(node: ValueNode): State {
    return this.#before.get(node) ?? stateOf(node);
  }

  /** Whether it is inside an object or list that was in the data before and still is. If not, that one's change covers it. */
  #hasKeptParent(node: ValueNode): boolean {
    const { parent } = node;
    if (!parent) return true;
    const before = this.#stateBefore(parent);
    const { held, key } = stateOf(parent);
    const isInPlace = !parent.parent || parent.isRow || (key !== undefined && key === before.key);
    if (!isInPlace || !isSameContainer(before.held, held)) return false;
    const isInside = node.isRow ? node.isPresent && this.#wasRow(node, before.held) : held === OBJECT;
    return isInside && this.#hasKeptParent(parent);
  }

  #wasRow(row: ValueNode, heldBefore: Held): boolean {
    const list = row.parent!;
    if (heldBefore === list.content.held) return true;
    if (!this.#rowsBefore.has(list)) this.#rowsBefore.set(list, new Set(heldBefore as ValueNode[]));
    return this.#rowsBefore.get(list)!.has(row);
  }

  #stepsFor(node: ValueNode): Step[] {
    const [before, now] = [this.#stateBefore(node), stateOf(node)];
    const { path, parent, isRow } = node;
    const isMember = !!parent && !isRow;
    const contentOf = ({ held, pickedKind, key }: State) => {
      if (isMember && key === undefined) return undefined;
      return isRow && held === undefined ? emptyRowValue(pickedKind) : held;
    };
    const [old, fresh] = [contentOf(before), contentOf(now)];
    const isRenamed = isMember && before.key !== now.key;
    if (old === fresh && !isRenamed) return [];
    if (Array.isArray(old) && Array.isArray(fresh) && !isRenamed)
      return [{ operations: reorder(path, old, fresh), freesKey: false }];
    const steps: Step[] = [];
    const isReplaced = old !== undefined && fresh !== undefined && !isRenamed;
    if (old !== undefined && !isReplaced) {
      const oldPath = isRenamed ? appendKey(parent.path, before.key!) : path;
      steps.push({ operations: [{ op: "remove", path: oldPath }], freesKey: true });
    }
    if (fresh !== undefined)
      steps.push({
        operations: [{ op: isReplaced ? "replace" : "add", path, value: snapshot(node)! }],
        freesKey: false,
      });
    return steps;
  }
}
