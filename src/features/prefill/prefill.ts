// The two modes of asking for what is missing, apart from how their form is made.
import type { Feature } from "../../form/extension.js";
import type { Model } from "../../form/model.js";
import type { ModelOptions } from "../../form/options.js";
import type { ValueNode } from "../../form/state/node.js";
import { copyJson, withDefaultLimits } from "../../json/copy.js";
import { FormloomError } from "../../json/error.js";
import { splitPointer } from "../../json/pointer.js";
import { getOwn, isString, type Json } from "../../json/value.js";
import { guard } from "../../reactive/events.js";
import { REQUIRED } from "../../schema/schema.js";
import { Intake, type InvalidValue } from "./intake.js";
import { isTree, readQuery, type Tree } from "./query.js";
import { holdsBigInteger } from "./read.js";

/** How given values are taken. */
export interface PrefillOptions {
  /** False returns the data instead of a form, or throws if anything would have to be asked. Default: true. */
  interactive?: boolean;
  /** Told once of each given value that is not valid. */
  onInvalid?(invalid: InvalidValue): void;
  /** Where `0x1F` is a number: everywhere, or at these pointers, in which `*` is any key. Default: nowhere. */
  hexadecimal?: boolean | readonly string[];
  /** Converts the digits of an integer that is too big for a number, such as `BigInt`. Default: they stay a string. */
  bigInteger?(digits: string): unknown;
}

/** A copy that is known to be JSON and within the limits, with each BigInt as its digits. */
function toTree(given: unknown, options: ModelOptions): Tree {
  const limits = withDefaultLimits(options.limits);
  if (isString(given) || given instanceof URLSearchParams) return readQuery(given, limits);
  if (!isTree(given) || Symbol.iterator in given) throw new FormloomError("must be an object or a URL query", "given");
  // Each level is converted when the copy reaches it, so that the copy's limit on depth also stops a cycle.
  const spell = (value: unknown): unknown => {
    if (Array.isArray(value)) return { toJSON: () => value.map(spell) };
    if (!isTree(value) || Symbol.iterator in value) return typeof value === "bigint" ? `${value}` : value;
    return { toJSON: () => Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, spell(inner)])) };
  };
  return copyJson(spell(given), limits, "given") as Tree;
}

const isAt = (node: ValueNode, pointer: string): boolean => {
  const wanted = splitPointer(pointer);
  const keys = splitPointer(node.path);
  return wanted.length === keys.length && wanted.every((key, index) => key === "*" || key === keys[index]);
};

/** Whether a node holds only what its untouched control would stand for, which is no answer when nobody is asked. */
const isBlankNull = ({ value, content, shape }: ValueNode): boolean =>
  value === null && content.origin === "filler" && shape.keyword("default") === undefined && shape.kind !== "null";

/** The given values of one call, for each model that its form makes. */
export class Prefill {
  /** By path, so that drawing or resetting the form does not report a value again. */
  readonly invalid = new Map<string, InvalidValue>();
  readonly #tree: Tree;
  #model: Model | undefined;

  constructor(
    given: unknown,
    private readonly options: PrefillOptions & ModelOptions,
  ) {
    this.#tree = toTree(given ?? {}, options);
  }

  featureFor(model: Model): Feature {
    const { interactive = true, hexadecimal = false } = this.options;
    const allowsHex = (node: ValueNode) =>
      typeof hexadecimal === "boolean" ? hexadecimal : hexadecimal.some((pointer) => isAt(node, pointer));
    const intake = new Intake(model, this.#tree, allowsHex, (invalid) => this.#report(invalid));
    return {
      didUpdate: () => {
        // A late answer can still update a model that the form has left behind.
        if (!model.work.isAbandoned) this.#model = model;
        if (intake.update()) model.refresh();
      },
      isPrefilled: (node) => intake.isAnswered(node),
      needsAnswer: ({ shape }) => !interactive && (shape.kind === "boolean" || shape.kind === "array"),
      judge(node, faults) {
        if (holdsBigInteger(node)) return [];
        return !interactive && isBlankNull(node) ? [REQUIRED] : faults;
      },
    };
  }

  /** Converts the big integers in a copy of the current data. */
  convert(data: Json | undefined): unknown {
    const { bigInteger } = this.options;
    const visit = (node: ValueNode, value: Json | undefined): unknown => {
      if (Array.isArray(value)) return node.rows.map((row, index) => visit(row, value[index]));
      if (!isTree(value)) return holdsBigInteger(node) ? bigInteger!(value as string) : value;
      return Object.fromEntries(Object.keys(value).map((key) => [key, visit(node.member(key), getOwn(value, key))]));
    };
    return bigInteger && this.#model ? visit(this.#model.root, data) : data;
  }

  #report(invalid: InvalidValue): void {
    if (this.invalid.has(invalid.path)) return;
    this.invalid.set(invalid.path, invalid);
    guard(() => this.options.onInvalid?.(invalid));
  }
}
