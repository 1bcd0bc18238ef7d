import assert from "node:assert/strict";
import { test } from "node:test";
import { object, open, string } from "./forms.js";

const labelOf = (key, title) => open(object({ [key]: { ...string, title } })).field(`/${key}`).label;

test("a title that only wraps its key gives way to the readable key", () => {
  assert.equal(labelOf("DownstreamScheme", "The Downstreamscheme Schema"), "Downstream scheme");
  assert.equal(labelOf("host", "The host schema"), "Host");
  assert.equal(labelOf("base_url", "Base-Url Schema"), "Base URL");
});

test("a title that says more than its key is kept", () => {
  assert.equal(labelOf("db", "The database schema"), "The database schema");
  assert.equal(labelOf("database", "Database schema"), "Database schema");
  assert.equal(labelOf("schema", "The Schema"), "The Schema");
});

test("rows and the root do without a generated title too", () => {
  const hosts = { type: "array", title: "The Hosts Schema", items: { ...string, title: "The Items Schema" } };
  const form = open(object({ hosts }, { title: "The Root Schema" }), { hosts: ["a"] });
  assert.equal(form.field("").title, "");
  assert.equal(form.field("/hosts/0").label, "Hosts 1");
});
