// What the samples take from the app around them.

// The globals of the scripts.
declare const Formloom: typeof import("formloom/all");
declare const BrutusinForms: import("../../src/adapters/brutusin/types.js").Library;

declare module "*.css" {}

declare module "*.schema.json" {
  const schema: typeof import("./user.json");
  export default schema;
}

declare module "mustache" {
  const engine: import("formloom/templates").MustacheEngine;
  export default engine;
}
