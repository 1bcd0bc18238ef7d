// The option `validate`: the host's own rules, on top of the schema's.
import type { Definition } from "../../form/definition.js";
import { FormloomError } from "../../json/error.js";
import { isThenable } from "../../json/promises.js";
import { isString } from "../../json/value.js";
import type { Issue, Judge } from "./verdict.js";

const PLACE = "options.validate";
const POINTER = /^(?:\/(?:[^~/]|~[01])*)*$/;

function toIssues(answer: unknown, definition: Definition): Issue[] {
  const errors = answer ?? [];
  if (!Array.isArray(errors) || !errors.every((error) => isString(error?.message) && error.message))
    throw new FormloomError("must return a list of { path, message }", PLACE);
  return errors.map(({ path = "", message }) => {
    const isPointer = isString(path) && POINTER.test(path);
    if (!isPointer) definition.warn(PLACE, `the path ${JSON.stringify(path)} is not a pointer such as "/name"`);
    return { path: isPointer ? path : "", keyword: "validate", params: { message } };
  });
}

export const hostJudge = (definition: Definition): Judge => ({
  onlyAdds: true,
  examine(data) {
    const answer = definition.options.validate!(data);
    const read = (errors: unknown) => toIssues(errors, definition);
    return isThenable(answer) ? Promise.resolve(answer).then(read) : read(answer);
  },
  merge: (node, faults, { at }) => [...faults, ...at(node).map(({ keyword, params }) => ({ keyword, params }))],
});
