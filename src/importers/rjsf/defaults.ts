// The original starts every object that has a default inside it. A form by itself starts only small, complete ones.
import { isObject, toList, type JsonObject } from "../../json/value.js";
import type { LooseSchema } from "../loose.js";
import { partsOf } from "../settings.js";
import type { Site } from "./job.js";

/** Whether a member has a default, at any depth. Those of rows, branches and conditionals come only with these. */
function holdsDefault(document: LooseSchema, schema: JsonObject): boolean {
  const found = new Set([schema]);
  for (const next of found)
    for (const part of partsOf(document, next, ["allOf"])) {
      if (next !== schema && part.default !== undefined) return true;
      for (const member of Object.values(part.properties ?? {})) if (isObject(member)) found.add(member);
    }
  return false;
}

/** Gives an object the default `{}`, which a new form then completes from the defaults of its members. */
export function startForDefaults({ schema, ui, type, keyword }: Site, document: LooseSchema): void {
  if (type !== "object" || keyword("default") !== undefined) return;
  const waitsToBeAdded = toList(ui.peek("enableOptionalDataFieldForType")).includes("object");
  if (!waitsToBeAdded && holdsDefault(document, schema)) schema.default = {};
}
