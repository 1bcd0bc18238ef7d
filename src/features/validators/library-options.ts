// What each library must be told, so that it writes a JSON Schema even where that cannot say everything.
import { getOwn, type JsonObject } from "../../json/value.js";

/** Lists the keywords that a schema has from its metadata, which the library itself does not check. */
export const ANNOTATED = "x-formloom-annotated";

interface ZodConversion {
  zodSchema: { _zod: { def: { type: string; coerce?: boolean } }; meta?(): object | undefined };
  jsonSchema: JsonObject;
}

/** What a person enters for a type that Zod converts to. */
const COERCED = { date: { type: "string", format: "date" }, bigint: { type: "integer" } };

/** No JSON has these types, so no form could be made valid. */
const NOT_JSON = { date: "Date", bigint: "BigInt", map: "Map", set: "Set", symbol: "Symbol", function: "Function" };

function refuseUnlessJson(type: string): undefined {
  const name = getOwn<string>(NOT_JSON, type);
  if (name) throw new Error(`${name} cannot be represented in JSON`);
}

function completeZodSchema({ zodSchema, jsonSchema }: ZodConversion): void {
  const { type, coerce } = zodSchema._zod.def;
  if (coerce) Object.assign(jsonSchema, { ...getOwn<JsonObject>(COERCED, type), ...jsonSchema });
  else refuseUnlessJson(type);
  const annotated = Object.keys(zodSchema.meta?.() ?? {});
  if (annotated.length) jsonSchema[ANNOTATED] = [jsonSchema[ANNOTATED] ?? [], annotated].flat();
}

const BY_VENDOR = {
  zod: { unrepresentable: "any", override: completeZodSchema },
  valibot: {
    errorMode: "ignore",
    overrideSchema: ({ valibotSchema }: { valibotSchema: { type: string } }) => refuseUnlessJson(valibotSchema.type),
  },
};

export const libraryOptionsFor = (vendor: string): object | undefined => getOwn<object>(BY_VENDOR, vendor);
