import { limitError, type Limits } from "../json/copy.js";
import { appendKey, splitPointer } from "../json/pointer.js";
import { getOwn, isContainer, isObject, type Json, type JsonObject } from "../json/value.js";
import { errorMessageFor } from "./error-message.js";
import { best, fit } from "./fit.js";
import { closure } from "./outline.js";
import { alwaysApplied, branchesFor, childSchemas, enterScope, missingFault, unmappedFault } from "./schema.js";
import type { Choice, Fault, Schema, Scope } from "./schema.js";
import { choiceValues, nameFault } from "./wanted.js";

/** A fault, and the pointer to the value that has it. */
export interface PlacedFault extends Fault {
  path: string;
  /** The `errorMessage` for it, and the pointer to the value whose schema has that. */
  authored?: { message: string; path: string };
}

/** The keys of a value that some subschema has evaluated, which `unevaluated*` then leaves alone. */
type Evaluated = Set<string | number>;

/** In-place steps that the walk may take for each level of data before the call stack is in danger. */
const STEPS_PER_LEVEL = 6;

/** The fault of a choice that `passes` branches accept, when that is the wrong number. */
export function choiceFault(choice: Choice, passes: number): Fault | undefined {
  const { keyword, branches } = choice;
  if (passes === 1 || (passes && keyword === "anyOf")) return;
  const values = !passes && choiceValues(choice);
  const asksForKeys = branches.every(({ required, properties }) => required.size && !properties.size);
  const params: JsonObject = { matches: passes };
  if (values) params.values = values;
  if (asksForKeys) params.alternatives = branches.map(({ required }) => [...required]);
  return { keyword, params };
}

/** One evaluation of a value against a schema. It reads no more of the value than its answer needs. */
export class Walk {
  /** Filled by `run` when it is given a path. */
  readonly faults: PlacedFault[] = [];
  #visits?: Map<object, number>;
  #depth = 0;

  constructor(private readonly limits: Limits) {}

