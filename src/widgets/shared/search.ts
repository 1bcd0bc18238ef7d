// Finding options by what a person types.
import type { Option, WidgetField } from "../../dom/widget.js";
import { fingerprint, toText, type Json } from "../../json/value.js";

/** Letters that Unicode does not split into a base letter and a mark. */
const PLAIN: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ł: "l", ı: "i", ς: "σ", "’": "'" };

/** Text without case, accents or outer spaces. */
export const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{Diacritic}(?<=\p{M})/gu, "")
    .replace(/[ßæœøđłıς’]/g, (letter) => PLAIN[letter]!)
    .trim();

/** A test of whether folded text has every word of the query. */
export function matcher(query: string): (folded: string) => boolean {
  const words = fold(query).split(/\s+/);
  return (folded) => words.every((word) => folded.includes(word));
}

/** Options, made ready once so that each keystroke only has to compare. */
export class Catalogue {
  readonly #byValue: Map<string, Option>;
  #folded?: string[];

  constructor(readonly options: readonly Option[]) {
    this.#byValue = new Map(options.map((option) => [fingerprint(option.value), option]));
  }

  get #labels(): string[] {
    this.#folded ??= this.options.map(({ label }) => fold(label));
    return this.#folded;
  }

  /** The label of a value, or the value as text if it is not on offer. */
  labelOf(value: Json): string {
    return this.holding(value)?.label || toText(value);
  }

  holding(value: Json | undefined): Option | undefined {
    return this.#byValue.get(fingerprint(value));
  }

  /** The option that a text names in full, if there is exactly one and it can be chosen. */
  named(text: string): Option | undefined {
    const wanted = fold(text);
    const labels = this.#labels;
    const alike = this.options.filter(({ disabled }, index) => !disabled && labels[index] === wanted);
    const found = alike.length > 1 ? alike.filter(({ label }) => label === text.trim()) : alike;
    return found.length === 1 ? found[0] : undefined;
  }

  /** The options that match: whole labels first, then those that start with the query, then the rest. */
  search(query: string): readonly Option[] {
    const wanted = fold(query);
    if (!wanted) return this.options;
    const matches = matcher(query);
    const ranks: Option[][] = [[], [], []];
    this.#labels.forEach((label, index) => {
      if (matches(label)) ranks[label === wanted ? 0 : label.startsWith(wanted) ? 1 : 2]!.push(this.options[index]!);
    });
    return ranks.flat();
  }
}

/** Returns a function that gives the field's options, or else its suggestions, as they are now. */
export function trackCatalogue(field: WidgetField): () => Catalogue {
  let source: unknown;
  let catalogue = new Catalogue([]);
  return () => {
    const { options, settings } = field;
    const current = options ?? settings.suggestions;
    if (current !== source)
      catalogue = new Catalogue(
        options ?? settings.suggestions?.map((value) => ({ value, label: toText(value) })) ?? [],
      );
    source = current;
    return catalogue;
  };
}
