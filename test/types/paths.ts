// These are compiled and never run.
import { create, type Form, type Json, type PathOf, type TypedForm, type ValueAt } from "formloom";
import { typeOf, type Same } from "./same.js";

interface User {
  name: string;
  address?: { city: string } | null;
  rows: { count: number }[];
  point: [number, string];
  scores: Record<string, { best: number }>;
  pay: { by: "card"; number: string } | { by: "cash" };
  "a/b~c": boolean;
  404: string;
  extra: Json;
  boss?: User;
}
declare function at<Path extends string>(
  path: Path,
): { is<Expected>(proof: Same<ValueAt<User, Path>, Expected>): void };
declare const form: TypedForm<User>;
declare const text: string;
declare const index: number;

at("").is<User>(true);
at("/name").is<string>(true);
at("/address/city").is<string | undefined>(true);
at("/rows/3/count").is<number | undefined>(true);
at("/point/1").is<string>(true);
at("/scores/ada/best").is<number | undefined>(true);
at("/pay/by").is<"card" | "cash">(true);
at("/pay/number").is<string | undefined>(true);
at("/a~1b~0c").is<boolean>(true);
at("/404").is<string>(true);
at("/extra/any/thing").is<Json | undefined>(true);
at("/boss/boss/boss/boss/boss/boss/boss/boss/boss/boss/boss/boss/name").is<string | undefined>(true);
at(text).is<Json | undefined>(true);

export const paths: PathOf<User>[] = ["", "/rows/1/count", "/scores/a/best", "/pay/number", "/a~1b~0c", "/boss/name"];
// @ts-expect-error The name is misspelt.
export const misspelt: PathOf<User> = "/address/ctiy";

typeOf(form.getValue("/name")).is<string | undefined>(true);
typeOf(form.getValue(`/rows/${index}/count`)).is<number | undefined>(true);
typeOf(form.getValue(text)).is<Json | undefined>(true);
typeOf(form.getValue(`/${text}`)).is<Json | undefined>(true);
form.getValue(`${text}/name`);
form.getValue(index ? "/name" : "/rows");
for (const path of paths) form.getValue(path);
form.setValue("/name", undefined);
form.setValue("/rows/-", {});
form.setValue(text, new Date());
// @ts-expect-error The name is misspelt.
form.getValue("/nane");
// @ts-expect-error One of the names is misspelt.
form.getValue(index ? "/name" : "/nane");
// @ts-expect-error A pointer starts with a slash.
form.field("name");
// @ts-expect-error A row has a number.
form.setValue("/rows/count", 1);
// @ts-expect-error The tuple is shorter.
form.getValue("/point/2");
// @ts-expect-error Recursive data is checked all the way.
form.getValue("/boss/boss/boss/boss/boss/boss/boss/nane");
// @ts-expect-error A name is text.
form.setValue("/name", 1);

export const unchecked: Form<User> = form;
declare const boss: Form<Pick<User, "name" | "rows" | "pay">>;
export const plain: Form[] = [form, boss];

// A type that is read from the schema refuses nothing, since a schema allows keys that it does not describe.
const inferred = create({ properties: { age: { type: "integer" } } });
inferred.setValue("/undescribed", 1);
inferred.setValue("/age", "wrong on purpose");
typeOf(inferred.getValue("/age")).is<Json | undefined>(true);
export const read = <Data, Path extends string>(any: Form<Data>, path: Path) => [any.getValue(path), any.field("/a")];

// Forty types, each of which refers to all.
type Name = `${"a" | "b" | "c" | "d"}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;
type Web<Own> = { [Key in Name | "own"]: Key extends "own" ? Own : Web<Key> };
declare const web: TypedForm<Web<"">>;
typeOf(web.getValue("/a1/b2/c3/d4/a5/b6/own")).is<"b6" | undefined>(true);
export const far: PathOf<Web<"">> = "/a1/b2/c3/own";

// A thousand members, at each of three levels.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Wide<Member> = Record<`k${Digit}${Digit}${Digit}`, Member>;
declare const wide: TypedForm<Wide<Wide<Wide<number>>>>;
typeOf(wide.getValue("/k001/k500/k999")).is<number | undefined>(true);
// @ts-expect-error The last name is too short.
wide.setValue("/k001/k500/k99", 1);
