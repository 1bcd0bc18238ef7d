import type { ask, AskOptions, GivenValues } from "./ask.js";
import type { Given } from "./data-types.js";
import type { TypedForm } from "./types.js";

/** Takes no argument unless a type is named, which leaves every other call to `ask`'s own signatures. */
type IfNamed<Data> = [Data] extends [never] ? never : unknown;

/** `ask`, which also takes the app's own type for the data, as in `ask<User>(schema, given)`. */
export type AskTyped = {
  <Data = never>(schema: IfNamed<Data>, given: GivenValues, options: AskOptions & { interactive: false }): Given<Data>;
  <Data = never>(
    schema: IfNamed<Data>,
    given?: GivenValues,
    options?: AskOptions & { interactive?: true },
  ): TypedForm<Given<Data>>;
} & typeof ask;
