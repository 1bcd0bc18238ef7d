// Schemas that the host supplies while the form is being filled in, for each row and entry by itself.
import { Checker } from "../../form/conditions/checker.js";
import { beside, nodesAt } from "../../form/conditions/paths.js";
import { fillMissing, fillNew } from "../../form/data-rules/defaults.js";
import type { Application } from "../../form/rules/application.js";
import { snapshot } from "../../form/state/json-view.js";
import type { ValueNode } from "../../form/state/node.js";
import { writeJson } from "../../form/state/write.js";
import { call } from "../../form/work/call.js";
import type { XForm } from "../../form/x-form.js";
import { ensure, getOwn, isObject } from "../../json/value.js";
import { Computed, effect, flush, Signal, STRUCTURE, untracked } from "../../reactive/signals.js";
import { memoize } from "../../schema/outline.js";
import type { Schema } from "../../schema/schema.js";
import { hasPath, type Work } from "./task.js";

/** Null hides the node, and undefined is no answer yet. */
type Answer = Signal<Schema | null | undefined>;

/** Keeps the latest answer applied to a node, inside whichever subschema it starts from. */
function keepApplied(node: ValueNode, answer: Answer): void {
  const followed = new Set<Application>();
  effect(STRUCTURE, () => {
    const [root] = node.schemas.binding.roots;
    if (!root || followed.has(root)) return;
    followed.add(root);
    untracked(() => {
      const rules = node.schemas.ownRules();
      rules.own(root, { stop: () => followed.delete(root) });
      rules.follow(root, () => (answer.value ? [root.inside(answer.value, {})] : []));
    });
  });
}

/** The values that a node's `dependsOn` lists, as text to compare. */
function inputsOf(node: ValueNode): string {
  const valuesAt = (path: string) =>
    nodesAt(path, beside(node)).flatMap((found) => [snapshot(found)].filter((value) => value !== undefined));
  return JSON.stringify((node.shape.settings.dependsOn ?? []).map(valuesAt));
}

/** Takes out what the form itself filled in, which belongs to the schema that it came from. */
function dropDefaults(node: ValueNode): void {
  const { content } = node;
  if (!content.isFilled || content.isTouched) return;
  if (content.type === "object") for (const member of [...node.members.inData]) dropDefaults(member);
  const holdsAnswer = content.isAnswered || (content.type === "object" && node.members.inData.length > 0);
  if (!holdsAnswer) writeJson(node, undefined, "filler");
}

/** The answers to `resolve` in one form. */
export class ResolvedSchemas {
  readonly #answerOf = memoize((_: ValueNode): Answer => new Signal<Schema | null | undefined>(undefined));
  readonly #applied = new WeakSet<ValueNode>();
  /** Equal answers share one compiled schema, so that an answer that has not changed disturbs nothing. */
  readonly #compiled = new Map<string, Schema>();

  /** A node has no control until its first answer, and is hidden while that is null. */
  settingsFor(node: ValueNode): XForm | undefined {
    const answer = this.#answerOf(node).value;
    if (answer === null) return { show: false };
    return answer ? undefined : { widget: "unresolved" };
  }

  workFor(name: string, node: ValueNode): Work {
    const answer = this.#answerOf(node);
    const inputs = new Computed(() => inputsOf(node));
    return {
      ask(signal) {
        // Only the listed values ask again, whatever else the function reads.
        void inputs.value;
        return untracked(() => call(name, node, { signal }));
      },
      use: (schema, isEdit) => this.#use(schema, node, isEdit),
      isVital: () => true,
      isWanted: () => hasPath(node) && (node.shape.isVisible || answer.value === null),
    };
  }

  #use(schema: unknown, node: ValueNode, isEdit: boolean): void {
    if (schema === undefined) return;
    const answer = this.#answerOf(node);
    const before = answer.current;
    answer.value = schema === null ? null : this.#compile(schema, node);
    if (!this.#applied.has(node)) keepApplied(node, answer);
    this.#applied.add(node);
    flush(STRUCTURE);
    if (!answer.current || answer.current === before) return;
    const mayFill = () => !node.content.isTouched && node.shape.applies && !!node.parent?.content.isFilled;
    if (isEdit) {
      // The data rules may first set aside what no longer fits, or bring back what fits again.
      node.model.dataRules.settle();
      if (!mayFill()) return;
      dropDefaults(node);
      fillNew(node);
    } else if (node.model.options.defaults === "all" && mayFill()) fillMissing(node);
  }

  #compile(schema: unknown, { model: { definition }, parent }: ValueNode): Schema {
    const isBelowRoot = !!parent;
    return ensure(this.#compiled, JSON.stringify([isBelowRoot, schema]), () => {
      // An answer may refer to the definitions of the form's schema as if they were its own.
      const { source } = definition.compiler.root;
      const shared = (key: string) => ({ [key]: { ...(source[key] as object), ...getOwn<object>(schema, key) } });
      const compiler = definition.compile(
        isObject(schema)
          ? { $schema: source.$schema, ...schema, ...shared("definitions"), ...shared("$defs") }
          : schema,
      );
      new Checker(definition, compiler, isBelowRoot).checkAll();
      return compiler.root;
    });
  }
}
