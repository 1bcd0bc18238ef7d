// The verdict of a user's own Ajv, in the form's words.
import type { ValueNode } from "../../form/state/node.js";
import { FormloomError } from "../../json/error.js";
import { isEqual } from "../../json/value.js";
import type { Compiler } from "../../schema/compile.js";
import type { Fault } from "../../schema/schema.js";
import { compileWith, type AjvInstance } from "./ajv-compile.js";
import { readErrors, type AjvError } from "./ajv-errors.js";
import { hasFaultWithin, place, type Issue, type Judge } from "./verdict.js";

/** Puts Ajv's verdict in the place of the form's own. */
export function ajvJudge(ajv: AjvInstance, compiler: Compiler, schemas?: Record<string, unknown>): Judge {
  if (typeof ajv.compile !== "function") throw new FormloomError("must be an instance of Ajv", "options.ajv");
  const validate = compileWith(ajv, compiler, schemas);
  return {
    examine(data) {
      const result = validate(data);
      if (typeof result === "boolean") return result ? [] : readErrors(validate.errors ?? []);
      return result.then(
        () => [],
        (error: { errors?: AjvError[] }) => (error.errors ? readErrors(error.errors) : Promise.reject(error)),
      );
    },
    merge(node, faults, findings) {
      if (!node.parent && node.value === undefined) return faults;
      const explain = (owner: ValueNode, issue: Issue): Fault[] => {
        const { branchIssues } = issue;
        // The form knows which branch the person is filling in.
        if (branchIssues && hasFaultWithin(owner)) return faults;
        const found = branchIssues?.length ? place(node.model, branchIssues).at(node) : owner === node ? [issue] : [];
        return found.flatMap(({ keyword, params }) => {
          const alike = faults.filter((own) => own.keyword === keyword);
          const own = alike.find((one) => isEqual(one.params, params)) ?? alike[0];
          return own ?? (issue.isDoubtful ? [] : { keyword, params });
        });
      };
      const found = node.lineage.flatMap((owner) => findings.at(owner).flatMap((issue) => explain(owner, issue)));
      // An Ajv that stopped at an error which does not count has not seen the rest.
      return findings.hasWaived && !ajv.opts?.allErrors && !found.length ? faults : found;
    },
  };
}
