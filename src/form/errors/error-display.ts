import { Computed, DISPLAY, Signal } from "../../reactive/signals.js";
import type { Fault } from "../../schema/schema.js";
import type { ValueNode } from "../state/node.js";
import { faultsOf } from "./faults.js";

/**
 * When errors show. One appears when a person leaves a value that they have edited, or when the form is validated. It
 * goes as soon as it is mended, and the next one waits for the same again.
 */
export class ErrorDisplay {
  readonly #summary = new Signal<readonly ValueNode[]>([]);
  /** Those of the summary that have not been mended. */
  readonly #listed = new Set<ValueNode>();
  /** Each node watches its own errors, so that mending one costs the same however many there are. */
  readonly #watchers = new Map<ValueNode, Computed<void>>();
  readonly #withServerFaults = new Set<ValueNode>();

  /** What the last validation found, until all of that is mended. */
  get summary(): readonly ValueNode[] {
    return this.#summary.value;
  }

  /** Shows a node's errors beside it, if it has any. */
  show(node: ValueNode): void {
    if (node.feedback.showsErrors || !faultsOf(node).length) return;
    node.feedback.showIn("field");
    this.#startWatching(node);
  }

  #startWatching(node: ValueNode): void {
    const watcher = this.#watchers.get(node) ?? new Computed(() => this.#watch(node), DISPLAY);
    this.#watchers.set(node, watcher);
    watcher.invalidate();
    DISPLAY.add(watcher);
  }

  /** Shows the errors of these nodes, and lists them in place of any others. */
  report(faulty: readonly ValueNode[]): void {
    for (const node of this.#listed) node.feedback.showIn("field");
    this.#listed.clear();
    for (const node of faulty) {
      node.feedback.showIn("summary");
      this.#listed.add(node);
      this.#startWatching(node);
    }
    this.#summary.value = faulty;
  }

  addServerFault(node: ValueNode, fault: Fault): void {
    node.feedback.setServerFaults([...node.feedback.serverFaults, fault]);
    this.#withServerFaults.add(node);
  }

  dropServerFaults(nodes: Iterable<ValueNode> = this.#withServerFaults): void {
    for (const node of nodes) if (this.#withServerFaults.delete(node)) node.feedback.setServerFaults();
  }

  clear(): void {
    this.report([]);
    this.dropServerFaults();
    for (const node of this.#watchers.keys()) this.#hide(node);
  }

  #watch(node: ValueNode): void {
    const [fault] = faultsOf(node);
    const isGone = !fault || fault.keyword === "pending" || (this.#listed.has(node) && !node.isAttached);
    if (isGone && this.#listed.delete(node)) {
      node.feedback.showIn("field");
      if (!this.#listed.size) this.#summary.value = [];
    }
    if (!fault) this.#hide(node);
  }

  #hide(node: ValueNode): void {
    node.feedback.showIn(undefined);
    this.#watchers.get(node)!.stop();
    this.#watchers.delete(node);
  }
}
