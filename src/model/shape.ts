import { splitPointer } from "../json/pointer.js";
import { typeOf, type Json, type JsonType } from "../json/value.js";
import { allowedTypes, impliedType } from "../schema/outline.js";
import { missingFault, REQUIRED, type Fault, type Schema } from "../schema/schema.js";
import type { Application } from "./application.js";
import type { Field } from "./field.js";
import type { Fork } from "./fork.js";
import { Computed } from "./signals.js";
import { holds } from "./conditions.js";
import { listOptions } from "./choices.js";
import { beside, isAt } from "./paths.js";
import { textOf } from "./texts.js";
import type { Condition, Option, Text, XForm } from "./x-form.js";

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
  readonly #writtenForm = new Computed(() => this.#mergeForms());
  readonly #form = new Computed(() =>
    this.field.model.extensions.reduce(
      (form, hooks) => ({ ...form, ...hooks.extendForm?.(this.field, form) }),
      this.writtenForm,
    ),
  );
  readonly #isShown = new Computed(() => this.holds(this.form.show ?? true));
  readonly #isDisabled: Computed<boolean> = new Computed(
    () => this.holds(this.form.disabled) || !!this.field.parent?.shape.isDisabled,
  );
  readonly #options = new Computed(() => listOptions(this.field));
  readonly #kind = new Computed(() => this.#findKind());
  readonly #isReadOnly: Computed<boolean> = new Computed(
    () =>
      this.keyword("readOnly") === true ||
      this.isDisabled ||
      !!(this.field.parent?.shape.isReadOnly ?? this.field.model.options.readOnly),
  );

  constructor(private readonly field: Field) {}

  get schemas(): Schema[] {
    return this.#schemas.value;
  }

  /** The `x-form` of its subschemas and of the `ui` option. */
  get writtenForm(): XForm {
    return this.#writtenForm.value;
  }

  /** The same, with what extensions add. */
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
    if (!this.#isShown.value) return false;
    // One that is both forbidden and required must still have a place for its error.
    return !!(rules.roots.value.some(({ schema }) => schema.forbidden) ? this.#requirers : this.mentions)[0];
  }

  /** A loaded value is shown even where a condition says no, unless the field is hidden outright. */
  get isVisible(): boolean {
    return this.applies || (this.field.isExtra.value && this.form.show !== false);
  }

  get isRequired(): boolean {
    const { parent, isRow, key } = this.field;
    if (!parent || !isRow) return !parent || !!this.#requirers[0] || this.holds(this.form.required);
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
    const { parent } = this.field;
    if (this.isDisabled) return;
    if (!parent || this.holds(this.form.required)) return REQUIRED;
    const requirer = parent.contentType === "object" && this.#requirers.find((application) => !application.isExcused);
    return requirer ? missingFault(requirer.schema) : undefined;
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

  get isDisabled(): boolean {
    return this.#isDisabled.value;
  }

  /** Whether one of its conditions holds. A missing one does not. */
  holds(condition: Condition | undefined): boolean {
    return !!condition && holds(condition, beside(this.field));
  }

  /** One of its texts, finished. */
  text(text: Text | undefined, escape?: (answer: string) => string): string {
    return textOf(text, beside(this.field), escape);
  }

  /** Whether a value would be valid here. */
  accepts(value: Json): boolean {
    return this.field.rules.roots.value.every((root) => root.test(root.schema, value));
  }

  #mergeForms(): XForm {
    const { field } = this;
    const forms: unknown[] = this.schemas.map(({ source }) => source["x-form"]).reverse();
    for (const [pointer, form] of Object.entries(field.model.options.ui ?? {}))
      if (isAt(field, splitPointer(pointer))) forms.push(form);
    return Object.assign({}, ...forms) as XForm;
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
