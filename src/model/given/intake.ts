// Puts given values into a form as their fields come to apply, and keeps track of which need not be asked.
import { isEqual, isString, type Json } from "../../json/value.js";
import { errorsOf, findFaulty, type FormError } from "../errors.js";
import type { Field } from "../field.js";
import { AFTERMATH } from "../history.js";
import { snapshot } from "../live-value.js";
import type { Model } from "../model.js";
import { isLive } from "../set-aside.js";
import { setValue } from "../set-value.js";
import { Signal } from "../signals.js";
import { write } from "../write.js";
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
  /** The fields that hold a valid given value. */
  readonly accepted = new Signal<ReadonlySet<Field>>(new Set());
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
      this.#waiting.add({ field: model.root, given: this.given });
    }
    const fresh = new Map<Entry, boolean>();
    // Values are judged only once all are in, since one may decide the rules for another.
    while (this.#takeWaiting(fresh) || this.#dropFaulty(fresh));
    // One may have failed only by the rules that another invalid value brought, so each is tried again without those.
    for (const entry of this.#refused.size > 1 ? [...this.#refused.keys()].filter((one) => fresh.has(one)) : []) {
      this.#refused.delete(entry);
      this.#waiting.add(entry);
      while (this.#takeWaiting(fresh) || this.#dropFaulty(fresh, entry));
    }
    const refused = [...this.#refused.values()];
    this.#refused.clear();
    refused.forEach((invalid) => this.report(invalid));
    if (isLoad) model.initial = snapshot(model.root);
    const before = this.accepted.current;
    if (!fresh.size && before.size === this.#taken.size) return false;
    this.accepted.value = new Set([...this.#taken].map(({ field }) => field));
    return true;
  }

  /** Whether there is nothing to ask at a field. */
  isAnswered(field: Field): boolean {
    if (this.accepted.value.has(field)) return true;
    const holdsAccepted = [...this.accepted.value].some(({ lineage }) => lineage.includes(field));
    if (!field.parent || !holdsAccepted) return false;
    return field.children.every((child) => !child.shape.isVisible || this.isAnswered(child));
  }

  #change(work: () => void): void {
    this.model.transact(true, work, AFTERMATH);
  }

  /** Takes in each value whose field applies. `fresh` gets them, with whether the field had a blank of its own. */
  #takeWaiting(fresh: Map<Entry, boolean>): boolean {
    let hasTaken = false;
    for (const entry of this.#waiting) {
      const { field, given } = entry;
      if (!hasPlace(field)) continue;
      hasTaken = this.#waiting.delete(entry);
      if (this.#split(entry)) continue;
      fresh.set(entry, field.hasContent.current && field.origin.current === "implied");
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
    const tree = isString(given) ? readJson(given) : given;
    const { kind, options, pickers } = field.shape;
    const isGroup = kind === "object" && !options && (!field.parent || field.rules.order[0] !== undefined);
    if (!isTree(tree) || !(isGroup || (!field.parent && pickers[0]))) return false;
    if (field.parent && !Object.keys(tree).length) return false;
    if (!field.parent && !field.hasContent.current) this.#change(() => setValue(this.model, "", {}));
    for (const [key, inner] of Object.entries(tree)) this.#waiting.add({ field: field.member(key), given: inner });
    return true;
  }

  /** Has the first value that is not valid asked again. One that was accepted earlier stays in its control. */
  #dropFaulty(fresh: Map<Entry, boolean>, suspect?: Entry): boolean {
    for (const entry of suspect && this.#taken.has(suspect) ? [suspect, ...this.#taken] : this.#taken) {
      const { field, given } = entry;
      if (!isLive(field) || !field.shape.isVisible) continue;
      const isChanged = !isEqual(snapshot(field), entry.value);
      const errors = [...findFaulty(field)].flatMap(errorsOf).filter(({ keyword }) => keyword !== "pending");
      if (!isChanged && !errors[0]) continue;
      this.#taken.delete(entry);
      // A list whose rows are merely incomplete is kept, and asked for the rest.
      if (isChanged || errors.every((error) => isMissing(error) && error.path !== field.path)) return true;
      const { path } = field;
      const blank = fresh.get(entry) && field.shape.kind === "boolean";
      if (!fresh.has(entry)) field.showsErrors.value = true;
      else this.#change(() => (blank ? write(field, false, "implied") : setValue(this.model, path, undefined)));
      this.#refused.set(entry, { path, value: given, errors });
      return true;
    }
    return false;
  }
}
