import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import regexp from "eslint-plugin-regexp";
import vue from "eslint-plugin-vue";
import globals from "globals";
import typescript from "typescript-eslint";
import { layers } from "./scripts/eslint-layers.js";

const BASICS = ["json", "text"];
/** All that the DOM renderer, and whatever else draws, may know of the form. */
const FIELD_API = "form/api.js";
const HEADLESS_FORM = [...BASICS, "schema", "reactive", "form"];
const RENDERER = [...BASICS, "reactive", "dom", FIELD_API];
const LAYOUT_HELPERS = ["features/layouts/holds-field.js", "features/layouts/nodes/checkboxes/group.js"];
const LAYOUT_RENDERER = [...RENDERER, ...LAYOUT_HELPERS, "features/layouts/dom", "features/layouts/nodes"];
const PUBLIC_TYPES = "library/types.js";

/** What each folder of src/ may import besides itself. The longest name that fits a file counts. */
const MAY_IMPORT = {
  json: [],
  schema: ["json"],
  text: ["json"],
  reactive: ["json"],
  form: HEADLESS_FORM,
  dom: RENDERER,
  widgets: [...BASICS, "dom/attributes.js", "dom/extension.js", "dom/markdown.js", "dom/widget.js"],
  "features/dynamic": [...HEADLESS_FORM, "dom/extension.js", "dom/widget.js"],
  "features/editor": RENDERER,
  "features/layouts": [...BASICS, "dom/extension.js", FIELD_API],
  "features/layouts/model": [...HEADLESS_FORM, ...LAYOUT_HELPERS],
  "features/layouts/dom": LAYOUT_RENDERER,
  "features/layouts/nodes": LAYOUT_RENDERER,
  "features/prefill": HEADLESS_FORM,
  "features/validators": HEADLESS_FORM,
  locales: ["text", PUBLIC_TYPES],
  themes: ["dom/options.js"],
  importers: ["json", "schema", "text/spelling.js", PUBLIC_TYPES],
  files: ["json", "yaml"],
  authoring: ["json", "schema", PUBLIC_TYPES],
  adapters: ["json", "importers/read.js", "entries/index.js", "entries/dynamic.js", PUBLIC_TYPES, "mustache"],
  "adapters/binding": [
    ...[...BASICS, "entries/index.js", PUBLIC_TYPES],
    ...["dom/extension.js", "dom/page.js", "features/validators/index.js"],
  ],
  "adapters/react": ["adapters/binding", PUBLIC_TYPES, "react", "react-dom"],
  "adapters/vue": ["adapters/binding", PUBLIC_TYPES, "vue"],
  "adapters/element": [
    ...BASICS,
    "adapters/binding/changes.js",
    "entries/index.js",
    "dom/surroundings.js",
    PUBLIC_TYPES,
    "vue",
  ],
  library: [...HEADLESS_FORM, "dom", "widgets", "features", "locales", "adapters"],
  entries: [
    "json",
    "schema",
    "widgets",
    "features",
    "locales",
    "themes",
    "importers",
    "files",
    "authoring",
    "adapters",
    "library",
  ],
};

/** The folders that run on a server too, and what they may use beyond the language itself. */
const HEADLESS = [
  ...HEADLESS_FORM,
  ...["features/layouts/model", "features/dynamic", "features/prefill", "features/validators"],
  ...["locales", "importers", "files", "authoring"],
];
const HEADLESS_GLOBALS = [
  ...["AbortController", "AbortSignal", "fetch", "RequestInit", "Response", "URL", "URLSearchParams"],
  ...["clearTimeout", "queueMicrotask", "setTimeout"],
  ...["atob", "btoa", "console", "crypto", "structuredClone", "TextDecoder", "TextEncoder"],
];

export default defineConfig(
  globalIgnores(["dist", "site", "docs/.vitepress/.temp", "test-results", "playwright-report"]),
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
    ignores: ["examples/**"],
    languageOptions: { globals: globals.nodeBuiltin },
  },
  {
    files: ["examples/**", "test/browser/**", "bench/adapters", "bench/page"].map((folder) => `${folder}/*.js`),
    languageOptions: { globals: { ...globals.browser, Formloom: "readonly" } },
  },
  {
    files: ["examples/admin-server/*.js"],
    languageOptions: { globals: globals.nodeBuiltin },
  },
  {
    files: ["{docs/.vitepress,examples}/**/*.vue"],
    extends: [vue.configs["flat/essential"]],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
  },
  {
    files: ["test/browser/**/*.jsx"],
    languageOptions: { globals: globals.browser },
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
