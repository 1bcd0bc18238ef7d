// A uiSchema as a tree that remembers what was read of it, so that the rest can be reported.
import { appendKey } from "../../json/pointer.js";
import { getOwn, isObject } from "../../json/value.js";
import { isPlainContainer } from "../bounds.js";

/** One `ui:` key, or one member of `ui:options`. */
export interface UiOption {
  value: unknown;
  place: string;
  isRead?: boolean;
}

/** What one part of a definition says of one value, and of the values inside it. */
export class Layer {
  readonly options = new Map<string, UiOption>();
  /** By member name, or under `items`, `oneOf` and their like. A list has its indexes as names. */
  readonly children = new Map<string, Layer>();
  /** Whether the schema has a value for it. */
  isReached = false;
  readonly isList: boolean;

  constructor(
    readonly place: string,
    source: object = {},
  ) {
    this.isList = Array.isArray(source);
    for (const [key, value] of Object.entries(source)) {
      const at = appendKey(place, key);
      if (key === "ui:options" && isObject(value)) this.addOptions(value, at);
      else if (key.startsWith("ui:")) this.#add(key.slice(3), value, at);
      else if (isPlainContainer(value)) this.children.set(key, new Layer(at, value));
      // Before version 5, `classNames` had no prefix.
      else this.#add(key === "classNames" ? key : `/${key}`, value, at);
    }
  }

  /** Takes options that are written without `ui:`. */
  addOptions(options: object, place: string): this {
    for (const [name, value] of Object.entries(options)) this.#add(name, value, appendKey(place, name));
    return this;
  }

  #add(name: string, value: unknown, place: string): void {
    if (value !== undefined) this.options.set(name, { value, place });
  }

  get isEmpty(): boolean {
    return !this.options.size && [...this.children.values()].every((child) => child.isEmpty);
  }

  /** Whether something inside it sets an option to false. */
  frees(name: string): boolean {
    return [...this.children.values()].some((child) => child.options.get(name)?.value === false || child.frees(name));
  }
}

/** The options that hold for all inside a value, unless that says `false`. */
const LOCKS = ["disabled", "readonly"];

/** All that is said of one value. Later layers win, and the global options come last of all. */
export class Ui {
  constructor(
    private readonly globals: Layer,
    readonly layers: readonly Layer[] = [],
  ) {
    for (const layer of layers) layer.isReached = true;
  }

  /** Finds an option, and marks it as read. */
  find(name: string): UiOption | undefined {
    const found = [this.globals, ...this.layers].flatMap((layer) => layer.options.get(name) ?? []);
    for (const option of found) option.isRead = true;
    return found.at(-1);
  }

  get(name: string): unknown {
    return this.find(name)?.value;
  }

  /** An option's value, for a caller that may not be able to use it. */
  peek(name: string): unknown {
    return [this.globals, ...this.layers].flatMap((layer) => layer.options.get(name) ?? []).at(-1)?.value;
  }

  /** The names of its own options. */
  get names(): string[] {
    return [...new Set(this.layers.flatMap((layer) => [...layer.options.keys()]))];
  }

  /** Formloom locks all that is inside a locked value, so a lock with exceptions is handed down instead. */
  handsDown(lock: string): boolean {
    return this.get(lock) === true && this.layers.some((layer) => layer.frees(lock));
  }

  child(...keys: string[]): Ui {
    const down = (layers: readonly Layer[], key: string) => layers.flatMap((layer) => layer.children.get(key) ?? []);
    const inner = keys.reduce((layers, key) => new Ui(this.globals, down(layers, key)).layers, this.layers);
    const locks = LOCKS.filter((lock) => this.handsDown(lock));
    return new Ui(this.globals, [...locks.map((lock) => new Layer(lock, { [`ui:${lock}`]: true })), ...inner]);
  }

  /** For a place in a tuple. `items` is a list with a uiSchema for each place, or one for them all. */
  position(index: string): Ui {
    const items = this.child("items");
    return items.layers.some((layer) => layer.isList) ? items.child(index) : items;
  }

  /** The same, with weaker layers under it. */
  over(layers: readonly Layer[]): Ui {
    return new Ui(this.globals, [...layers, ...this.layers]);
  }

  /** The same, with stronger layers on top. */
  under(layers: readonly Layer[]): Ui {
    return new Ui(this.globals, [...this.layers, ...layers]);
  }
}

/** The layer of the `ui:` keys that are written inside a schema, as Backstage has them. */
export function layerInSchema(schema: object, place: string): Layer | undefined {
  const keys = Object.keys(schema).filter((key) => key.startsWith("ui:"));
  return keys.length ? new Layer(place, Object.fromEntries(keys.map((key) => [key, getOwn(schema, key)]))) : undefined;
}
