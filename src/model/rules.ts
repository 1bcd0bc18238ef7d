import { ensure } from "../json/value.js";
import { childSchemas, type Schema } from "../schema/schema.js";
import { Application } from "./application.js";
import type { Field } from "./field.js";
import type { Fork } from "./fork.js";
import { Bag, effect, Signal, STRUCTURE, untracked } from "./signals.js";

/** A subschema that the parent's rules hand to a field. */
type Entry = [schema: Schema, from?: Application];

/**
 * The subschemas that apply to one field now. Each is indexed by the keys that it names, so that one that comes or
 * goes disturbs only those members.
 */
export class Rules {
  /** The applications that say something about the value itself. */
  readonly applied = new Bag<Application>();
  /** The applications that speak of members or items whatever their key. */
  readonly open = new Bag<Application>();
  readonly forks = new Bag<Fork>();
  /** Where the rest start from. */
  readonly roots = new Signal<Application[]>([]);
  /** How many applications there are, to refuse references that multiply. */
  count = 0;
  readonly #order: string[] = [];
  readonly #orderLength = new Signal(0);
  #mentions?: Map<string, Bag<Application>>;
  /** For a conditional property, the key that it was placed after. */
  anchors?: Map<string, string>;

  constructor(private readonly field: Field) {}

  start(): void {
    const { field, roots } = this;
    effect(STRUCTURE, () => {
      const entries = this.#entries();
      untracked(() => {
        const before = roots.current;
        const kept = (entry: Entry) => before.find(({ schema, from }) => schema === entry[0] && from === entry[1]);
        const now = entries.map((entry) => kept(entry) ?? new Application(field, ...entry));
        for (const root of before) if (!now.includes(root)) root.stop();
        if (now.length !== before.length || now.some((root, index) => root !== before[index])) roots.value = now;
      });
    });
    field.model.adopt(field);
  }

  /** The applications that describe or require a member. */
  mentions(key: string): Bag<Application> {
    return ensure((this.#mentions ??= new Map()), key, () => new Bag<Application>());
  }

  /** Every key that has been described or required so far, in the order to show them. */
  get order(): readonly string[] {
    return this.#orderLength.value ? this.#order : [];
  }

  /** Gives a new key its place: after `anchor` and the keys already placed there, else last. */
  place(key: string, anchor?: string): void {
    const mentions = this.mentions(key);
    if (mentions.current) return;
    const order = this.#order;
    let index = anchor === undefined ? 0 : order.indexOf(anchor) + 1;
    if (index) {
      const anchors = (this.anchors ??= new Map<string, string>()).set(key, anchor!);
      const follows = (other?: string): boolean =>
        other !== undefined && (other === anchor || follows(anchors.get(other)));
      while (follows(order[index])) index++;
    }
    order.splice(index || order.length, 0, key);
    this.#orderLength.value = order.length;
  }

  #entries(): Entry[] {
    const { parent, model, isRow } = this.field;
    if (!parent) return [[model.compiler.root]];
    const open = parent.rules.open.items;
    // Moving a row changes its subschemas only in a tuple.
    const isPositional = !isRow || open.some(({ schema }) => schema.prefix.length || schema.unevaluatedItems);
    const key = isPositional ? this.field.key.value : Infinity;
    if (key === undefined) return open.flatMap((from) => unnamedEntry(from));
    const sources = isRow ? open : new Set([...parent.rules.mentions(key as string).items, ...open]);
    const entries: Entry[] = [];
    for (const from of sources) {
      // A branch must not narrow the very field that selects it.
      if (from.ownFork?.decider === key) continue;
      for (const schema of childSchemas(from.schema, key)) entries.push([schema, from]);
      const rest = isRow ? from.schema.unevaluatedItems : from.schema.unevaluatedProperties;
      if (rest && !from.evaluates(key, this.field.isPresent)) entries.push([rest, from]);
    }
    return entries;
  }
}

/** What an entry is like before it has a name. */
function unnamedEntry(from: Application): Entry[] {
  const { additional, patterns, unevaluatedProperties } = from.schema;
  const likely = [additional, ...patterns.map(([, schema]) => schema), unevaluatedProperties];
  const schema = likely.find((candidate) => candidate && !candidate.forbidden && Object.keys(candidate.source).length);
  return schema ? [[schema, from]] : [];
}
