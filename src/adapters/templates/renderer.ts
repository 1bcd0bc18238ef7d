// Fills in one field's templates, and calls and awaits the host's functions.
import { isThenable } from "../../json/promises.js";
import type { WidgetField } from "../../library/types.js";
import { fill, holdUnquoted, printingAs, type Lambda } from "./engine.js";
import { escapeDeep, escapeOnce, escapeText, escapeWords, failure, sealWords } from "./escape.js";
import type { Setup, TemplateFunction } from "./types.js";

/** The variables that a template has beyond the field's keywords and the host's. */
export interface Scope {
  /** Tells one use of a template from another in the same field. */
  key: string;
  text: Record<string, unknown>;
  /** Markup of our own making. */
  markup: Record<string, () => string>;
}

/** One call of a host's function. It stands for as long as what it read stays the same. */
interface Call {
  /** What Mustache gets: markup, or a value for a section. */
  result: unknown;
  isPending?: boolean;
  checks: (() => boolean)[];
  release?(): void;
}

/** The ways in which a host's function reads the variables. */
interface Reader {
  view: Record<string, unknown>;
  raw(name: string): unknown;
  /** Finishes escaping what was read, in the markup that was made of it. */
  seal(markup: string): string;
}

/** How to render more text for a function, by the `this` that it was given. */
export const subRenderers = new WeakMap<object, (template: string) => string>();

/** Renders the templates of one field. `onAnswer` is called when a function's promise has settled. */
export class Renderer {
  readonly #calls = new Map<string, Call>();
  readonly #running = new Set<string>();
  #scopes = new Map<string, Scope>();

  constructor(
    private readonly setup: Setup,
    private readonly field: WidgetField,
    private readonly onAnswer: () => void,
  ) {}

  get isPending(): boolean {
    return [...this.#calls.values()].some((call) => call.isPending);
  }

  render(template: string, scope: Scope): string {
    this.#scopes.set(scope.key, scope);
    return fill(this.setup.mustache, holdUnquoted(template), (name) => this.#print(name, scope.key));
  }

  /** Drops every answer that is still awaited. */
  stop(): void {
    for (const call of this.#calls.values()) call.release?.();
    this.#calls.clear();
  }

  #raw(name: string, key: string): unknown {
    const { text } = this.#scopes.get(key)!;
    const { variables } = this.setup;
    if (Object.hasOwn(text, name)) return text[name];
    return Object.hasOwn(variables, name) ? variables[name] : this.field.keyword(name);
  }

  #ownMarkup(name: string, key: string): string | undefined {
    const { markup } = this.#scopes.get(key)!;
    return Object.hasOwn(markup, name) ? markup[name]!() : undefined;
  }

  #print(name: string, key: string): unknown {
    const value = this.#raw(name, key);
    // A function that names itself gets the built-in variable, so that it can wrap the label.
    if (this.#running.has(`${key} ${name}`)) return this.#ownMarkup(name, key);
    if (typeof value === "function") return this.#call(name, key, value as TemplateFunction);
    if (isThenable(value)) return this.#call(name, key, () => value);
    return this.#ownMarkup(name, key) ?? escapeDeep(value, escapeText);
  }

  #call(name: string, key: string, run: TemplateFunction): unknown {
    const id = `${key} ${name}`;
    this.#running.add(id);
    try {
      const last = this.#calls.get(id);
      if (last?.checks.every((isSame) => isSame())) return last.result;
      last?.release?.();
      const call: Call = { result: "", checks: [] };
      this.#calls.set(id, call);
      this.#start(call, name, key, run);
      return call.result;
    } finally {
      this.#running.delete(id);
    }
  }

  #start(call: Call, name: string, key: string, run: TemplateFunction): void {
    const { view, raw, seal } = this.#readerFor(key, (read) => {
      const value = read();
      const seen = JSON.stringify(value);
      call.checks.push(() => JSON.stringify(read()) === seen);
      return value;
    });
    const succeed = (result: unknown) => {
      if (typeof result === "function") call.result = this.#section(key, result as Lambda);
      else call.result = typeof result === "string" ? seal(result) : escapeDeep(result, escapeOnce);
    };
    const fail = (error: unknown) => {
      const markup = this.#failure(error);
      // A section gives way to the message too, where text would open it.
      call.result = printingAs(markup, () => markup);
    };
    try {
      const result = run.call(view, name, raw);
      if (isThenable(result)) this.#await(call, Promise.resolve(result).then(succeed).catch(fail));
      else succeed(result);
    } catch (error) {
      fail(error);
    }
  }

  /** A host's lambda. It runs at each rendering, so what it reads needs no tracking. */
  #section(key: string, lambda: Lambda): Lambda {
    return printingAs("", (text, render) => {
      const { view, seal } = this.#readerFor(key, (read) => read());
      try {
        const result = lambda.call(view, text, render);
        return ["string", "number", "boolean"].includes(typeof result) ? seal(`${result}`) : "";
      } catch (error) {
        return this.#failure(error);
      }
    });
  }

  #failure(error: unknown): string {
    return failure(`${(error as Error | undefined)?.message ?? error ?? ""}` || this.field.say("broken"));
  }

  /** Each read goes through `track`. */
  #readerFor(key: string, track: <T>(read: () => T) => T): Reader {
    const words = new Set<string>();
    const raw = (variable: string) => track(() => this.#raw(variable, key));
    const escape = (text: string) => {
      words.add(escapeWords(text));
      return escapeWords(text);
    };
    const view = this.#viewOf(
      key,
      (variable) => track(() => this.#ownMarkup(variable, key)) ?? escapeDeep(raw(variable), escape),
    );
    subRenderers.set(view, (template) => track(() => this.render(template, this.#scopes.get(key)!)));
    return { view, raw, seal: (markup) => sealWords(markup, words) };
  }

  /** The `this` of a function. It is read lazily, so that we know what the function depends on. */
  #viewOf(key: string, read: (name: string) => unknown): Record<string, unknown> {
    const listed = {};
    for (const name of Object.keys({ ...this.setup.variables, ...this.#scopes.get(key)!.text }))
      Object.defineProperty(listed, name, { enumerable: true, get: () => read(name) });
    return new Proxy(listed, { get: (_, name) => (typeof name === "string" ? read(name) : undefined) });
  }

  #await(call: Call, answered: Promise<unknown>): void {
    call.isPending = true;
    const released = new Promise<void>((resolve) => {
      call.release = () => {
        call.isPending = false;
        resolve();
      };
    });
    const shown = answered.then(() => {
      if (!call.isPending) return;
      call.isPending = false;
      this.onAnswer();
    });
    this.field.waitFor(Promise.race([shown, released]), { background: true });
  }
}
