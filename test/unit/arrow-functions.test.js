import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { toArrowFunctions } from "../../scripts/arrow-functions.js";

test("functions become arrows", async () => {
  const code = toArrowFunctions("function a(x){return b(x)}async function b(x=1){return x*2}a(4)");
  assert.doesNotMatch(code, /function/);
  assert.equal(await runInNewContext(code), 8);
});

test("functions that need hoisting, `this`, `arguments` or `yield` still work", () => {
  const code = `var a=()=>b(),table={c},early=a();
    function b(){return 1}function c(){return 2}function d(){return this.x}
    function e(){return arguments[0]}function*f(){yield 5}
    [early,table.c(),d.call({x:3}),e(4),...f()].join()`;
  assert.equal(runInNewContext(toArrowFunctions(code)), "1,2,3,4,5");
});
