import type { Json } from "../json/value.js";
import type { Schema } from "./schema.js";

/** What a keyword can ask of the compiler. */
export interface KeywordContext {
  /** The schema being compiled, which the keyword adds to. */
  schema: Schema;
  keyword: string;
  /** Throws "must be `expected`", naming the keyword's place, unless `isRight`. */
  expect(isRight: unknown, expected: string): void;
  /** Compiles a subschema of the keyword. */
  subschema(source: Json | undefined): Schema;
  /** Compiles the target of a reference. */
  resolve(reference: Json): Schema;
  /** The test for a format, if formats are asserted and the draft knows this one. */
  format(name: string): ((text: string) => boolean) | undefined;
}

/** Reads one keyword's value into the schema being compiled. */
export type Keyword = (rule: Json, context: KeywordContext) => void;

export type Keywords = Record<string, Keyword>;
