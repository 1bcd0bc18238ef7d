import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "formloom";
import { faults, number, object, open } from "./forms.js";

const SITE = "https://example.test/";

/** A `fetch` for a pretend site, where a string redirects. */
const site = (files) => async (address) => {
  const name = address.replace(SITE, "");
  const redirected = typeof files[name] === "string";
  const final = redirected ? files[name] : name;
  const text = async () => JSON.stringify(files[final]);
  return { ok: final in files, status: final in files ? 200 : 404, url: SITE + final, redirected, text };
};

const refusesText = (schema) => assert.deepEqual(faults(open(schema, { n: "x" })), ["/n type"]);
const usesNumber = object({ n: { $ref: "number" } });

test("references resolve against the address after a redirect", async () => {
  const draft4 = { $schema: "http://json-schema.org/draft-04/schema#" };
  for (const more of [{}, { $id: "form" }, draft4]) {
    const files = { latest: "v2/form", "v2/form": { ...more, definitions: { usesNumber } }, "v2/number": number };
    refusesText(await load(`${SITE}latest#/definitions/usesNumber`, { fetch: site(files) }));
  }
});

test("a relative address follows the page's base", async (t) => {
  globalThis.document = { baseURI: `${SITE}base/` };
  t.after(() => delete globalThis.document);
  refusesText(await load("form", { fetch: site({ "base/form": usesNumber, "base/number": number }) }));
});

test("a reference that nothing uses is not fetched", async () => {
  const files = { api: { $defs: { usesNumber, unused: { $ref: "gone" } } }, number };
  refusesText(await load(`${SITE}api#/$defs/usesNumber`, { fetch: site(files) }));
});

test("a path may have # and % in it", async (t) => {
  const root = mkdtempSync(join(tmpdir(), "formloom-"));
  t.after(() => rmSync(root, { recursive: true }));
  for (const name of ["c#", "100%", "a%20b?"]) {
    const path = join(root, name, "form#1.json");
    mkdirSync(join(root, name));
    writeFileSync(path, JSON.stringify({ ...usesNumber, $defs: { usesNumber } }));
    writeFileSync(join(root, name, "number"), JSON.stringify(number));
    refusesText(await load(path));
    refusesText(await load(`${path}#/$defs/usesNumber`));
  }
});