  /**
   * Whether `value` satisfies `schema`. With a `path` it records every fault; without, it stops at the first.
   * `evaluated` receives the keys that the schema and the subschemas that apply have evaluated.
   */
  run(schema: Schema, value: Json, outer: Scope, path?: string, evaluated?: Evaluated): boolean {
    if (++this.#depth > this.limits.depth * STEPS_PER_LEVEL) throw limitError("depth", this.limits, schema.place);
    const scope = enterScope(schema, outer);
    const rest = isContainer(value) && (isObject(value) ? schema.unevaluatedProperties : schema.unevaluatedItems);
    const own = rest ? new Set<string | number>() : evaluated;
    const earlierFaults = this.faults.length;
    let valid = true;
    for (const holds of this.#steps(schema, value, scope, path, own)) {
      valid &&= holds;
      if (!valid && path === undefined) break;
    }
    if (rest && (valid || path !== undefined))
      for (const key of keysOf(value)) {
        if (!own!.has(key) && !this.#descend(rest, value, key, scope, path)) valid = false;
        evaluated?.add(key);
      }
    if (path !== undefined && schema.source.errorMessage) this.#addMessages(schema, path, earlierFaults);
    this.#depth--;
    return valid;
  }

  /** The keys that `schema` evaluates before its own `unevaluated*` keyword has its turn. */
  evaluatedKeys(schema: Schema, value: Json, scope: Scope): Evaluated {
    const evaluated: Evaluated = new Set();
    Array.from(this.#steps(schema, value, scope, "", evaluated));
    return evaluated;
  }

  /** Yields the verdict of each keyword in turn, so that the caller can stop early. */
  *#steps(schema: Schema, value: Json, scope: Scope, path?: string, evaluated?: Evaluated): Generator<boolean> {
    const test = (inner: Schema, tested: Json) => this.run(inner, tested, scope);
    for (const check of schema.checks) {
      const fault = check(value, test);
      if (fault) yield this.#fail(fault, path);
    }
    if (isObject(value))
      for (const key of schema.required)
        if (!Object.hasOwn(value, key)) yield this.#fail(missingFault(schema), path, key);
    if (isContainer(value)) yield* this.#children(schema, value, scope, path, evaluated);
    for (const inner of alwaysApplied(schema, scope)) yield this.run(inner, value, scope, path, evaluated);
    for (const rule of schema.conditionals) {
      const inner = this.#attempt(rule.test, value, scope, evaluated) ? rule.then : rule.else;
      if (inner) yield this.run(inner, value, scope, path, evaluated);
    }
    for (const choice of schema.choices) yield this.#choose(choice, value, scope, path, evaluated);
  }

  *#children(schema: Schema, value: JsonObject | Json[], scope: Scope, path?: string, evaluated?: Evaluated) {
    const { additional, patterns, names, items, prefix, contains } = schema;
    const isMap = isObject(value);
    // Asking for named keys only keeps a condition from depending on the rest of the object.
    const isOpen = isMap ? additional || patterns.length || names : items || prefix.length || contains;
    for (const key of isOpen ? keysOf(value) : isMap ? schema.properties.keys() : []) {
      if (!isOpen && !Object.hasOwn(value, key)) continue;
      if (isMap && names && !this.run(names, key, scope)) yield this.#fail(nameFault(names), path, key);
      for (const child of childSchemas(schema, key)) {
        evaluated?.add(key);
        yield this.#descend(child, value, key, scope, path);
      }
      if (!isMap && contains && evaluated && this.#descend(contains, value, key, scope)) evaluated.add(key);
    }
  }

  #descend(schema: Schema, parent: JsonObject | Json[], key: string | number, scope: Scope, path?: string): boolean {
    const value = (parent as JsonObject)[key]!;
    if (isContainer(value)) {
      const visits = ((this.#visits ??= new Map()).get(value) ?? 0) + 1;
      if (visits > this.limits.references) throw limitError("references", this.limits, schema.place);
      this.#visits.set(value, visits);
    }
    return this.run(schema, value, scope, path === undefined ? path : appendKey(path, key));
  }

  /** Runs a subschema that is allowed to fail. What it evaluated counts only if it passes. */
  #attempt(schema: Schema, value: Json, scope: Scope, evaluated?: Evaluated): boolean {
    const own: Evaluated | undefined = evaluated && new Set();
    const passes = this.run(schema, value, scope, undefined, own);
    if (passes) own?.forEach((key) => evaluated!.add(key));
    return passes;
  }

  #choose(choice: Choice, value: Json, scope: Scope, path?: string, evaluated?: Evaluated): boolean {
    const { discriminator } = choice;
    const unmapped = discriminator && unmappedFault(discriminator, getOwn(value, discriminator.key));
    if (unmapped) return this.#fail(unmapped, path, discriminator.key);
    let passes = 0;
    const branches = branchesFor(choice, value);
    for (const branch of branches) {
      if (this.#attempt(branch, value, scope, evaluated)) passes++;
      if (passes && choice.keyword === "anyOf" && !evaluated) break;
    }
    if (passes === 1 || path === undefined) return passes === 1 || (passes > 1 && choice.keyword === "anyOf");
    const fault = choiceFault(choice, passes);
    if (!fault) return true;
    // The faults of the branch that the value was meant for say more than "matches none".
    const isVague = !passes && !fault.params.values && !fault.params.alternatives;
    const closest = isVague && best(branches, (branch) => fit(closure(branch), value));
    return closest ? this.run(closest, value, scope, path, evaluated) : this.#fail(fault, path);
  }

  /** Gives a schema's `errorMessage` to the faults from `start` on that have none from further in. */
  #addMessages(schema: Schema, path: string, start: number): void {
    for (const fault of this.faults.slice(start)) {
      const message = errorMessageFor(schema, fault, splitPointer(fault.path.slice(path.length)));
      if (message) fault.authored ??= { message, path };
    }
  }

  #fail(fault: Fault, path?: string, key?: string | number): false {
    if (path !== undefined) this.faults.push({ path: key === undefined ? path : appendKey(path, key), ...fault });
    return false;
  }
}

const keysOf = (value: JsonObject | Json[]): Iterable<string | number> =>
  Array.isArray(value) ? value.keys() : Object.keys(value);
