import { ensure, isObject, toObject, type Json, type JsonObject } from "../../json/value.js";
import { Budget, LIMITS } from "../bounds.js";

interface Definition {
  name: string;
  uses: number;
  make(): Json;
}

const referenceTo = (name: string) => `#/$defs/${name}`;

/** The `$defs` of an imported schema: only those that something refers to. */
export class Definitions {
  readonly #byKey = new Map<string, Definition>();
  readonly #names = new Set<string>();
  readonly #budget = new Budget(LIMITS.references, "definitions");

  /** The reference to the definition that `key` identifies. It is made later, so that it may refer to itself. */
  refer(key: string, wantedName: string, make: () => Json): string {
    const definition = ensure(this.#byKey, key, () => ({ name: this.#claim(wantedName), uses: 0, make }));
    definition.uses++;
    return referenceTo(definition.name);
  }

  /** A schema with its definitions. One that only the top refers to is written there. */
  attachTo(top: JsonObject): JsonObject {
    const made = new Map<Definition, Json>();
    // The map grows as it is read, because a chain of references can be longer than the call stack.
    for (const definition of this.#byKey.values()) made.set(definition, definition.make());
    let schema = top;
    for (const [definition, value] of made) {
      const isOnlyReference = Object.keys(top).length === 1 && top.$ref === referenceTo(definition.name);
      if (!isOnlyReference || definition.uses > 1 || !isObject(value)) continue;
      schema = value;
      made.delete(definition);
    }
    const $defs = toObject([...made].map(([{ name }, value]) => [name, value]));
    return made.size ? { ...schema, $defs } : schema;
  }

  /** A name that is free, and needs no escaping in a reference. */
  #claim(wanted: string): string {
    this.#budget.spend(1, "document");
    const base = wanted.replace(/[^\w.-]+/g, "_");
    let name = base;
    for (let count = 2; this.#names.has(name); count++) name = `${base}-${count}`;
    this.#names.add(name);
    return name;
  }
}
