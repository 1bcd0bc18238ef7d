// `formatMinimum` and its relatives, which ajv-formats made common.
import { isString } from "../json/value.js";
import { refuse } from "./assertions.js";
import type { Keywords } from "./keyword.js";

const MOMENT = /^(\d{4}-\d\d-\d\d)?[t ]?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(z|[+-]\d\d:?\d\d)?$/i;

/** How much later a date or time is than a limit, by the parts that both have. NaN if they cannot be compared. */
function lateness(value: string, limit: string): number {
  const [ours, theirs] = [MOMENT.exec(value), MOMENT.exec(limit)];
  if (!ours || !theirs) return NaN;
  const [hasDate, hasClock, hasOffset] = [1, 2, 3].map((part) => ours[part] && theirs[part]);
  const instant = ([, date, clock, offset]: string[]) =>
    Date.parse(`${hasDate ? date : "2000-01-01"}T${hasClock ? clock : "00:00"}${hasOffset ? offset : "Z"}`);
  return hasDate || hasClock ? instant(ours) - instant(theirs) : NaN;
}

const dateLimit = (name: string, isBeyond: (lateness: number) => boolean): Keywords => ({
  [name](limit, context) {
    // Like `format` itself, these only annotate unless formats are asserted.
    if (isString(limit) && context.format("date"))
      refuse(context, { limit }, (value) => isString(value) && isBeyond(lateness(value, limit)));
  },
});

export const dateLimits: Keywords = {
  ...dateLimit("formatMinimum", (late) => late < 0),
  ...dateLimit("formatMaximum", (late) => late > 0),
  ...dateLimit("formatExclusiveMinimum", (late) => late <= 0),
  ...dateLimit("formatExclusiveMaximum", (late) => late >= 0),
};
