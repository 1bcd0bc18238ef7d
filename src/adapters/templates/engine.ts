import { FormloomError } from "../../entries/index.js";
import { TEXT_START } from "./escape.js";
import type { MustacheEngine, Setup, TemplateSettings } from "./types.js";

const PARTS = ["label", "nesting", "nestingtag", "array_header", "array_footer", "button_add", "button_del"];

/** The given engine, or else the global one. */
export function findEngine(given: MustacheEngine | undefined): MustacheEngine {
  const engine = given ?? (globalThis as { Mustache?: MustacheEngine }).Mustache;
  if (typeof engine?.render === "function" && typeof engine.parse === "function") return engine;
  throw new FormloomError('templates need the "mustache" package: load its script first, or pass it as `mustache`');
}

/** Checks and copies the settings, so that a mistake is reported before anything is drawn. */
export function prepare({ mustache, templates = {}, variables }: TemplateSettings): Setup {
  const engine = findEngine(mustache);
  const check = (text: unknown, place: string) => {
    if (text === undefined) return;
    if (typeof text !== "string") throw new FormloomError("must be a string", place);
    try {
      engine.parse(text);
    } catch (cause) {
      throw new FormloomError((cause as Error).message, place, { cause });
    }
  };
  const { types = {}, ...parts } = templates;
  for (const [name, text] of Object.entries(types)) check(text, `templates.types.${name}`);
  for (const [name, text] of Object.entries(parts)) {
    if (!PARTS.includes(name)) throw new FormloomError(`is not one of types, ${PARTS.join(", ")}`, `templates.${name}`);
    check(text, `templates.${name}`);
  }
  return { mustache: engine, templates: { ...parts, types: { ...types } }, variables: { ...variables } };
}

/** An attribute without quotes that starts with a variable, inside a tag. */
const UNQUOTED = /(?=\{\{)(?<=<[a-z][^<>]*\s(?!on)[\w-]+=)/gi;

/** Makes the markup of a section from its text. */
export type Lambda = (text: string, render: (text: string) => string) => unknown;

/** A lambda that prints as `markup` where a template names it outside a section. */
export const printingAs = (markup: string, lambda: Lambda): Lambda => Object.assign(lambda, { toString: () => markup });

/** Renders a template with variables that are already escaped. */
export function fill(engine: MustacheEngine, text: string, read: (name: string) => unknown): string {
  const get = (_: object, name: string | symbol) => {
    const value = typeof name === "string" ? read(name) : undefined;
    // Mustache calls a function that it finds, and takes only what that returns for a section's lambda.
    return typeof value === "function" ? () => value : value;
  };
  const escape = (value: unknown) => (typeof value === "object" ? "" : `${value}`);
  return engine.render(text, new Proxy({}, { has: () => true, get }), undefined, { escape });
}

/** Keeps `value={{data}} class=a` from taking the next attribute for its value when the variable is empty. */
export const holdUnquoted = (template: string): string => template.replace(UNQUOTED, TEXT_START);
