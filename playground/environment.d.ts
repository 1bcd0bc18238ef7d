// What the page and the build supply.

/** formloom.all.min.js, which the page and the preview's frame each load. */
declare const Formloom: typeof import("formloom/all");

/** The text of each file in examples/, by its name. */
declare module "example-files" {
  const texts: Record<string, string>;
  export default texts;
}

/** Each examples.json of specifications/, with its path. */
declare module "specification-examples" {
  import type { Json } from "formloom";
  const files: [path: string, examples: { name: string; schema: Json; data?: Json }[]][];
  export default files;
}
