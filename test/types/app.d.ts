// What the samples take from the app around them.

/** The global of formloom.all.min.js. */
declare const Formloom: typeof import("formloom/all");

declare module "*.css" {}

declare module "*.schema.json" {
  const schema: typeof import("./user.json");
  export default schema;
}
