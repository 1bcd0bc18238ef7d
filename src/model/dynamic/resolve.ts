// Schemas that the host supplies while the form is being filled in, for each row and entry by itself.
import { getOwn, isObject } from "../../json/value.js";
import { Compiler } from "../../schema/compile.js";
import { memoize } from "../../schema/outline.js";
import type { Schema } from "../../schema/schema.js";
import { Checker } from "../conditions/checker.js";
import { fillNew } from "../defaults.js";
import type { Field } from "../field.js";
import { snapshot } from "../live-value.js";
import type { Model } from "../model.js";
import { beside, fieldsAt } from "../paths.js";
import { Computed, effect, flush, Signal, STRUCTURE, untracked } from "../signals.js";
import type { XForm } from "../x-form.js";
import { call } from "./call.js";
import { hasPath, type Work } from "./task.js";

/** The widgets of each form, which the `x-form` of an answer is checked against. */
export const widgetsOf = new WeakMap<Compiler, object>();

/** The last answer for a field. Null hides it, and undefined is no answer yet. */
const answerOf = memoize((field: Field) => {
  const answer = new Signal<Schema | null | undefined>(undefined);
  const applied = new WeakSet<object>();
  effect(STRUCTURE, () => {
    const [root] = field.rules.roots.value;
    if (!root || applied.has(root)) return;
    applied.add(root);
    untracked(() => root.follow(() => (answer.value ? [answer.value] : []), {}));
  });
  return answer;
});

/** Equal answers share one compiled schema, so that an answer that has not changed disturbs nothing. */
const compiledFor = memoize((_: Model) => new Map<string, Schema>());

function compile(answer: unknown, { model, parent }: Field): Schema {
  const isNested = !!parent;
  const { compiler, options, extensions } = model;
  const known = compiledFor(model);
  const text = JSON.stringify([isNested, answer]);
  if (!known.has(text)) {
    // An answer may refer to the definitions of the form's schema as if they were its own.
    const { source } = compiler.root;
    const shared = (key: string) => ({ [key]: { ...(source[key] as object), ...getOwn<object>(answer, key) } });
    const document = isObject(answer)
      ? { $schema: source.$schema, ...answer, ...shared("definitions"), ...shared("$defs") }
      : answer;
    const own = new Compiler(document, { assertFormats: true, ...options });
    new Checker(own, { ...options, ui: {} }, extensions, widgetsOf.get(compiler)!, isNested).checkAll();
    known.set(text, own.root);
  }
  return known.get(text)!;
}

export function resolveWork(name: string, field: Field): Work<unknown> {
  const answer = answerOf(field);
  const inputs = new Computed(() =>
    JSON.stringify(
      (field.shape.form.dependsOn ?? []).map((path) =>
        fieldsAt(path, beside(field))
          .map(snapshot)
          .filter((value) => value !== undefined),
      ),
    ),
  );
  return {
    // Only the listed values ask again, whatever else the function reads.
    ask: (signal) => inputs.value && untracked(() => call(name, field, { signal })),
    use(given, isEdit) {
      if (given === undefined) return;
      const before = answer.current;
      answer.value = given === null ? given : compile(given, field);
      flush(STRUCTURE);
      const isNew = isEdit && answer.current && answer.current !== before;
      // After the data rules, which may first set aside what no longer fits, or bring back what fits again.
      if (isNew) field.model.settle();
      if (isNew && !field.isTouched.current && field.shape.applies && field.parent?.hasContent.current) fillNew(field);
    },
    isVital: () => true,
    isWanted: () => hasPath(field) && (field.shape.isVisible || answer.value === null),
  };
}

/** A field has no control until its first answer, and is hidden while that is null. */
export function resolvedSettings(field: Field): XForm | undefined {
  const answer = answerOf(field).value;
  return answer === null ? { show: false } : answer ? undefined : { widget: "unresolved" };
}

export const isUnresolved = (field: Field): boolean => field.shape.form.widget === "unresolved";
