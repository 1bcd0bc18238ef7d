import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { transformSync } from "esbuild";
import { INTERNAL, markInternals } from "../../scripts/internal-names.js";

// In each module `hidden` must be shortened, and `result` must come out as it does with the names left alone.
const MODULES = {
  "parameter properties, shorthand and destructuring": `
    class Box { double: number; constructor(readonly hidden: number) { this.double = { hidden }.hidden * 2; } }
    const { hidden, double: twice = 0, ...rest } = { ...new Box(2), more: 1 };
    export const result = [hidden, twice, rest.more];`,
  "a name that is both public and internal": `
    class Inner { hidden = 1 }
    export const result = { hidden: new Inner().hidden };`,
  "what an exported type leads to": `
    const inner = { hidden: 1 };
    const wide = { shown: { deep: inner.hidden }, extra: 2 };
    export const result: { shown: object } = wide;`,
  "types that match only by structure": `
    interface A { hidden: number } interface B { hidden: number } class C { hidden = 3 }
    const a: A[] = [{ hidden: 1 }, new C()];
    const read = (items: Iterable<B>) => [...items].map((item) => item.hidden);
    const pick = (first: boolean, b: B) => { if (first) return b; return a[0]; };
    const part: Partial<Pick<A, "hidden">> = pick(false, { hidden: 2 });
    export const result = [read(a), read(new Set(a)), part.hidden];`,
  "strings that name members": `
    class State { origin = 1; rank = 2; hidden = 3; depth = 4; maybe = 5 }
    function set<T, Key extends keyof T>(target: T, key: Key, value: T[Key]) { target[key] = value; }
    const state = new State();
    set(state, "origin", 9);
    const slot = (name: "rank" | "depth") => state[name];
    export const result = [state.origin, slot("rank"), slot("depth"), "maybe" in state, state.hidden];`,
  "index signatures and reflection": `
    const table: Record<string, { hidden: number }> = { minimum: { hidden: 1 } };
    const show = <T>(value: T) => JSON.stringify(value);
    const keys = (value: unknown) => Object.keys(value as object);
    class Point { left = 1 }
    export const result = [table["mini" + "mum"].hidden, show({ a1: { b1: 1 } }), keys({ c1: 1 }), Object.keys(new Point())];`,
  "casts and built-in types": `
    class Secret { code = 7; hidden = 1 }
    const erased: unknown = new Secret();
    const parsed = JSON.parse('{"size":2}') as { size: number };
    const style = { maximumFractionDigits: 1 };
    export const result = [(erased as { code: number }).code, parsed.size, (1.25).toLocaleString("en", style), new Secret().hidden];`,
  "Object.assign and inheritance": `
    class Base { hidden = 1; twice() { return this.hidden; } }
    class Child extends Base { twice() { return this.hidden * 2; } }
    const merged: Base = Object.assign(new Child(), { hidden: 4 });
    export const result = merged.twice();`,
  "private members of a base, its subclass and a class that is seen from outside": `
    class Base { #size = 1; hidden() { return this.#size; } }
    class Child extends Base { #size = 2; both() { return [this.hidden(), this.#size]; } }
    class Shown { #size = 3; get size() { return this.#size; } }
    export const result = [new Child().both(), Object.keys(new Shown()), new Shown().size];`,
  "a member that a type hides and a cast brings back": `
    const full = { first: 1, hidden: 2 };
    const narrow: { first: number } = full;
    export const result = (narrow as { first: number; hidden?: number }).hidden;`,
};

const folder = mkdtempSync(join(tmpdir(), "formloom-"));
const entries = Object.values(MODULES).map((source, index) => {
  writeFileSync(join(folder, `${index}.ts`), source);
  return join(folder, `${index}.ts`);
});
const compilerOptions = { strict: true, target: "ES2022", lib: ["ES2022"], types: [] };
writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
const marked = markInternals(entries, join(folder, "tsconfig.json"));
rmSync(folder, { recursive: true });

const compile = (source) => transformSync(source, { loader: "ts", mangleProps: INTERNAL, minify: true }).code;
const run = async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).result;

Object.entries(MODULES).forEach(([name, source], index) => {
  test(`shortening names: ${name}`, async () => {
    const code = compile(marked.get(entries[index]));
    assert.deepEqual(await run(code), await run(compile(source)));
    assert.doesNotMatch(code, /\.hidden\b/);
  });
});
