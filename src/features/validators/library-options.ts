// What each library must be told, so that it writes a JSON Schema even where that cannot say everything.
import { getOwn, type JsonObject } from "../../json/value.js";

/** Lists the keywords that a schema has from its metadata, which the library itself does not check. */
export const ANNOTATED = "x-formloom-annotated";

/** Asks a library for its JSON Schema, with options of its own. */
type Write = (libraryOptions?: object) => unknown;

interface ZodSchema {
  _zod: { def: { type: string; coerce?: boolean; in?: ZodSchema } };
  meta?(): object | undefined;
}

interface ZodConversion {
  zodSchema: ZodSchema;
  jsonSchema: JsonObject;
  path: (string | number)[];
}

/** No JSON has these types, so a form can be made valid only if the library converts to them. */
const NOT_JSON = { date: "Date", bigint: "BigInt", map: "Map", set: "Set", symbol: "Symbol", function: "Function" };

/** What a person enters for such a type. */
const ENTERED_AS = { date: { type: "string", format: "date" }, bigint: { type: "integer" } };

function refuseUnlessJson(type: string): undefined {
  const name = getOwn<string>(NOT_JSON, type);
  if (name) throw new Error(`${name} cannot be represented in JSON`);
}

function convertZod(write: Write): unknown {
  let unconverted: { type: string; place: string }[] = [];
  const override = ({ zodSchema, jsonSchema, path }: ZodConversion) => {
    const { type, coerce, in: first } = zodSchema._zod.def;
    const place = ["", ...path, ""].join("/");
    Object.assign(jsonSchema, { ...getOwn<JsonObject>(ENTERED_AS, type), ...jsonSchema });
    if (!coerce && Object.hasOwn(NOT_JSON, type)) unconverted.push({ type, place });
    // `z.preprocess` makes a pipe from a transform, which comes here after the schemas inside it.
    if (first?._zod.def.type === "transform")
      unconverted = unconverted.filter((inner) => !inner.place.startsWith(place));
    const annotated = Object.keys(zodSchema.meta?.() ?? {});
    if (annotated.length) jsonSchema[ANNOTATED] = [jsonSchema[ANNOTATED] ?? [], annotated].flat();
  };
  const schema = write({ unrepresentable: "any", override });
  for (const { type } of unconverted) refuseUnlessJson(type);
  return schema;
}

const VALIBOT_OPTIONS = {
  errorMode: "ignore",
  overrideSchema: ({ valibotSchema }: { valibotSchema: { type: string } }) => refuseUnlessJson(valibotSchema.type),
};

export const convert = (vendor: string, write: Write): unknown =>
  vendor === "zod" ? convertZod(write) : write(vendor === "valibot" ? VALIBOT_OPTIONS : undefined);
