// Where a press leads. The sums are done in whole numbers, so that 0.1 and 0.2 make 0.3.
import type { WidgetField } from "../../dom/widget.js";
import { toDecimal } from "../../json/decimal.js";
import { isNumber, type Json } from "../../json/value.js";
import { prop } from "../shared/props.js";

export type Direction = 1 | -1;

const isFiniteNumber = (value: Json | undefined): value is number => isNumber(value) && Number.isFinite(value);
const positive = (value: Json | undefined) => (isFiniteNumber(value) && value > 0 ? value : undefined);

const roundDown = (value: bigint, unit: bigint) => value - (((value % unit) + unit) % unit);
const commonDivisor = (a: bigint, b: bigint): bigint => (b ? commonDivisor(b, a % b) : a);

/** The limit in one direction: the tightest of the prop and the schema's two. */
export function limitOf(field: WidgetField, direction: Direction): { value: number; isOpen: boolean } | undefined {
  const [name, closed, open] =
    direction > 0 ? ["max", "maximum", "exclusiveMaximum"] : ["min", "minimum", "exclusiveMinimum"];
  const [reachable, beyond] = [field.keyword(closed), field.keyword(open)];
  // Draft 4 writes an open limit as a flag beside the closed one.
  return [beyond === true ? reachable : beyond, reachable, prop(field, name)]
    .flatMap((value, index) => (isFiniteNumber(value) ? { value, isOpen: index === 0 } : []))
    .sort((a, b) => direction * (a.value - b.value))[0];
}

/** The value after a press, or nothing if there is none that way. Text that is no number is left for a person to mend. */
export function stepped(field: WidgetField, direction: Direction): number | undefined {
  const { value, text } = field;
  if (!isFiniteNumber(value) && text.trim()) return;
  const start = isFiniteNumber(value) ? value : undefined;
  const multiple = positive(field.keyword("multipleOf"));
  const size = positive(prop(field, "step")) ?? multiple ?? 1;
  const [low, high] = [limitOf(field, -1), limitOf(field, 1)];

  const exponent = Math.min(...[1, start, multiple, size, low?.value, high?.value].map((n) => toDecimal(n ?? 1)[1]));
  const whole = (number: number) => {
    const [digits, own] = toDecimal(number);
    return (number < 0 ? -digits : digits) * 10n ** BigInt(own - exponent);
  };
  const step = whole(size);
  /** What every allowed value is a multiple of. */
  let unit = multiple ? whole(multiple) : undefined;
  if (field.type === "integer") unit = unit ? (unit * whole(1)) / commonDivisor(unit, whole(1)) : whole(1);

  const sign = BigInt(direction);
  let next = 0n;
  if (start !== undefined) {
    const from = sign * whole(start);
    next = sign * (unit ? roundDown(from + (step > unit ? step : unit), unit) : from + step);
  }
  const ends = [
    { limit: high, outward: 1n },
    { limit: low, outward: -1n },
  ].flatMap(({ limit, outward }) => {
    if (!limit) return [];
    const edge = outward * whole(limit.value) - (limit.isOpen ? 1n : 0n);
    // Short of an open limit there is no last number, so the last whole step stands in for it.
    const last = outward * roundDown(edge, unit ?? (limit.isOpen ? step : 1n));
    return { last, excludes: (candidate: bigint) => outward * candidate > edge };
  });
  next = ends.find(({ excludes }) => excludes(next))?.last ?? next;
  if (ends.some(({ excludes }) => excludes(next))) return;
  const result = Number(`${next}e${exponent}`);
  const isOnward = start === undefined || direction * (result - start) > 0;
  return isOnward && Number.isFinite(result) ? result : undefined;
}
