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

/** A large object may have many subschemas that each name a few keys. Listing all its keys for each would be quadratic. */
const FEW_PROPERTIES = 4;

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

/** Without a path to record faults at, the first one ends the walk. */
const goesOn = (valid: boolean, path: string | undefined) => valid || path !== undefined;

/** One evaluation of a value against a schema. It reads no more of the value than its answer needs. */
export class Walk {
  /** Filled by `run` when it is given a path. */
  readonly faults: PlacedFault[] = [];
  #visits?: Map<object, number>;
  #allVisits = 0;
  #depth = 0;

  constructor(
    private readonly limits: Limits,
    /** Set where nothing records what is read and no order of faults is kept: it is quicker to go by the data's keys. */
    private readonly byDataKeys = false,
  ) {}

  /**
   * Whether `value` satisfies `schema`. With a `path` it records every fault; without, it stops at the first.
   * `evaluated` receives the keys that the schema and the subschemas that apply have evaluated.
   */
  run(schema: Schema, value: Json, outer: Scope, path?: string, evaluated?: Evaluated): boolean {
    // Most values are scalars with only assertions about them, and need none of the rest.
    if (path === undefined && !isContainer(value) && !appliesOthers(schema) && !schema.negated)
      return this.#assertions(schema, value, outer);
    if (++this.#depth > this.limits.depth * STEPS_PER_LEVEL) throw limitError("depth", this.limits, schema.place);
    const scope = enterScope(schema, outer);
    const rest = isContainer(value) && (isObject(value) ? schema.unevaluatedProperties : schema.unevaluatedItems);
    const own = rest ? new Set<string | number>() : evaluated;
    const earlierFaults = this.faults.length;
    let valid = this.#keywords(schema, value, scope, path, own);
    if (rest && goesOn(valid, path))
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
    this.#keywords(schema, value, scope, "", evaluated);
    return evaluated;
  }

  #keywords(schema: Schema, value: Json, scope: Scope, path?: string, evaluated?: Evaluated): boolean {
    let valid = this.#assertions(schema, value, scope, path);
    if (isContainer(value) && goesOn(valid, path)) {
      const holds = Array.isArray(value)
        ? this.#items(schema, value, scope, path, evaluated)
        : this.#members(schema, value, scope, path, evaluated);
      valid &&= holds;
    }
    if (!appliesOthers(schema) || !goesOn(valid, path)) return valid;
    return this.#others(schema, value, scope, path, evaluated) && valid;
  }

  #assertions({ checks }: Schema, value: Json, scope: Scope, path?: string): boolean {
    const test = (inner: Schema, tested: Json) => this.run(inner, tested, scope);
    let valid = true;
    for (let index = 0; index < checks.length && goesOn(valid, path); index++) {
      const fault = checks[index]!(value, test);
      if (fault) valid = this.#fail(fault, path);
    }
    return valid;
  }

  /** The subschemas that apply to the same value. */
  #others(schema: Schema, value: Json, scope: Scope, path?: string, evaluated?: Evaluated): boolean {
    let valid = true;
    for (const inner of alwaysApplied(schema, scope))
      if (goesOn(valid, path) && !this.run(inner, value, scope, path, evaluated)) valid = false;
    for (const rule of schema.conditionals) {
      if (!goesOn(valid, path)) break;
      const inner = this.#attempt(rule.test, value, scope, evaluated) ? rule.then : rule.else;
      if (inner && !this.run(inner, value, scope, path, evaluated)) valid = false;
    }
    for (const choice of schema.choices)
      if (goesOn(valid, path) && !this.#choose(choice, value, scope, path, evaluated)) valid = false;
    return valid;
  }

  #members(schema: Schema, value: JsonObject, scope: Scope, path?: string, evaluated?: Evaluated): boolean {
    const { additional, patterns, names, properties, required } = schema;
    let valid = true;
    if (required.size)
      for (const key of required)
        if (goesOn(valid, path) && !Object.hasOwn(value, key)) valid = this.#fail(missingFault(schema), path, key);
    const isOpen = additional || patterns.length || names;
    if (!goesOn(valid, path) || !(isOpen || properties.size)) return valid;
    // Asking for named keys only keeps a condition from depending on the rest of the object.
    const listsKeys = isOpen || (this.byDataKeys && properties.size > FEW_PROPERTIES);
    for (const key of listsKeys ? Object.keys(value) : namedKeys(schema, value)) {
      if (names && !this.run(names, key, scope)) valid = this.#fail(nameFault(names), path, key);
      if (patterns.length) {
        for (const child of childSchemas(schema, key))
          if (goesOn(valid, path) && !this.#descend(child, value, key, scope, path, evaluated)) valid = false;
      } else {
        const child = properties.get(key) ?? additional;
        if (child && !this.#descend(child, value, key, scope, path, evaluated)) valid = false;
      }
      if (!goesOn(valid, path)) break;
    }
    return valid;
  }

  #items(schema: Schema, value: Json[], scope: Scope, path?: string, evaluated?: Evaluated): boolean {
    const { prefix, items, contains } = schema;
    if (!items && !prefix.length && !contains) return true;
    let valid = true;
    for (let index = 0; index < value.length && goesOn(valid, path); index++) {
      const child = prefix[index] ?? items;
      if (child && !this.#descend(child, value, index, scope, path, evaluated)) valid = false;
      if (contains && evaluated && this.#descend(contains, value, index, scope)) evaluated.add(index);
    }
    return valid;
  }

  #descend(
    schema: Schema,
    parent: JsonObject | Json[],
    key: string | number,
    scope: Scope,
    path?: string,
    evaluated?: Evaluated,
  ): boolean {
    const value = (parent as JsonObject)[key]!;
    evaluated?.add(key);
    if (isContainer(value)) this.#countVisit(value, schema);
    return this.run(schema, value, scope, path === undefined ? path : appendKey(path, key));
  }

  /** Refuses references that multiply. Visits are told apart by value only once there have been many in all. */
  #countVisit(value: object, { place }: Schema): void {
    if (++this.#allVisits <= this.limits.references) return;
    const visits = ((this.#visits ??= new Map()).get(value) ?? 0) + 1;
    if (visits > this.limits.references) throw limitError("references", this.limits, place);
    this.#visits.set(value, visits);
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

function namedKeys({ properties }: Schema, value: JsonObject): string[] {
  const keys: string[] = [];
  for (const key of properties.keys()) if (Object.hasOwn(value, key)) keys.push(key);
  return keys;
}

const appliesOthers = ({ all, dynamic, conditionals, choices }: Schema) =>
  !!dynamic || all.length + conditionals.length + choices.length > 0;
