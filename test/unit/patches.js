// Applies RFC 6902 patches, strictly. The libraries for this lose keys named __proto__, or cannot remove the root.
import assert from "node:assert/strict";

/** Where a pointer leads, below a holder whose member `root` is the document. */
function locate(holder, pointer) {
  assert.match(pointer, /^(\/|$)/);
  const [, ...steps] = pointer.split("/").map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  let [parent, key] = [holder, "root"];
  for (const step of steps) {
    assert.ok(Object.hasOwn(parent, key), `nothing holds ${pointer}`);
    [parent, key] = [parent[key], step];
    assert.ok(parent && typeof parent === "object", `${pointer} is inside a scalar`);
    if (Array.isArray(parent)) assert.match(key, /^(-|0|[1-9]\d*)$/);
  }
  return [parent, key];
}

function add(holder, pointer, value) {
  assert.notEqual(value, undefined, `no value for ${pointer}`);
  const [parent, key] = locate(holder, pointer);
  if (Array.isArray(parent)) {
    const index = key === "-" ? parent.length : Number(key);
    assert.ok(index <= parent.length, `${pointer} is past the end`);
    parent.splice(index, 0, value);
  } else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
}

function remove(holder, pointer) {
  const [parent, key] = locate(holder, pointer);
  assert.ok(Object.hasOwn(parent, key), `nothing is at ${pointer}`);
  const value = parent[key];
  if (Array.isArray(parent)) parent.splice(Number(key), 1);
  else delete parent[key];
  return value;
}

/** The data after a patch. Undefined stands for no document. Throws at an operation that does not fit the data. */
export function applyPatch(data, patch) {
  const holder = JSON.parse(JSON.stringify({ root: data }));
  for (const { op, path, from, value } of JSON.parse(JSON.stringify(patch))) {
    assert.ok(["add", "remove", "replace", "move"].includes(op), `unknown operation ${op}`);
    if (op === "remove" || op === "replace") remove(holder, path);
    if (op === "add" || op === "replace") add(holder, path, value);
    if (op === "move") add(holder, path, remove(holder, from));
  }
  return holder.root;
}
