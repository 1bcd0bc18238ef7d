import type {
  AnyNode,
  Condition,
  Field,
  FieldNode,
  LayoutNode,
  LayoutPart,
  StepNode,
  Text,
} from "../../../form/api.js";
import { holds } from "../../../form/conditions/evaluate.js";
import { inside } from "../../../form/conditions/paths.js";
import type { ValueNode } from "../../../form/state/node.js";
import { addressOf, markdownOf, textOf, type Escape } from "../../../form/texts/texts.js";
import { pathKeys } from "../../../json/pointer.js";
import { isString, toList, toText } from "../../../json/value.js";
import { Computed } from "../../../reactive/signals.js";
import type { Plan } from "./plan.js";

/** A reference can reach past an object, which may be hidden itself. */
const isOnForm = (target: ValueNode): boolean => target.lineage.every(({ shape }) => shape.isVisible);

/** One node of a layout, at one object. */
export class Part<Node extends AnyNode = AnyNode> implements LayoutPart<Node> {
  readonly type: string | undefined;
  readonly children: Part[];
  /** The keys that lead from the object to the member that it refers to. */
  readonly keys: string[] | undefined;
  readonly #isShown = new Computed(() => this.#findShown());

  constructor(
    readonly layout: Plan,
    readonly node: Node,
    readonly parent: Part | undefined = undefined,
    readonly option: string | undefined = undefined,
  ) {
    const { type, field, items = [], after = [], reveal = {} } = node as Partial<FieldNode & StepNode>;
    const make = (child: LayoutNode, key?: string) =>
      new Part(layout, isString(child) ? { field: child } : child, this, key);
    this.type = type;
    this.keys = field === undefined ? undefined : pathKeys(field);
    this.children = [
      ...[...items, ...after].map((item) => make(item)),
      ...Object.entries(reveal).flatMap(([key, nodes]) => nodes.map((item) => make(item, key))),
    ];
  }

  get isShown(): boolean {
    return this.#isShown.value;
  }

  /** Whether a node around it disables all that it holds. On a reference, `disabled` is that field's own setting. */
  get isInDisabled(): boolean {
    const { parent } = this;
    if (!parent) return false;
    const { disabled = false } = parent.node as Partial<StepNode>;
    return (!parent.keys && parent.holds(disabled)) || parent.isInDisabled;
  }

  /** The member that it refers to, if it is a reference. */
  get target(): ValueNode | undefined {
    return this.keys?.reduce((parent, key) => parent.member(key), this.layout.object);
  }

  get field(): Field | undefined {
    return this.target?.field;
  }

  /** Itself and every part below it, in order. */
  get descendants(): Part[] {
    return [this, ...this.children.flatMap((child) => child.descendants)];
  }

  /** Those of them that are shown. */
  get shownParts(): Part[] {
    return this.isShown ? [this, ...this.children.flatMap((child) => child.shownParts)] : [];
  }

  get targets(): ValueNode[] {
    return this.shownParts.flatMap(({ target }) => target ?? []).filter(isOnForm);
  }

  get fields(): Field[] {
    return this.targets.map(({ field }) => field);
  }

  get isDrawn(): boolean {
    if (!this.isShown || this.#isPrefilled) return false;
    const { target } = this;
    return !target || (isOnForm(target) && target.field.placement === this);
  }

  text(text: Text | undefined, escape?: Escape): string {
    return textOf(text, inside(this.layout.object), escape);
  }

  markdown(text: Text | undefined): string {
    return markdownOf(text, inside(this.layout.object));
  }

  address(text: Text | undefined): string {
    return addressOf(text, inside(this.layout.object));
  }

  holds(condition: Condition): boolean {
    return holds(condition, inside(this.layout.object));
  }

  isWithin(other: LayoutPart | undefined): boolean {
    return this === other || !!this.parent?.isWithin(other);
  }

  /** Whether it holds nothing but answers that the host supplied. Steps see to that themselves. */
  get #isPrefilled(): boolean {
    const { model } = this.layout.object;
    if (!model.hasPrefill || this.layout.route?.steps.includes(this as Part as Part<StepNode>)) return false;
    const { target } = this;
    const shown = this.children.filter((child) => child.isShown && (!child.target || isOnForm(child.target)));
    return (target ? model.isPrefilled(target) : shown.length > 0) && shown.every((child) => child.#isPrefilled);
  }

  #findShown(): boolean {
    const { parent, option, layout } = this;
    if (parent && !parent.isShown) return false;
    if (option !== undefined && !toList(parent!.target!.value).some((value) => toText(value) === option)) return false;
    const step = layout.route?.steps.find((one) => one === (this as Part));
    return step ? layout.route!.applying.includes(step) : this.holds(this.node.show ?? true);
  }
}
