import { splitPointer } from "../json/pointer.js";
import { ensure, toList, toText, typeOf, type Json, type JsonType } from "../json/value.js";
import { allowedTypes, allowedValues, impliedType } from "../schema/outline.js";
import { missingFault, REQUIRED, type Fault, type Schema } from "../schema/schema.js";
import type { Application } from "./application.js";
import type { Field } from "./field.js";
import type { Fork } from "./fork.js";
import { ask, tell } from "./consult.js";
import { Computed } from "./signals.js";
import type { Option, Text, XForm } from "./x-form.js";

const ANY_TYPE: JsonType[] = ["string", "number", "boolean", "object", "array", "null"];

/** Fields with the same `enum` share one list of options, or a long list would be made again for each row. */
const optionsByValues = new WeakMap<Json[], Option[]>();

const isTyped = (type: JsonType | undefined) => type === "string" || type === "number" || type === "integer";

/** Whether a field is at the place that these keys lead to from the root. */
const isAt = ({ parent, key }: Field, keys: string[]): boolean =>
  parent ? (keys.at(-1) === "*" || keys.at(-1) === `${key.value}`) && isAt(parent, keys.slice(0, -1)) : !keys.length;

function extendedForm(field: Field): XForm {
  let form = field.shape.writtenForm;
  tell(field.model, (hooks) => (form = { ...form, ...hooks.extendForm?.(field, form) }));
  return form;
}

/** What the subschemas that apply to a field add up to. */
export class Shape {
  readonly #outline = new Computed(() => this.#sumUp());
  /** Only extensions add to the written form. */
  #form?: Computed<XForm>;
  readonly #options = new Computed(() => this.#listOptions());
  readonly #kind = new Computed(() => this.#findKind());
  readonly #isReadOnly: Computed<boolean> = new Computed(
    () =>
      this.keyword("readOnly") === true ||
      !!ask(this.field.model, (hooks) => hooks.isDisabled?.(this.field)) ||
      !!(this.field.parent?.shape.isReadOnly ?? this.field.model.options.readOnly),
  );

  constructor(private readonly field: Field) {}

  get schemas(): Schema[] {
    return this.#outline.value.schemas;
  }

  /** The `x-form` of its subschemas and of the `ui` option. */
  get writtenForm(): XForm {
    return this.#outline.value.form;
  }

  /** The same, with what extensions add. */
  get form(): XForm {
    const { field } = this;
    return ask(field.model, () => (this.#form ??= new Computed(() => extendedForm(field))).value) ?? this.writtenForm;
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
    const declared = this.#outline.value.types;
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
    for (const { source } of this.schemas) if (Object.hasOwn(source, name)) return source[name];
  }

  /** The same, but preferring the field's own to its branch's: a branch's title names the branch. */
  ownKeyword(name: string): Json | undefined {
    return this.#outline.value.applications.find(({ ownFork, schema }) => !ownFork && schema.source[name])?.schema
      .source[name];
  }

  /** The applications that describe or require it by name. */
  get mentions(): readonly Application[] {
    const { parent, key, isRow } = this.field;
    return parent && !isRow && key.value !== undefined ? parent.rules.mentions(key.value as string).items : [];
  }

  /** Whether it is on the form in its own right, and not just because it holds something. */
  get applies(): boolean {
    const { parent, isRow, rules, model } = this.field;
    if (!parent || isRow) return true;
    if (ask(model, (hooks) => hooks.isHidden?.(this.field))) return false;
    // One that is both forbidden and required must still have a place for its error.
    return !!(rules.roots.value.some(({ schema }) => schema.forbidden) ? this.#requirers : this.mentions)[0];
  }

  /** A loaded value is shown even where a condition says no, unless the field is hidden outright. */
  get isVisible(): boolean {
    const { isExtra, model } = this.field;
    return this.applies || (isExtra.value && !ask(model, () => this.form.show === false));
  }

  get isRequired(): boolean {
    const { parent, isRow, key, model } = this.field;
    if (!isRow) return !parent || !!(this.#requirers[0] ?? ask(model, (hooks) => hooks.isRequired?.(this.field)));
    const { tupleLength, shape } = parent!;
    return (
      !tupleLength || (key.value as number) >= tupleLength || (key.value as number) < Number(shape.keyword("minItems"))
    );
  }

  /** What to report while it is missing, if anything. */
  get missingFault(): Fault | undefined {
    const { parent, model } = this.field;
    if (ask(model, (hooks) => hooks.isDisabled?.(this.field))) return;
    if (!parent || ask(model, (hooks) => hooks.isRequired?.(this.field))) return REQUIRED;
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
    return !!this.#outline.value.types && this.accepts(null);
  }

  get isReadOnly(): boolean {
    return this.#isReadOnly.value;
  }

  /** One of its texts, finished. */
  text(text: Text | undefined, escape?: (answer: string) => string): string {
    const { field } = this;
    return ask(field.model, (hooks) => hooks.text?.(text, field, escape)) ?? toText(text as Json);
  }

  /** Whether a value would be valid here. */
  accepts(value: Json): boolean {
    return this.field.rules.roots.value.every((root) => root.test(root.schema, value));
  }

  #sumUp() {
    const { field } = this;
    const { ui } = field.model.options;
    // The most specific first.
    const applications = [...field.rules.applied.items].sort((a, b) => b.specificity - a.specificity);
    const schemas = applications.map(({ schema }) => schema);
    const form: XForm = Object.assign({}, ...schemas.map(({ source }) => source["x-form"]).reverse());
    for (const pointer in ui) if (isAt(field, splitPointer(pointer))) Object.assign(form, ui[pointer]);
    return { applications, schemas, form, types: allowedTypes(schemas) as JsonType[] | undefined };
  }

  #listOptions(): Option[] | undefined {
    const { schemas, field } = this;
    const values = allowedValues(schemas);
    const listed =
      values &&
      ensure(optionsByValues, values, () => {
        const names = new Map<Json | undefined, Json>();
        for (const schema of schemas)
          toList(schema.source.enumNames).forEach((name, index) => name && names.set(schema.values?.[index], name));
        return [...new Set(values)].map((value) => ({ value, label: toText(names.get(value) ?? value) }));
      });
    return ask(field.model, (hooks) => hooks.refineOptions?.(field, listed)) ?? listed;
  }

  #findKind(): JsonType {
    const { pickedType, contentType: actual } = this.field;
    const { types } = this;
    const [first, second] = types;
    if (pickedType.value || !actual) return pickedType.value ?? first!;
    if (actual === "number" && types.includes("integer")) return "integer";
    // A text box can show a scalar of the wrong type. Any other misfit keeps a control of its own type.
    const isShowable =
      actual === "null" || (isTyped(first) && this.#outline.value.types && !/object|array/.test(actual));
    return isShowable && !second ? first! : actual;
  }
}
