import { extension } from "./extension.js";
import { create as createForm } from "./form.js";
import { ajvJudge } from "./model/verdict/ajv.js";
import { verdictHooks, type Judge } from "./model/verdict/hooks.js";
import { standardJudge, standardOf, toJsonSchema } from "./model/verdict/standard.js";
import type { Compiler } from "./schema/compile.js";
import { dynamicTexts } from "./text/english-dynamic.js";
import type { Create, Form, FormOptions } from "./types.js";
import { waiting } from "./view/waiting.js";

function createJudged(schema: unknown, options: FormOptions = {}): Form {
  const { ajv, schemas, extensions = [] } = options;
  const standard = standardOf(schema);
  const jsonSchema = standard ? toJsonSchema(standard) : schema;
  if (!ajv && !standard?.validate) return createForm(jsonSchema, options);
  const judges: Judge[] = standard?.validate ? [standardJudge(standard)] : [];
  // Ajv goes first, since it replaces the faults that a library's validation adds to.
  const check = (compiler: Compiler) => ajv && judges.unshift(ajvJudge(ajv, compiler, schemas));
  const verdict = extension({ ...verdictHooks(judges), check, texts: { en: dynamicTexts } }, [waiting]);
  return createForm(jsonSchema, { ...options, extensions: [...extensions, verdict] });
}

/**
 * Makes a form from a JSON Schema, or from anything that implements Standard JSON Schema, such as a Zod schema.
 * Throws a `FormloomError` if the schema is broken. Needs no DOM until `render`.
 */
export const create = createJudged as Create;
