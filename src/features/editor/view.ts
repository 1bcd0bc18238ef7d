import { lineageOf } from "../../dom/lineage.js";
import type { Field } from "../../form/api.js";
import { ensure } from "../../json/value.js";
import { Signal, Source, untracked } from "../../reactive/signals.js";

/** With at most this many results, they are unfolded too. */
const FEW_RESULTS = 3;

/** What the tree shows, and what of that is unfolded. A search has a view of its own, so it leaves the folds alone. */
export class View {
  readonly #folds = new WeakMap<Field, Signal<boolean | undefined>>();
  /** For the parts that nobody has folded or unfolded. It is kept, since an edit must not change it. */
  readonly #atFirst = new Signal(new WeakMap<Field, boolean>());
  /** For each part that has results inside it, the children that lead to them. */
  readonly #leading = new Map<Field, Set<Field>>();
  readonly #additions = new Source();

  /** Without `results` it shows the whole document. */
  constructor(
    private readonly opensAtFirst: (field: Field) => boolean,
    readonly results?: readonly Field[],
  ) {
    for (const result of results ?? [])
      for (const field of lineageOf(result))
        if (field.parent) ensure(this.#leading, field.parent, () => new Set<Field>()).add(field);
  }

  static ofResults(results: readonly Field[]): View {
    const view: View = new View(
      (field) => view.isFiltered(field) || (results.length <= FEW_RESULTS && results.includes(field)),
      results,
    );
    return view;
  }

  /** Whether only some of a part's children are shown. */
  isFiltered(field: Field): boolean {
    return this.#leading.has(field) || (!field.parent && this.results?.length === 0);
  }

  includes(field: Field): boolean {
    const { parent } = field;
    if (!parent || !this.isFiltered(parent)) return true;
    this.#additions.track();
    return !!this.#leading.get(parent)?.has(field);
  }

  isOpen(field: Field): boolean {
    const atFirst = () => ensure(this.#atFirst.value, field, () => untracked(() => this.opensAtFirst(field)));
    return !field.parent || (this.#foldOf(field).value ?? atFirst());
  }

  /** Asks again which parts open at first. */
  reconsider(): void {
    this.#atFirst.value = new WeakMap();
  }

  setOpen(field: Field, isOpen: boolean): void {
    this.#foldOf(field).value = isOpen;
  }

  /** Shows a field, whether or not it was found, and unfolds those above it. */
  reveal(lineage: readonly Field[]): void {
    for (const field of lineage) {
      if (field.parent) this.setOpen(field.parent, true);
      if (untracked(() => this.includes(field))) continue;
      ensure(this.#leading, field.parent!, () => new Set<Field>()).add(field);
      this.#additions.notify();
    }
  }

  #foldOf(field: Field): Signal<boolean | undefined> {
    return ensure(this.#folds, field, () => new Signal<boolean | undefined>(undefined));
  }
}
