import type { Limits } from "../../json/copy.js";
import { ensure, type Json } from "../../json/value.js";
import { alwaysApplied, enterScope, NO_SCOPE, type Schema, type Scope } from "../../schema/schema.js";
import { Walk } from "../../schema/walk.js";
import type { Branching } from "./branching.js";
import { negationHint } from "./negation.js";

/** The condition or branch that makes a subschema apply. */
export interface Cause {
  branching?: Branching;
  /** The key whose value decides it. The subschema's properties are shown after that one. */
  anchor?: string;
  /** The keys that must be in the data for it to apply. */
  presupposed?: readonly string[];
}

/** How a subschema was reached: from another at the same value, from one at the parent, or not at all. */
interface Route {
  outer?: Application;
  above?: Application;
  cause?: Cause;
}

const onlyNamesMembers = ({ source, forbidden }: Schema) =>
  !forbidden && Object.keys(source).every((key) => key === "properties" || key === "required");

/**
 * A subschema, and the way that led to it: one step of the validator's walk, kept. It never changes and knows no
 * node, so the rows of a list share theirs.
 */
export class Application {
  /** The application at the same value that it is inside. */
  readonly outer: Application | undefined;
  /** How many of those there are. */
  readonly depth: number;
  readonly scope: Scope;
  /** The nearest choice that it is a branch of, at this value or above. */
  readonly branching: Branching | undefined;
  /** The same, if that is a choice for this very value. */
  readonly ownBranching: Branching | undefined;
  /** How many conditions led here. The more specific subschema has the say on titles and defaults. */
  readonly specificity: number;
  readonly anchor: string | undefined;
  /** False for a condition's subschema that speaks of members alone: its coming and going disturbs only those. */
  readonly describesValue: boolean;
  readonly #above: Application | undefined;
  readonly #presupposed: readonly string[] | undefined;
  #atSameValue: Map<Schema, Application> | undefined;
  #atChildren: Map<Schema, Application> | undefined;

  constructor(
    readonly schema: Schema,
    readonly limits: Limits,
    { outer, above, cause }: Route = {},
  ) {
    const from = outer ?? above;
    this.outer = outer;
    this.#above = above;
    this.#presupposed = cause?.presupposed;
    this.depth = outer ? outer.depth + 1 : 0;
    this.scope = enterScope(schema, from?.scope ?? NO_SCOPE);
    this.branching = cause?.branching ?? from?.branching;
    this.ownBranching = cause?.branching ?? outer?.ownBranching;
    this.specificity = (from?.specificity ?? 0) + (cause ? 1 : 0);
    this.anchor = cause?.anchor ?? outer?.anchor;
    this.describesValue = !cause || !!cause.branching || !onlyNamesMembers(schema);
  }

  /** Whether its faults do not count, because another branch accepts the value. */
  get isExcused(): boolean {
    return !!this.branching?.isExcused;
  }

  /** The applications that come with it, whatever the value. */
  get alwaysInside(): Application[] {
    return alwaysApplied(this.schema, this.scope).map((schema) => this.inside(schema));
  }

  /** Its `not`, as far as that is about single members. */
  get negation(): Application | undefined {
    const hint = this.schema.negated && negationHint(this.schema);
    return hint ? this.inside(hint) : undefined;
  }

  /** Whether it applies only while a member is in the data. It then cannot be what keeps that member on the form. */
  presupposes(key: string): boolean {
    return !!this.#presupposed?.includes(key) || !!this.outer?.presupposes(key);
  }

  /** Sorts the more specific first: a condition's before the rest, and a schema or a later extension before its base. */
  static compare(a: Application, b: Application): number {
    if (a.specificity !== b.specificity) return b.specificity - a.specificity;
    const [left, right] = [a.#turns(), b.#turns()];
    const fork = left.findIndex((turn, index) => turn !== right[index]);
    if (fork < 0 || fork >= right.length) return left.length - right.length;
    return left[fork]! > right[fork]! ? -1 : 1;
  }

  /** The way from the root: for each step, its place in the `allOf`. A step down to a child comes after all of those. */
  #turns(): number[] {
    if (this.outer) return [...this.outer.#turns(), this.outer.schema.all.indexOf(this.schema)];
    return this.#above ? [...this.#above.#turns(), Infinity] : [];
  }

  readonly test = (schema: Schema, value: Json): boolean => new Walk(this.limits).run(schema, value, this.scope);

  /** One of its subschemas, applied to the same value. */
  inside(schema: Schema, cause?: Cause): Application {
    const make = () => new Application(schema, this.limits, { outer: this, cause });
    // A branching belongs to one node, so what it causes cannot be shared.
    return cause?.branching ? make() : ensure((this.#atSameValue ??= new Map()), schema, make);
  }

  /** One of its subschemas, applied to a member or an item. */
  below(schema: Schema): Application {
    return ensure(
      (this.#atChildren ??= new Map()),
      schema,
      () => new Application(schema, this.limits, { above: this }),
    );
  }

  isWithin(other: Application): boolean {
    return this === other || !!this.outer?.isWithin(other);
  }
}
