import { FormloomError } from "../../json/error.js";
import { isObject, toList } from "../../json/value.js";
import { dropRejectedDefaults } from "../defaults.js";
import type { Imported } from "../imported.js";
import { addSettings } from "../settings.js";
import { buttonsOf, controlOf, isFile } from "./controls.js";
import { Definition, type Field, type JsonEditorHost } from "./definition.js";
import { Dependencies } from "./dependencies.js";
import { isOrnament, layoutOf } from "./layout.js";
import { computedValue, sourcedOptions } from "./templates.js";
import { textsOf } from "./texts.js";
import { warnOfUnused, warnOfUnusedHost } from "./unused.js";
import { dropUncheckedFormat } from "./values.js";

export type { JsonEditorHost };

function checkHost(host: JsonEditorHost): void {
  if (!isObject(host as unknown)) throw new FormloomError("must be an object", "host");
  const { template, translateProperty } = host;
  for (const name of ["callbacks", "refs"])
    if (!isObject(host[name] ?? {})) throw new FormloomError("must be an object", `host.${name}`);
  if (translateProperty !== undefined && typeof translateProperty !== "function")
    throw new FormloomError("must be a function", "host.translateProperty");
  if (typeof template === "object" && typeof template?.compile !== "function")
    throw new FormloomError('must be an engine, with a function "compile"', "host.template");
}

function present(field: Field, dependencies: Dependencies): void {
  warnOfUnused(field);
  // A note or a button is in its object's layout. It stays a member so that a "" saved for it is not shown.
  if (field.role === "member" && isOrnament(field)) return addSettings(field.schema, { widget: "hidden" });
  const arrangement = { show: dependencies.showOf(field), layout: layoutOf(field, dependencies) };
  for (const settings of [
    controlOf(field),
    textsOf(field),
    buttonsOf(field),
    computedValue(field),
    sourcedOptions(field),
    arrangement,
  ])
    addSettings(field.schema, settings);
}

/** Nobody can answer a note, a button or a hidden member, so none of them may hold the form up. */
function excuseUnreachable(field: Field): void {
  for (const [key, member] of field.members) {
    if (isOrnament(member)) {
      for (const part of member.parts) if (part.required === true) delete part.required;
      for (const part of field.parts)
        if (Array.isArray(part.required)) part.required = part.required.filter((name) => name !== key);
    } else if (member.isHidden) {
      // A read-only value that is missing is no error.
      member.schema.readOnly = true;
      const isRequired =
        member.get("required") === true || field.parts.some((part) => toList(part.required).includes(key));
      const isFilled = ["default", "const", "template", "properties"].some(
        (keyword) => member.get(keyword) !== undefined,
      );
      if (isRequired && !isFilled && member.format !== "uuid")
        member.warn([], "It is required and hidden, and no blank is filled in for it. Give it a default.");
    }
  }
}

/** `no_additional_properties` is often all that tells the branches of a `oneOf` apart. */
function refuseOtherMembers(field: Field): void {
  const { options, definition, role, parents, schema } = field;
  if (!(options.no_additional_properties ?? definition.host.no_additional_properties)) return;
  if (field.type !== "object" || field.get("additionalProperties") !== undefined) return;
  // A branch does not know of the members that stand beside it.
  if (role !== "branch" || ![...parents].some((parent) => parent.get("properties")))
    schema.unevaluatedProperties ??= false;
}

/** Turns a json-editor schema into one with `x-form`, and the options to run it with. */
export function fromJsonEditor(schema: unknown, host?: JsonEditorHost | null): Imported {
  host ??= {};
  checkHost(host);
  const definition = new Definition(schema, host);
  const { document, output, widgets } = definition;
  const fields = [...definition.fields.values()];
  const dependencies = new Dependencies(fields);
  warnOfUnusedHost(definition);
  for (const field of fields) present(field, dependencies);

  // Fields share definitions, so nothing is taken out of the schema before all have been read.
  fields.forEach(excuseUnreachable);
  fields.forEach(refuseOtherMembers);
  document.each(dropUncheckedFormat);
  for (const field of fields.filter(isFile)) field.schema.format = "data-url";
  dropRejectedDefaults(document, output);

  const { functions, warnings } = output;
  const options = { ...widgets.options, ...(Object.keys(functions).length > 0 && { functions }) };
  return { schema: document.root, options, warnings };
}
