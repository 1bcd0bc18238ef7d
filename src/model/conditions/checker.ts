// Finds mistakes in `x-form` when the form is created, so that none surfaces while a person is filling it in.
import { copyJson } from "../../json/copy.js";
import { FormloomError } from "../../json/error.js";
import { appendKey } from "../../json/pointer.js";
import { isContainer, isObject, isString, type Json, type JsonObject } from "../../json/value.js";
import { compileInside, type Compiler } from "../../schema/compile.js";
import { toRegExp } from "../../schema/pattern.js";
import type { Schema } from "../../schema/schema.js";
import { expectKnown } from "../../text/spelling.js";
import { checkNames } from "../check-names.js";
import { operators } from "./evaluate.js";
import { refuseCycles } from "./cycles.js";
import { nestedSchemas } from "./nesting.js";
import type { ModelHooks } from "../extension.js";
import type { ModelOptions } from "../options.js";

const GROUPS = ["all", "any", "exactly", "not"];
const TEXT =
  /^(label|hint|placeholder|(summary|add|remove)Label|optionalText|message|title|text|caption|button|panel|summaryTitle|href)$/;

/** So many years from today still make a date. */
const MAX_DISTANCE = 100_000;

type Check = (value: Json, place: string) => void;

/** Throws, saying what the setting must be, unless it is right. */
export function expect(isRight: unknown, expected: string, place: string): void {
  if (!isRight) throw new FormloomError(`must be ${expected}`, place);
}

/** Calls `visit` for each key of an object. */
function eachKey(source: Json, place: string, visit: (key: string, value: Json, place: string) => void): void {
  expect(isObject(source), "an object", place);
  for (const [key, value] of Object.entries(source as JsonObject)) {
    const inner = appendKey(place, key);
    expect(
      Array.isArray(value) || !/^(all|any|exactly|options|suggestions|rules|items|after|next)$/.test(key),
      "a list",
      inner,
    );
    visit(key, value, inner);
  }
}

/** Calls `check` for each item of a list, or once for anything else. */
export const eachItem = (value: Json, place: string, check: Check): void =>
  Array.isArray(value) ? value.forEach((item, index) => check(item, appendKey(place, index))) : check(value, place);

/** Checks each `x-form` of a schema and of the `ui` option. Extensions check their own settings with its methods. */
export class Checker {
  #owner: Schema;
  /** The pointer of the `ui` entry that is being checked. */
  #pointer?: string;

  constructor(
    private readonly compiler: Compiler,
    readonly options: ModelOptions,
    readonly extensions: ModelHooks[],
    private readonly widgets: object,
    /** Whether the whole schema describes a member or an item of the form. */
    private readonly isPart = false,
  ) {
    this.#owner = compiler.root;
  }

  /** Whether the `x-form` that is being checked can apply below the form's root. */
  get isNested(): boolean {
    if (this.#pointer !== undefined) return !!this.#pointer;
    return this.isPart || nestedSchemas(this.compiler.root).has(this.#owner);
  }

  /** Checks the `ui` option and every schema that has been compiled. */
  checkAll(): void {
    const ui = (copyJson(this.options.ui, this.compiler.limits, "options.ui") ?? {}) as JsonObject;
    for (const [pointer, form] of Object.entries(ui)) {
      this.#pointer = pointer;
      this.checkForm(form, `options.ui["${pointer}"]`);
    }
    this.#pointer = undefined;
    for (const schema of this.compiler.sites.keys())
      this.checkForm((this.#owner = schema).source["x-form"] ?? {}, `${schema.place}/x-form`);
    refuseCycles(this.compiler.root, ui);
  }

  checkForm(form: Json, place: string, more: string[] = []): void {
    checkNames(form, place, this.widgets, [...this.extensions, { settings: more }]);
    this.checkSetting("", form, place);
  }

  /** Looks for conditions at any depth of a setting, such as inside a text or an option. */
  checkSetting(key: string, value: Json, place: string): void {
    if (/^(show|disabled|required|submit|when|where)$/.test(key)) this.#checkCondition(value, place);
    else if (TEXT.test(key)) this.#checkText(value, place);
    else if (key === "messages") eachKey(value ?? {}, place, (_, text, at) => this.#checkText(text, at));
    else if (
      !this.extensions.some((hooks) => hooks.checkSetting?.(key, value, place, this)) &&
      !/^(props|value|suggestions)$/.test(key)
    )
      eachItem(value, place, (part, at) => {
        if (key === "rules") expect(isObject(part) && "when" in part, 'an object with "when" and "message"', at);
        if (key === "options") expect(!isObject(part) || "value" in part, 'a value, or an object with "value"', at);
        if (isObject(part)) eachKey(part, at, (...setting) => this.checkSetting(...setting));
      });
  }

  #checkText(text: Json, place: string): void {
    if (text === null || isString(text)) return;
    expect(isContainer(text), "text", place);
    for (const [key, part] of Object.entries(text))
      if (key === "when") this.#checkCondition(part, appendKey(place, key));
      else this.#checkText(part, appendKey(place, key));
  }

  #checkCondition(condition: Json, place: string): void {
    if (typeof condition === "boolean") return;
    eachKey(condition, place, (key, value, inner) => {
      expectKnown(key, [...GROUPS, ...Object.keys(operators), "path", "count", "numeric"], "operator", place);
      if (key === "not") this.#checkCondition(value, inner);
      else if (GROUPS.includes(key)) eachItem(value, inner, (part, at) => this.#checkCondition(part, at));
      else if (key === "schema") compileInside(this.compiler, this.#owner, value, inner);
      else if (key === "count") expect(Number.isInteger(value), "a whole number", inner);
      else if (key === "matches") expect(isString(value) && toRegExp(value), "a regular expression", inner);
      else if (key !== "path" && isObject(value) && "today" in value) {
        const isNear = Number.isInteger(value.today) && Math.abs(value.today as number) <= MAX_DISTANCE;
        expect(isNear, `a whole number within ${MAX_DISTANCE} of zero`, appendKey(inner, "today"));
        expectKnown(value.unit ?? "days", ["days", "weeks", "months", "years"], "unit", inner);
      } else if (key === "path" || isObject(value))
        expect(isString(key === "path" ? value : (value as JsonObject).path), "a path", inner);
    });
    const keys = Object.keys(condition as JsonObject).filter((key) => key !== "count" && key !== "numeric");
    const isWhole = keys.some((key) => GROUPS.includes(key)) ? !keys[1] : keys.some((key) => key !== "path");
    expect(isWhole, "one group, or a path with an operator", place);
  }
}
