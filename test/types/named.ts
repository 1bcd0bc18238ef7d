// These are compiled and never run.
import {
  create,
  type Create,
  type DataOf,
  type Form,
  type FormOptions,
  type Json,
  type JsonObject,
  type TypedForm,
} from "formloom";
import { ask as askWithAll, create as createWithAll } from "formloom/all";
import { ask } from "formloom/ask";
import { object, string } from "formloom/authoring";
import { typeOf } from "./same.js";
import schema from "./user.json" with { type: "json" };

interface User {
  name: string;
  type: string;
  items: string[];
}
declare const loaded: unknown;

create<User>(schema).on("submit", (data) => typeOf(data).is<User>(true));
createWithAll<User>(loaded).on("submit", (data) => typeOf(data).is<User>(true));
create<User>(JSON.parse("{}")).on("submit", (data) => typeOf(data).is<User>(true));
create<User[]>(schema).on("submit", (data) => typeOf(data).is<User[]>(true));
// @ts-expect-error The name is misspelt.
create<User>(schema).getValue("/nane");
// The schema happens to have the data's type.
create<{ title: string }>(schema).getValue("/title")?.trim();
// The data happens to have a keyword.
create<{ properties: string[] }>(schema).getValue("/properties/0")?.trim();
export const make = <Data>(from: unknown): TypedForm<Data> => create<Data>(from);

create<User>(schema, { validate: ({ name }) => void typeOf(name).is<string | undefined>(true) });
export const makeWith = <Data>(options: FormOptions): TypedForm<Data> => create<Data>(loaded, options);

ask<User>(schema, "?name=Ada").on("submit", (data) => typeOf(data).is<User>(true));
typeOf(askWithAll<User>(schema, {}, { interactive: false })).is<User>(true);
typeOf(ask(JSON.parse("{}")).getData()).is<Json | undefined>(true);
typeOf(ask(schema, {}, { interactive: false })).is<unknown>(true);

// The type parameter can still be the type of the schema.
const built = object({ a: string() });
const written = { type: "array", items: { type: "integer" } } as const;
const widened = { type: "string", minLength: 1 };
typeOf(create<typeof built>(built).getData()).is<{ a?: string }>(true);
typeOf(create<typeof written>(written).getData()).is<(number | null)[]>(true);
typeOf(create<typeof widened>(widened).getData()).is<Json | undefined>(true);
typeOf(create<typeof schema>(schema).getData()).is<Json | undefined>(true);
typeOf(create<unknown>(schema).getData()).is<Json | undefined>(true);
typeOf(create<object>(schema).getData()).is<Json | undefined>(true);
typeOf(create<JsonObject>(schema).getData()).is<Json | undefined>(true);
typeOf(create<Record<string, unknown>>(schema).getData()).is<Json | undefined>(true);
export const wrap = <const Schema>(from: Schema): Form<DataOf<Schema>> => create<Schema>(from);
export const own: Create = (from, options) => create(from, options);
export const same: Create = create;
declare const returned: [ReturnType<typeof create>, ReturnType<typeof create<typeof built>>];
typeOf(returned[0].getData()).is<Json | undefined>(true);
typeOf(returned[1].getData()).is<{ a?: string }>(true);
// @ts-expect-error What the result is assigned to does not name the type.
export const wrong: Form<{ a: number }> = create(built);
