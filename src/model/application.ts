import { limitError } from "../json/copy.js";
import type { Json } from "../json/value.js";
import { closure, memoize } from "../schema/outline.js";
import { alwaysApplied, childSchemas, enterScope, sometimesApplied } from "../schema/schema.js";
import type { Conditional, Schema, Scope } from "../schema/schema.js";
import { Walk } from "../schema/walk.js";
import type { Field } from "./field.js";
import { Fork } from "./fork.js";
import { Computed, effect, remove, STRUCTURE, untracked, type Stoppable } from "./signals.js";

/** The keys that a schema describes or requires. */
const namedKeys = memoize((schema: Schema) => [...new Set([...schema.properties.keys(), ...schema.required])]);

/** Whether a schema speaks of members alone, so that its coming and going leaves the field itself as it is. */
const onlyNamesMembers = ({ source, forbidden }: Schema) =>
  !forbidden && Object.keys(source).every((key) => /^(properties|required)$/.test(key));

/** The keys that a schema tests, at any depth of logic. */
const testedKeys = (schema: Schema): string[] =>
  closure(schema).flatMap((part) => [
    ...namedKeys(part),
    ...[...sometimesApplied(part), ...(part.negated ?? [])].flatMap(testedKeys),
  ]);

/** How an application came about, where that differs from the one that it is inside. */
interface Cause {
  fork?: Fork;
  /** The key whose value made it apply. Its properties are shown after that one. */
  anchor?: string;
}

/**
 * One subschema applied to one field: a step of the validator's walk that stays alive. It applies the same parts
 * that the walk would, and swaps a `then` or a branch when the data that decided it changes.
 */
export class Application implements Stoppable {
  readonly scope: Scope;
  /** The nearest choice that this is a branch of, at this field or above. */
  readonly fork: Fork | undefined;
  /** How many conditions led here. The more specific subschema has the say on titles and defaults. */
  readonly specificity: number;
  readonly anchor: string | undefined;
  readonly #owned: Stoppable[] = [];
  #evaluated?: Computed<Set<string | number>>;

  constructor(
    readonly field: Field,
    readonly schema: Schema,
    readonly from?: Application,
    cause?: Cause,
  ) {
    const { rules, model } = field;
    if (++rules.count > model.limits.references || this.#depth > model.limits.depth)
      throw limitError("references", model.limits, schema.place);
    this.scope = enterScope(schema, from?.scope ?? new Map());
    this.fork = cause?.fork ?? from?.fork;
    this.specificity = (from?.specificity ?? 0) + (cause ? 1 : 0);
    this.anchor = cause?.anchor ?? (from?.field === field ? from.anchor : undefined);

    if (!cause || cause.fork || !onlyNamesMembers(schema)) this.own(rules.applied.add(this));
    const { additional, patterns, names, unevaluatedProperties, prefix, items, unevaluatedItems } = schema;
    if (additional || patterns[0] || names || unevaluatedProperties || prefix[0] || items || unevaluatedItems)
      this.own(rules.open.add(this));
    // What a schema inherits reads best before what it adds.
    for (const inner of alwaysApplied(schema, this.scope)) if (!inner.conditionals[0]) this.apply(inner);
    for (const key of schema.properties.keys()) this.#mention(key);
    for (const inner of alwaysApplied(schema, this.scope)) if (inner.conditionals[0]) this.apply(inner);
    for (const rule of schema.conditionals) this.#watch(rule);
    for (const choice of schema.choices) if (!this.ownFork?.covers(choice)) this.own(new Fork(this, choice));
    for (const key of schema.required) if (!schema.properties.has(key)) this.#mention(key);
  }

  get #depth(): number {
    return this.from?.field === this.field ? this.from.#depth + 1 : 0;
  }

  /** The fork that it is a branch of, if that is a choice for this same field. */
  get ownFork(): Fork | undefined {
    return this.fork?.application.field === this.field ? this.fork : undefined;
  }

  /** Whether its faults do not count, because another branch accepts the value. */
  get isExcused(): boolean {
    return !!this.fork?.isExcused;
  }

  test = (schema: Schema, value: Json): boolean => new Walk(this.field.model.limits).run(schema, value, this.scope);

  /** Applies a subschema to the same field for as long as this one applies. */
  apply(schema: Schema, cause?: Cause): Application {
    return this.own(new Application(this.field, schema, this, cause));
  }

  own<T extends Stoppable>(part: T): T {
    this.#owned.push(part);
    return part;
  }

  /** Keeps exactly the subschemas that `select` returns applied, as the data changes. */
  follow(select: () => Schema[], cause: Cause): void {
    let current: Application[] = [];
    const update = () => {
      const schemas = select();
      untracked(() => {
        const before = current;
        current = schemas.map((schema) => before.find((old) => old.schema === schema) ?? this.apply(schema, cause));
        for (const old of before) if (!current.includes(old) && remove(this.#owned, old)) old.stop();
      });
    };
    this.own(effect(STRUCTURE, update));
  }

  /** Whether something here evaluates a key, so that this schema's `unevaluated*` leaves it alone. */
  evaluates(key: string | number, isPresent: boolean): boolean {
    const { field, schema, scope } = this;
    const walked = () => new Walk(field.model.limits).evaluatedKeys(schema, field.value ?? {}, scope);
    // The shown branch counts while it is still being filled in, which the walk alone would not grant.
    const claims = (application: Application) =>
      childSchemas(application.schema, key)[0] && application.#isWithin(this) && !application.isExcused;
    const candidates = [...field.rules.open.items, ...(typeof key === "string" ? field.rules.mentions(key).items : [])];
    if (candidates.some(claims)) return true;
    // The walk makes the members that it asks for, so one that is still being made must not ask it in turn.
    return isPresent && (this.#evaluated ??= this.own(new Computed(walked))).value.has(key);
  }

  stop(): void {
    this.field.rules.count--;
    for (const part of this.#owned.splice(0)) part.stop();
  }

  #isWithin(outer: Application): boolean {
    return this === outer || (!!this.from && this.from.#isWithin(outer));
  }

  #mention(key: string): void {
    const { field } = this;
    // A member must exist before it appears, for its appearing to be noticed. Below an absent value there is
    // nothing to notice, and a recursive schema would never end.
    if (field.model.isEditing && field.standing && field.hasContent.current) field.member(key);
    field.rules.place(key, this.anchor);
    this.own(field.rules.mentions(key).add(this));
  }

  #watch(rule: Conditional): void {
    // An object that is not there yet shows the fields that it would have when empty.
    const select = () => (this.test(rule.test, valueOrEmpty(this.field)) ? rule.then : rule.else) ?? [];
    this.follow(() => [select()].flat(), { anchor: testedKeys(rule.test).at(-1) });
  }
}

const valueOrEmpty = ({ value }: Field): Json => (value === undefined ? {} : value);
