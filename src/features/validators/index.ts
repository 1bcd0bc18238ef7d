// Other validators than the form's own: a user's Ajv, the library behind a Standard Schema, and `options.validate`.
import type { Definition } from "../../form/definition.js";
import type { StartFeature } from "../../form/extension.js";
import type { AjvInstance } from "./ajv-compile.js";
import { ajvJudge } from "./ajv.js";
import { hostJudge } from "./host.js";
import { standardJudge, type Standard } from "./standard.js";
import { Verdict, type Judge } from "./verdict.js";

export type { AjvInstance };
export { isOverruled, standardJudge, standardOf, toJsonSchema } from "./standard.js";

/** Throws if Ajv cannot compile the schema. */
export function validatorsFor(
  definition: Definition,
  ajv: AjvInstance | undefined,
  standard: Standard | undefined,
): StartFeature[] {
  const { compiler, options } = definition;
  const judges: Judge[] = [];
  // Ajv goes first, since it replaces the faults that a library's validation adds to.
  if (ajv) judges.push(ajvJudge(ajv, compiler, options.schemas));
  if (standard?.validate) judges.push(standardJudge(standard));
  if (options.validate) judges.push(hostJudge(definition));
  return judges.map((judge) => (model) => new Verdict(model, judge));
}
