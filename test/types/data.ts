// These are compiled and never run.
import { create, type DataOf, type Form, type Json, type JsonObject } from "formloom";
import { create as createWithAll } from "formloom/all";
import { array, boolean, infer, integer, nullType, object, schema, string, type } from "formloom/authoring";
import { z } from "zod";
import { typeOf, type Same } from "./same.js";

declare function dataOf<const S>(schema: S): { is<Expected>(proof: Same<DataOf<S>, Expected>): void };

// Data is partial until it is submitted.
const booking = object({ name: string().minLength(1), seat: object({ row: integer() }).required("row") })
  .property("tags", array(string()))
  .required("name")
  .required("seat");
type Booking = { name: string; seat: { row: number }; tags?: string[] };
type SoFar = { name?: string; seat?: { row?: number }; tags?: (string | null)[] };
const form = create(booking);
typeOf(form.getData()).is<SoFar>(true);
form.on("change", (data) => typeOf(data).is<SoFar>(true));
form.on("submit", (data) => typeOf(data).is<Booking>(true));
typeOf(createWithAll(booking.json()).getData()).is<SoFar>(true);
typeOf(create(string()).getData()).is<string | undefined>(true);
// @ts-expect-error The name is misspelt.
typeOf(form.getData().nane);
export const anyForm: Form = form;

// A schema whose type says nothing gives JSON.
declare const loaded: unknown;
const widened = { type: "string" };
typeOf(create(loaded).getData()).is<Json | undefined>(true);
typeOf(create(JSON.parse("{}")).getData()).is<Json | undefined>(true);
typeOf(create(infer({})).getData()).is<Json | undefined>(true);
typeOf(create(widened).getData()).is<Json | undefined>(true);
create(loaded).on("submit", (data) => typeOf(data).is<Json | undefined>(true));
dataOf(schema()).is<Json>(true);
dataOf(object()).is<JsonObject>(true);

// Builders.
dataOf(type("string", "null")).is<string | null>(true);
dataOf(type(["integer", "boolean"])).is<number | boolean>(true);
dataOf(string().nullable()).is<string | null>(true);
dataOf(string().enum("a", "b")).is<"a" | "b">(true);
dataOf(schema().enum([1, null])).is<1 | null>(true);
dataOf(schema().anyOf(boolean(), nullType(), { const: 1 })).is<boolean | null | 1>(true);
dataOf(array().prefixItems(string(), integer()).items(false)).is<[string?, number?]>(true);
dataOf(object().additionalProperties(integer())).is<{ [key: string]: number }>(true);
dataOf(object({ a: string().required(), b: string() })).is<{ a: string; b?: string }>(true);
dataOf(schema(booking).title("Booking")).is<Booking>(true);
dataOf(schema({ properties: { a: { type: "string" } } }).required("a")).is<{ a: string }>(true);
// @ts-expect-error A limit is a number.
string().minLength("1");
// @ts-expect-error There is no such type.
type("text");
// @ts-expect-error There is no such width.
string().xForm({ width: "wide" });

// Plain schemas.
const tree = {
  $ref: "#/$defs/node",
  $defs: {
    node: {
      type: "object",
      properties: { name: { type: "string" }, children: { type: "array", items: { $ref: "#/$defs/node" } } },
      required: ["name"],
    },
  },
} as const;
type Tree = { name: string; children?: Tree[] };
dataOf(tree).is<Tree>(true);
typeOf(create(tree).getData().children?.[0]?.children?.[0]?.name).is<string | undefined>(true);
typeOf(create({ properties: { a: { type: "integer" } } }).getData()).is<{ a?: number }>(true);
dataOf({ allOf: [object({ a: string() }), object({ b: integer() })] }).is<{ a?: string; b?: number }>(true);
dataOf({ $ref: "other.json" }).is<Json>(true);

const payment = schema().oneOf(
  object({ by: { const: "card" }, number: string() }).required("by", "number"),
  object({ by: { const: "cash" } }).required("by"),
);
create(payment).on("submit", (data) => data.by === "card" && typeOf(data.number).is<string>(true));

// What can be hidden can be missing from valid data.
const named = object({ a: string() }).required("a");
dataOf(named.property("a", string().xForm({ show: { path: "b", equals: 1 } }))).is<{ a?: string }>(true);
dataOf(named.xForm({ layout: [{ type: "section", items: ["a"] }] })).is<{ a: string }>(true);
dataOf(named.xForm({ layout: [{ type: "section", show: false, items: ["a"] }] })).is<{ a?: string }>(true);

// A Standard Schema gives its input type.
const zodForm = create(z.object({ age: z.string().transform(Number) }));
typeOf(zodForm.getData()).is<{ age?: string }>(true);
zodForm.on("submit", (data) => typeOf(data).is<{ age: string }>(true));
