import { isContainerType, type Json, type JsonType } from "../../json/value.js";
import { Computed } from "../../reactive/signals.js";
import { missingFault, REQUIRED, type Fault } from "../../schema/schema.js";
import { holds } from "../conditions/evaluate.js";
import { beside } from "../conditions/paths.js";
import type { WidgetTraits } from "../extension.js";
import type { ValueNode } from "../state/node.js";
import type { Condition, Option, XForm } from "../x-form.js";
import type { Branching } from "./branching.js";
import type { Description } from "./description.js";

/** How far a value is kept from being edited. Only in a read-only form is a missing one still an error. */
type Lock = "none" | "readOnlyForm" | "readOnly" | "disabled";

const OBJECT_ONLY: JsonType[] = ["object"];

const isTyped = (type: JsonType | undefined) => type === "string" || type === "number" || type === "integer";

/** What a node's subschemas, settings and content add up to. It only answers questions, and changes nothing. */
export class Shape {
  /** Kept for its children, so that each need not look at every node above. */
  #lockInside: Computed<Lock> | undefined = undefined;

  constructor(private readonly node: ValueNode) {}

  get description(): Description {
    return this.node.schemas.description;
  }

  /** The `x-form` of its subschemas and of the `ui` option. */
  get writtenSettings(): XForm {
    return this.node.schemas.varying?.written.value ?? this.description.settings;
  }

  /** The same, with what features lay over it. */
  get settings(): XForm {
    return this.node.schemas.settings;
  }

  /** The traits of the widget that its settings name. */
  get namedWidget(): WidgetTraits | undefined {
    const { widget } = this.settings;
    return widget ? this.node.model.definition.widgets[widget] : undefined;
  }

  /** The values to choose from, if only some are allowed. */
  get options(): Option[] | undefined {
    const { varying } = this.node.schemas;
    return varying ? varying.options.value : this.listedOptions;
  }

  /** The options that the schema itself gives. */
  get listedOptions(): Option[] | undefined {
    const { description } = this.node.schemas;
    return description.values && this.node.model.optionsOf(description);
  }

  /** Whether it must be `true`. That is a box for a person to tick, however few its values. */
  get isConsent(): boolean {
    const { values } = this.description;
    if (values?.length !== 1 || values[0] !== true || this.settings.options) return false;
    return this.keyword("readOnly") !== true && !this.namedWidget?.isHidden;
  }

  /** Whether the schema leaves it just one value, which is then no question. */
  get isFixed(): boolean {
    return this.options?.length === 1 && !this.settings.options && !this.isConsent;
  }

  /** The types to offer. */
  get types(): JsonType[] {
    const { rules } = this.node.schemas;
    return rules.description.types ?? (rules.namesMembers ? OBJECT_ONLY : rules.description.anyTypes);
  }

  /** The type that the value is edited as. */
  get kind(): JsonType {
    const { pickedKind, type: actual } = this.node.content;
    if (pickedKind) return pickedKind;
    const { types } = this;
    const first = types[0]!;
    if (!actual) return first;
    if (actual === "number" && types.includes("integer")) return "integer";
    if (actual === first) return first;
    // A text box can show a scalar of the wrong type. Any other misfit keeps a control of its own type.
    const fitsTextBox = isTyped(first) && !!this.description.declaredTypes && !isContainerType(actual);
    return types.length === 1 && (actual === "null" || fitsTextBox) ? first : actual;
  }

  keyword(name: string): Json | undefined {
    return this.node.schemas.description.keyword(name);
  }

  /** Whether a property or a `required` that applies names it. */
  get isMentioned(): boolean {
    return this.node.schemas.binding.mentions.length > 0;
  }

  /** Whether it is on the form in its own right, and not just because it holds something. */
  get applies(): boolean {
    const { parent, isRow, schemas } = this.node;
    if (!parent || isRow) return true;
    const { show = true } = this.settings;
    if (!this.holds(show)) return false;
    const { isForbidden, requirers, isWanted } = schemas.binding;
    // One that is both forbidden and required must still have a place for its error.
    return isForbidden ? requirers.length > 0 : isWanted;
  }

  /** A loaded value is shown even where a condition says no, unless it is hidden outright. */
  get isVisible(): boolean {
    return this.applies || (this.node.position.isExtra && this.settings.show !== false);
  }

  get isRequired(): boolean {
    const { node } = this;
    const { parent } = node;
    if (!parent) return true;
    if (!node.isRow) return node.schemas.binding.requirers.length > 0 || this.holds(this.settings.required);
    const { tupleLength } = parent.schemas.rules;
    if (!tupleLength) return true;
    const index = node.key as number;
    return index >= tupleLength || index < Number(parent.shape.keyword("minItems"));
  }

  /** What to report while it is missing, if anything. */
  get missingFault(): Fault | undefined {
    const { parent, schemas, key } = this.node;
    let fault: Fault | undefined = REQUIRED;
    if (parent && !this.holds(this.settings.required)) {
      const requirer = parent.content.type === "object" && schemas.binding.requirers.find((one) => !one.isExcused);
      const isAwaited = () => schemas.binding.mentions.some(({ ownBranching }) => ownBranching?.awaits(key as string));
      fault = requirer ? missingFault(requirer.schema) : isAwaited() ? REQUIRED : undefined;
    }
    return fault && this.isAsked ? fault : undefined;
  }

  /** False for a value that is disabled or is the server's to supply. A person can do nothing about its being missing. */
  get isAsked(): boolean {
    const lock = this.#lock;
    return lock === "none" || lock === "readOnlyForm";
  }

  /** Whether a blank such as `{}` or `false` would be no answer, and so is neither filled in nor offered. */
  get needsAnswer(): boolean {
    const { node } = this;
    return (
      !!this.settings.required ||
      !!this.namedWidget?.needsAnswer ||
      node.model.features.some((feature) => feature.needsAnswer?.(node))
    );
  }

  /** The choices that a person makes with a picker. */
  get pickers(): Branching[] {
    return this.node.schemas.rules.branchings.filter((branching) => branching.hasPicker);
  }

  /** Whether the schema names null as a value, rather than merely allowing anything. */
  get isNullable(): boolean {
    return !!this.description.declaredTypes && this.accepts(null);
  }

  get isReadOnly(): boolean {
    return this.#lock !== "none";
  }

  get isDisabled(): boolean {
    return this.#lock === "disabled";
  }

  /** Whether a value would be valid here. */
  accepts(value: Json): boolean {
    return this.node.schemas.binding.roots.every((root) => root.test(root.schema, value));
  }

  /** Whether one of its own conditions holds. */
  holds(condition: Condition | undefined): boolean {
    if (!condition || typeof condition !== "object") return !!condition;
    return this.node.schemas.varying?.holds(condition) ?? holds(condition, beside(this.node));
  }

  get #lock(): Lock {
    const { parent, model } = this.node;
    if (this.holds(this.settings.disabled)) return "disabled";
    const outer = parent ? parent.shape.#lockOfChildren() : model.options.readOnly ? "readOnlyForm" : "none";
    return outer !== "disabled" && this.keyword("readOnly") === true ? "readOnly" : outer;
  }

  #lockOfChildren(): Lock {
    return (this.#lockInside ??= new Computed(() => this.#lock)).value;
  }
}
