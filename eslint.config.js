import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import regexp from "eslint-plugin-regexp";
import globals from "globals";
import typescript from "typescript-eslint";
import { layers } from "./scripts/eslint-layers.js";

/**
 * What each folder of src/ may import besides itself: folders, files at the top of src/, and packages.
 * The files at the top are the entries, and may import any folder.
 */
const MAY_IMPORT = {
  json: [],
  schema: ["src/json"],
  text: ["src/json"],
  model: ["src/json", "src/schema", "src/text"],
  dom: ["src/json", "src/text", "src/model/x-form.js"],
  widgets: ["src/json", "src/text", "src/dom/attributes.js", "src/dom/markdown.js", "src/dom/widget.js"],
  view: ["src/json", "src/schema", "src/text", "src/model", "src/dom", "src/widgets"],
  locales: ["src/text"],
  themes: ["src/view/options.js"],
  importers: ["src/json", "src/types.js"],
  authoring: ["src/json", "src/schema", "src/types.js"],
  adapters: ["src/index.js", "src/decorators.js", "src/dynamic.js", "src/types.js", "mustache"],
};

/** The folders that run on a server too, and what they may use beyond the language itself. */
const HEADLESS = ["json", "schema", "text", "model", "locales", "importers", "authoring"];
const HEADLESS_GLOBALS = [
  ...["AbortController", "AbortSignal", "fetch", "RequestInit", "Response", "URL", "URLSearchParams"],
  ...["clearTimeout", "queueMicrotask", "setTimeout"],
  ...["atob", "btoa", "console", "crypto", "structuredClone", "TextDecoder", "TextEncoder"],
];

export default defineConfig(
  globalIgnores(["dist", "site", "test-results", "playwright-report"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/**/*.ts"],
    plugins: { formloom: { rules: { layers } }, regexp },
    rules: { "formloom/layers": ["error", MAY_IMPORT], "regexp/no-super-linear-backtracking": "error" },
  },
  {
    // Without the DOM library in scope, no-undef reports its types as well as its values.
    files: HEADLESS.map((folder) => `src/${folder}/**/*.ts`),
    languageOptions: {
      parserOptions: { lib: ["es2022"] },
      globals: Object.fromEntries(HEADLESS_GLOBALS.map((name) => [name, "readonly"])),
    },
    rules: { "no-undef": "error" },
  },
  {
    files: ["**/*.{js,mjs}"],
    ignores: ["playground/**", "examples/**"],
    languageOptions: { globals: globals.nodeBuiltin },
  },
  {
    files: ["playground/**", "examples/**", "test/browser/**", "bench/adapters", "bench/page"].map(
      (folder) => `${folder}/*.js`,
    ),
    languageOptions: { globals: { ...globals.browser, Formloom: "readonly" } },
  },
  {
    files: ["test/engines/*.js"],
    languageOptions: { globals: { ...globals.browser, Formloom: "readonly", form: "readonly", stage: "readonly" } },
  },
  {
    // The form that the mount fixture rendered, in functions that run in the page.
    files: ["test/browser/**/*.js"],
    languageOptions: { globals: { form: "writable" } },
  },
);
