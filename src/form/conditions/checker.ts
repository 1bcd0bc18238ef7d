// Finds mistakes in `x-form` when the form is created, so that none surfaces while a person is filling it in.
import { copyJson } from "../../json/copy.js";
import { FormloomError } from "../../json/error.js";
import { appendKey } from "../../json/pointer.js";
import { getOwn, isContainer, isObject, isString, type Json, type JsonObject } from "../../json/value.js";
import { compileInside, type Compiler } from "../../schema/compile.js";
import { toRegExp } from "../../schema/pattern.js";
import type { Schema } from "../../schema/schema.js";
import { expectKnown } from "../../text/spelling.js";
import type { Definition } from "../definition.js";
import { refuseCycles } from "./cycles.js";
import { operators } from "./evaluate.js";
import { nestedSchemas } from "./nesting.js";

export const NEEDS_MORE = "Does it need formloom.all?";

const GROUPS = ["all", "any", "exactly", "not"];
const MODIFIERS = ["count", "numeric"];

/** So many years from today still make a date. */
const MAX_DISTANCE = 100_000;

/** Throws if a value is wrong. `place` says where it was written. */
export type Check = (value: Json, place: string, checker: Checker) => void;

/** Throws, saying what the setting must be, unless it is right. */
export function expect(isRight: unknown, expected: string, place: string): asserts isRight {
  if (!isRight) throw new FormloomError(`must be ${expected}`, place);
}

export const listOf =
  (check: Check): Check =>
  (list, place, checker) => {
    expect(Array.isArray(list), "a list", place);
    list.forEach((item, index) => check(item, appendKey(place, index), checker));
  };

/** Checks the members that the table names, and any others with `otherwise`. */
export const objectOf =
  (table: Record<string, Check>, otherwise?: Check): Check =>
  (object, place, checker) => {
    expect(isObject(object), "an object", place);
    for (const [key, value] of Object.entries(object))
      (getOwn<Check>(table, key) ?? otherwise)?.(value, appendKey(place, key), checker);
  };

export const checkPath: Check = (path, place) => expect(isString(path), "a path", place);

export const checkText: Check = (text, place, checker) => {
  if (text === null || isString(text)) return;
  expect(isContainer(text), "text", place);
  for (const [key, inner] of Object.entries(text))
    (key === "when" ? checkCondition : checkText)(inner, appendKey(place, key), checker);
};

export const checkMessages: Check = (messages, place, checker) =>
  objectOf({}, checkText)(messages ?? {}, place, checker);

const checkOperand: Check = (operand, place, checker) => {
  if (!isObject(operand)) return;
  if (!("today" in operand)) return checkPath(operand.path ?? null, place, checker);
  const isNear = Number.isInteger(operand.today) && Math.abs(operand.today as number) <= MAX_DISTANCE;
  expect(isNear, `a whole number within ${MAX_DISTANCE} of zero`, appendKey(place, "today"));
  expectKnown(operand.unit ?? "days", ["days", "weeks", "months", "years"], "unit", place);
};

export const checkCondition: Check = (condition, place, checker) => {
  if (typeof condition === "boolean") return;
  expect(isObject(condition), "an object", place);
  const keys = Object.keys(condition);
  for (const key of keys)
    expectKnown(key, [...GROUPS, ...Object.keys(operators), "path", ...MODIFIERS], "operator", place);
  checkConditionMembers(condition, place, checker);
  const tests = keys.filter((key) => !MODIFIERS.includes(key));
  const isWhole = tests.some((key) => GROUPS.includes(key)) ? tests.length === 1 : tests.some((key) => key !== "path");
  expect(isWhole, "one group, or a path with an operator", place);
};

const checkConditionMembers: Check = objectOf(
  {
    all: listOf(checkCondition),
    any: listOf(checkCondition),
    exactly: listOf(checkCondition),
    not: checkCondition,
    path: checkPath,
    count: (count, place) => expect(Number.isInteger(count), "a whole number", place),
    matches: (pattern, place) => expect(isString(pattern) && toRegExp(pattern), "a regular expression", place),
    schema: (schema, place, checker) => checker.compile(schema, place),
  },
  checkOperand,
);

/** Checks each `x-form` of a schema against the form's table of settings. */
export class Checker {
  #owner: Schema;
  /** The pointer of the `ui` entry that is being checked. */
  #pointer: string | undefined;

  constructor(
    readonly definition: Definition,
    private readonly compiler: Compiler,
    /** Whether the whole schema describes a member or an item of the form. */
    private readonly isBelowRoot = false,
  ) {
    this.#owner = compiler.root;
  }

  /** Whether the `x-form` that is being checked can apply below the form's root. */
  get isNested(): boolean {
    if (this.#pointer !== undefined) return this.#pointer !== "";
    return this.isBelowRoot || nestedSchemas(this.compiler.root).has(this.#owner);
  }

  /** Checks the `ui` option and every schema that has been compiled. */
  checkAll(uiOption?: unknown): void {
    const ui = (copyJson(uiOption, this.compiler.limits, "options.ui") ?? {}) as JsonObject;
    for (const [pointer, settings] of Object.entries(ui)) {
      this.#pointer = pointer;
      this.checkSettings(settings, `options.ui["${pointer}"]`);
    }
    this.#pointer = undefined;
    let hasSettings = Object.keys(ui).length > 0;
    for (const schema of this.compiler.sites.keys()) {
      const settings = schema.source["x-form"] ?? undefined;
      if (settings === undefined) continue;
      hasSettings = true;
      this.#owner = schema;
      this.checkSettings(settings, `${schema.place}/x-form`);
    }
    if (hasSettings) refuseCycles(this.compiler.root, ui);
  }

  /** `more` are settings that only this place takes. */
  checkSettings(settings: Json, place: string, more: Record<string, Check> = {}): void {
    const table = this.definition.settings;
    expect(isObject(settings), "an object", place);
    for (const [name, value] of Object.entries(settings)) {
      expectKnown(name, [...Object.keys(table), ...Object.keys(more)], "setting", place, NEEDS_MORE);
      this.definition.usedSettings.add(name);
      (getOwn<Check>(more, name) ?? table[name]!.check)?.(value, appendKey(place, name), this);
    }
  }

  /** Compiles a schema that is written inside the `x-form` which is being checked. */
  compile(source: Json, place: string): void {
    compileInside(this.compiler, this.#owner, source, place);
  }
}
