// Puts given values into a form as their fields come to apply, and keeps track of which need not be asked.
import { isEqual, isString, type Json } from "../../json/value.js";
import { errorsOf, findFaulty, type FormError } from "../errors.js";
import type { Field, Origin } from "../field.js";
import { AFTERMATH } from "../history.js";
import { snapshot } from "../live-value.js";
import type { Model } from "../model.js";
import { isLive } from "../set-aside.js";
import { setValue } from "../set-value.js";
import { Signal } from "../signals.js";
import { isTree, type Tree } from "./query.js";
import { read, readJson, type AllowsHex } from "./read.js";

/** A given value that was not valid. */
export interface InvalidValue {
  path: string;
  /** As it was given. */
  value: unknown;
  errors: FormError[];
}

interface Entry {
  field: Field;
  given: unknown;
  /** What was put into the data. */
  value?: Json;
}

/** The entries that one update has taken in, with what each field held before. */
type Fresh = Map<Entry, { value: Json | undefined; origin: Origin }>;

const isMissing = ({ keyword }: FormError) => /^(required|dependentRequired|dependencies)$/.test(keyword);

/** Whether the schema, as it applies now, has a place for a member. */
function hasPlace(field: Field): boolean {
  const { parent, shape, rules, key } = field;
  if (!parent || !isLive(field)) return !parent;
  if (shape.applies || shape.mentions[0]) return shape.applies;
  const isInBranch = parent.shape.pickers.some(({ leaves }) =>
    leaves.some(({ schemas }) => schemas.some(({ properties }) => properties.has(key.current as string))),
  );
  // An entry of a map has a schema without being named by one.
  const roots = rules.roots.value;
  return isInBranch || (!!roots[0] && roots.every(({ schema }) => !schema.forbidden));
}

/** The given values of one form. */
export class Intake {
  /** The fields that hold a valid given value, and the fields above those. */
  readonly #accepted = new Signal({ fields: new Set<Field>(), above: new Set<Field>() });
  readonly #waiting = new Set<Entry>();
  readonly #taken = new Set<Entry>();
  readonly #refused = new Map<Entry, InvalidValue>();
  #load = 0;

  constructor(
    private readonly model: Model,
    private readonly given: Tree,
    private readonly allowsHex: AllowsHex,
    private readonly report: (invalid: InvalidValue) => void,
  ) {}

  /** Catches up with a load or an edit. True if that changed anything. */
  update(): boolean {
    const { model } = this;
    const isLoad = this.#load !== model.loads.current;
    if (isLoad) {
      this.#load = model.loads.current;
      this.#taken.clear();
      this.#waiting.clear();
      const isWanted = Object.keys(this.given).length || model.root.shape.types.includes("object");
      if (isWanted) this.#waiting.add({ field: model.root, given: this.given });
    }
    const fresh: Fresh = new Map();
    this.#settle(fresh);
    if (this.#refused.size > 1) this.#retryRefused(fresh);
    const refused = [...this.#refused.values()];
    this.#refused.clear();
    refused.forEach((invalid) => this.report(invalid));
    if (isLoad) model.initial = snapshot(model.root);
    if (!fresh.size && this.#accepted.current.fields.size === this.#taken.size) return false;
    const fields = [...this.#taken].map(({ field }) => field);
    this.#accepted.value = {
      fields: new Set(fields),
      above: new Set(fields.flatMap(({ lineage }) => lineage.slice(1))),
    };
    return true;
  }

  /** Whether there is nothing to ask at a field. */
  isAnswered(field: Field): boolean {
    const { fields, above } = this.#accepted.value;
    if (fields.has(field)) return true;
    if (!field.parent || !above.has(field)) return false;
    return field.children.every((child) => !child.shape.isVisible || this.isAnswered(child));
  }

  /** Values are judged only once all are in, since one may decide the rules for another. */
  #settle(fresh: Fresh): void {
    while (this.#takeWaiting(fresh) || [...this.#taken].filter((entry) => this.#dropIfFaulty(entry, fresh))[0]);
  }

  /** A value may have failed only by the rules that another invalid one brought, so each is tried without those. */
  #retryRefused(fresh: Fresh): void {
    for (const entry of [...this.#refused.keys()].filter((one) => fresh.has(one))) {
      this.#refused.delete(entry);
      this.#waiting.add(entry);
      while (this.#takeWaiting(fresh));
      if (!this.#taken.has(entry) || !this.#dropIfFaulty(entry, fresh)) this.#settle(fresh);
    }
    this.#settle(fresh);
  }

  #change(work: () => void): void {
    this.model.transact(true, work, AFTERMATH);
  }

  /** Takes in each value whose field applies. True if there was one. */
  #takeWaiting(fresh: Fresh): boolean {
    let hasTaken = false;
    for (const entry of this.#waiting) {
      const { field, given } = entry;
      if (!hasPlace(field)) continue;
      hasTaken = this.#waiting.delete(entry);
      if (this.#split(entry)) continue;
      fresh.set(entry, { value: snapshot(field), origin: field.origin.current });
      const put = () => this.#change(() => setValue(this.model, field.path, read(given, field, this.allowsHex)));
      put();
      // The value may have chosen a branch, which only now says how to read it.
      put();
      field.origin.value = "given";
      entry.value = snapshot(field);
      this.#taken.add(entry);
    }
    return hasTaken;
  }

  /** Has the members of a given object wait one by one, so that a bad one does not spoil the others. */
  #split({ field, given }: Entry): boolean {
    const tree = isString(given) ? readJson(given, field) : given;
    const { kind, options, pickers } = field.shape;
    const isGroup = kind === "object" && !options && (!field.parent || field.rules.order[0] !== undefined);
    if (!isTree(tree) || !(isGroup || (!field.parent && pickers[0]))) return false;
    if (field.parent && !Object.keys(tree).length) return false;
    if (!field.parent && !field.hasContent.current) this.#change(() => setValue(this.model, "", {}));
    for (const [key, inner] of Object.entries(tree)) this.#waiting.add({ field: field.member(key), given: inner });
    return true;
  }

  /** Has a value that is not valid asked again. One that was accepted earlier stays in its control. */
  #dropIfFaulty(entry: Entry, fresh: Fresh): boolean {
    const { field, given } = entry;
    if (!isLive(field) || !field.shape.isVisible) return false;
    const isChanged = !isEqual(snapshot(field), entry.value);
    const errors = [...findFaulty(field)].flatMap(errorsOf).filter(({ keyword }) => keyword !== "pending");
    if (!isChanged && !errors[0]) return false;
    this.#taken.delete(entry);
    // A list whose rows are merely incomplete is kept, and asked for the rest.
    if (isChanged || errors.every((error) => isMissing(error) && error.path !== field.path)) return true;
    const { path } = field;
    const before = fresh.get(entry);
    if (before)
      this.#change(() => {
        setValue(this.model, path, before.value);
        field.origin.value = before.origin;
      });
    else field.showsErrors.value = true;
    this.#refused.set(entry, { path, value: given, errors });
    return true;
  }
}
