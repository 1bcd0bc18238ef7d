import { fingerprint, isObject, toText, typeOf, type Json, type JsonType } from "../json/value.js";
import { allowedTypes, allowedValues, impliedType } from "../schema/outline.js";
import { missingFault, type Fault, type Schema } from "../schema/schema.js";
import type { Application } from "./application.js";
import type { Field } from "./field.js";
import type { Fork } from "./fork.js";
import { Computed } from "./signals.js";
import type { Option, XForm } from "./x-form.js";

const ANY_TYPE: JsonType[] = ["string", "number", "boolean", "object", "array", "null"];

const isTyped = (type: JsonType | undefined) => type === "string" || type === "number" || type === "integer";

/** What the subschemas that apply to a field add up to. */
export class Shape {
  /** The most specific first. */
  readonly #applications = new Computed(() =>
    this.field.rules.applied.items.sort((a, b) => b.specificity - a.specificity),
  );
  readonly #schemas = new Computed(() => this.#applications.value.map(({ schema }) => schema));
  readonly #declaredTypes = new Computed(() => allowedTypes(this.schemas) as JsonType[] | undefined);
  readonly #form = new Computed(() => this.#mergeForms());
  readonly #options = new Computed(() => this.#listOptions());
  readonly #kind = new Computed(() => this.#findKind());
  readonly #isReadOnly: Computed<boolean> = new Computed(
    () => this.keyword("readOnly") === true || !!this.field.parent?.shape.isReadOnly,
  );

  constructor(private readonly field: Field) {}

  get schemas(): Schema[] {
    return this.#schemas.value;
  }

  /** The merged `x-form`. */
  get form(): XForm {
    return this.#form.value;
  }

  /** The values to choose from, if only some are allowed. */
  get options(): Option[] | undefined {
    return this.#options.value;
  }

  /** The type that the field is edited as. */
  get kind(): JsonType {
    return this.#kind.value;
  }

  /** The types to offer. Null is left out beside a single other type: it is that control's empty state. */
  get types(): JsonType[] {
    const declared = this.#declaredTypes.value;
    const real = declared?.filter((type) => type !== "null");
    if (declared?.[0]) return real!.length === 1 ? real! : declared;
    const sample = this.keyword("default") ?? undefined;
    const { rules } = this.field;
    const hasMembers = () => rules.order.some((key) => rules.mentions(key).items[0]);
    const implied = impliedType(this.schemas) ?? (hasMembers() ? "object" : undefined);
    const first = (implied ?? (sample === undefined ? "string" : typeOf(sample))) as JsonType;
    return implied ? [first] : [...new Set([first, ...ANY_TYPE])];
  }

  /** The value of a keyword in the most specific subschema that has it. */
  keyword(name: string): Json | undefined {
    return this.schemas.find(({ source }) => Object.hasOwn(source, name))?.source[name];
  }

  /** The same, but preferring the field's own to its branch's: a branch's title names the branch. */
  ownKeyword(name: string): Json | undefined {
    return this.#applications.value.find(({ ownFork, schema }) => !ownFork && schema.source[name])?.schema.source[name];
  }

  /** The applications that describe or require it by name. */
  get mentions(): Application[] {
    const { parent, key, isRow } = this.field;
    return parent && !isRow && key.value !== undefined ? parent.rules.mentions(key.value as string).items : [];
  }

  /** Whether it is on the form in its own right, and not just because it holds something. */
  get applies(): boolean {
    const { parent, isRow, rules } = this.field;
    if (!parent || isRow) return true;
    // One that is both forbidden and required must still have a place for its error.
    return !!(rules.roots.value.some(({ schema }) => schema.forbidden) ? this.#requirers : this.mentions)[0];
  }

  get isVisible(): boolean {
    return this.applies || this.field.isExtra.value;
  }

  get isRequired(): boolean {
    const { parent, isRow, key } = this.field;
    if (!parent || !isRow) return !parent || !!this.#requirers[0];
    const { tupleLength, shape } = parent;
    return (
      !tupleLength || (key.value as number) >= tupleLength || (key.value as number) < Number(shape.keyword("minItems"))
    );
  }

  /** Whether it is required whatever else is entered, as far as its own appearing goes. */
  get isAlwaysRequired(): boolean {
    return this.#requirers.some(({ specificity }) => specificity <= this.mentions[0]!.specificity);
  }

  /** What to report while it is missing, if anything. */
  get missingFault(): Fault | undefined {
    const requirer = this.#requirers.find((application) => !application.isExcused);
    return requirer && missingFault(requirer.schema);
  }

  get #requirers(): Application[] {
    return this.mentions.filter(({ schema }) => schema.required.has(this.field.key.current as string));
  }

  /** The choices that a person makes with a picker. */
  get pickers(): Fork[] {
    return this.field.rules.forks.items.filter((fork) => fork.hasPicker);
  }

  /** Whether the schema names null as a value, rather than merely allowing anything. */
  get isNullable(): boolean {
    return !!this.#declaredTypes.value && this.accepts(null);
  }

  get isReadOnly(): boolean {
    return this.#isReadOnly.value;
  }

  /** Whether a value would be valid here. */
  accepts(value: Json): boolean {
    return this.field.rules.roots.value.every((root) => root.test(root.schema, value));
  }

  #mergeForms(): XForm {
    const forms = this.schemas.map(({ source }) => source["x-form"]).filter(isObject);
    return Object.assign({}, ...forms.reverse()) as XForm;
  }

  #listOptions(): Option[] | undefined {
    const { schemas } = this;
    const values = allowedValues(schemas);
    if (!values) return;
    const labels = new Map<string, Json | undefined>();
    for (const { values: listed, source } of schemas)
      if (Array.isArray(source.enumNames))
        for (const [index, name] of source.enumNames.entries()) labels.set(fingerprint(listed?.[index]), name);
    for (const { value, label } of this.form.options ?? []) if (label) labels.set(fingerprint(value), label);
    const unique = new Map(values.map((value) => [fingerprint(value), value]));
    return [...unique].map(([id, value]) => ({ value, label: toText(labels.get(id) ?? value) }));
  }

  #findKind(): JsonType {
    const { pickedType, contentType: actual } = this.field;
    const { types } = this;
    const [first, second] = types;
    if (pickedType.value || !actual) return pickedType.value ?? first!;
    if (actual === "number" && types.includes("integer")) return "integer";
    // A text box can show a scalar of the wrong type. Any other misfit keeps a control of its own type.
    const isShowable =
      actual === "null" || (isTyped(first) && this.#declaredTypes.value && !/object|array/.test(actual));
    return isShowable && !second ? first! : actual;
  }
}
