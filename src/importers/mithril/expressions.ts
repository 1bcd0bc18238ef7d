// The expressions of `show` and `disabled`, as conditions.
import { toList } from "../../json/value.js";
import type { Comparison, Condition } from "../../library/types.js";
import { allOf, anyOf, not } from "../conditions.js";
import type { Site } from "./definition.js";
import { lookUp, splitPath } from "./scope.js";

type Literal = string | number | boolean;

interface Term {
  isNegated: boolean;
  keys: string[];
  /** "" for a bare path. */
  operator: "" | "=" | "!=" | keyof typeof ORDERS;
  literal: Literal;
}

type Warn = (message: string) => void;

const ORDERS = { "<": "lessThan", "<=": "atMost", ">": "greaterThan", ">=": "atLeast" } as const;
const FALSY = ["", false, 0, null, []];

/** Each part stops where the next must start and every text matches, so nothing is read twice. */
const TERM = /^(!?)\s*([^\s=!<>]*)\s*(!==?|={1,3}|[<>]=?|)\s*(\S*)\s*(.*)/s;

function literalOf(text: string): Literal {
  if (text === "true" || text === "false") return text === "true";
  return text && Number.isFinite(Number(text)) ? Number(text) : text;
}

function parseTerm(source: string, warn: Warn): Term | undefined {
  const [, not, path = "", sign = "", literal = "", rest] = TERM.exec(source) ?? [];
  const keys = splitPath(path);
  if (!keys[0] || !sign !== !literal || /[()|]/.test(path))
    return void warn(`"${source}" is not a condition that can be read, so it never holds`);
  if (rest) warn(`In "${source}", "${rest}" is ignored: a value ends at the first space`);
  else if (/^["']|\|/.test(literal)) warn(`In "${source}", the value is exactly ${literal}, signs included`);
  const operator = sign.startsWith("=") ? "=" : sign.startsWith("!") ? "!=" : (sign as Term["operator"]);
  return { isNegated: !!not, keys, operator, literal: literalOf(literal) };
}

/** Alternatives, each a list of terms that must all hold. A term that cannot be read is undefined. */
function parse(expression: unknown, warn: Warn): (Term | undefined)[][] {
  const alternatives = toList(expression).map((one) => {
    if (typeof one !== "string") return [void warn("A condition must be text or a list of texts, so this never holds")];
    const sources = one.split(/[&;,]/).map((source) => source.trim());
    return sources.filter(Boolean).map((source) => parseTerm(source, warn));
  });
  return alternatives[0] ? alternatives : [[]];
}

/** Whether a value passes a term's test, before any `!`. It must agree with `testAt`. */
function passes({ operator, literal }: Term, value: unknown): boolean {
  if (value === undefined || value === "") return false;
  if (!operator) return Array.isArray(value) ? value.length > 0 : !!value;
  if (operator === "=" || operator === "!=") return toList(value).includes(literal) === (operator === "=");
  if (typeof value !== typeof literal) return false;
  const own = value as Literal;
  return { "<": own < literal, "<=": own <= literal, ">": own > literal, ">=": own >= literal }[operator];
}

function testAt({ operator, literal }: Term, path: string): Condition {
  const isNoneOf = (values: Comparison["in"]) => allOf([{ path, present: true }, not({ path, in: values })]);
  if (!operator) return isNoneOf(FALSY);
  const isItem = { path: `${path}/*`, equals: literal };
  if (operator === "=") return anyOf([{ path, equals: literal }, isItem]);
  if (operator === "!=") return allOf([isNoneOf(["", literal]), not(isItem)]);
  const isInOrder = { path, [ORDERS[operator]]: literal };
  return typeof literal === "string" ? allOf([isNoneOf([""]), isInOrder]) : isInOrder;
}

/** The condition that a field's or an option's expression stands for. Undefined if there is none. */
export function conditionOf(expression: unknown, site: Site, place: string): Condition | undefined {
  if (expression === undefined || expression === null || expression === "") return;
  if (typeof expression === "boolean") return expression;
  const convert = (term: Term | undefined) => {
    if (!term) return false;
    const { paths, given } = lookUp(site, term.keys);
    const test = anyOf([...paths.map((path) => testAt(term, path)), passes(term, given)]);
    return term.isNegated ? not(test) : test;
  };
  return anyOf(parse(expression, (message) => site.job.warn(place, message)).map((terms) => allOf(terms.map(convert))));
}

/** Whether an expression holds now. This is for options that are found in the data while the form runs. */
export function holdsNow(expression: unknown, valueOf: (keys: string[]) => unknown): boolean {
  if (typeof expression === "boolean") return expression;
  const holds = (term: Term | undefined) => !!term && passes(term, valueOf(term.keys)) !== term.isNegated;
  return parse(expression ?? [], () => {}).some((terms) => terms.every(holds));
}

/** The same condition, for use further down in the data. */
export const fromBelow = (condition: Condition, prefix: string): Condition =>
  JSON.parse(JSON.stringify(condition), (key, value) => (key === "path" ? prefix + value : value));
