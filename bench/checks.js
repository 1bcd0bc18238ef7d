// Whether a library did the work that it was timed for.
import { whole } from "./format.js";

const LONGEST_FAILURE = 70;

/** What went wrong in a result, in words. No form shows every value of every real document, so there it is no fault. */
export function faultsOf({ missing, inert, redrawn = {}, failure }, workload) {
  return [
    missing && !workload.suites.includes("real") && `${whole(missing)} values not shown`,
    inert && "no field shown or hidden",
    ...Object.entries(redrawn).map(([action, count]) => count && `${whole(count)} other rows redrawn by "${action}"`),
    failure && (failure.length > LONGEST_FAILURE ? `${failure.slice(0, LONGEST_FAILURE)}…` : failure),
  ].filter(Boolean);
}

/** Whether a library drew a form with more than a tenth of the document's values in its controls. */
export const hasOpened = ({ values, missing }) => missing < values * 0.9;

/** Whether it shows nine values in ten. Some are always missed, as where an option's label is not its value. */
export const isWhole = ({ values, missing }) => missing <= values / 10;
