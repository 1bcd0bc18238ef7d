// An object's layout, as far as it bears on the data: which fields are on the form, and with which settings.
import { appendKey, pathKeys } from "../../json/pointer.js";
import { isString, toList, toText } from "../../json/value.js";
import { holds } from "../conditions/evaluate.js";
import type { Field } from "../field.js";
import { intakes, isAnswered } from "../given/answered.js";
import { findJourney, type Journey } from "./journey.js";
import { memoize } from "../../schema/outline.js";
import { inside } from "../paths.js";
import { Computed, Signal } from "../signals.js";
import type { FieldNode, LayoutNode, StepNode, XForm } from "../x-form.js";

/** Any layout node, with the shorthand spelt out. */
export type Node = Exclude<LayoutNode, string>;

/** A reference can reach past an object, which may be hidden itself. */
const isOnForm = (field: Field): boolean => field.lineage.every(({ shape }) => shape.isVisible);

/** One node of a layout, at one object. */
export class Part<N extends Node = Node> {
  readonly children: Part[];
  /** Takes the place of `show` for a step, which has to be on the route. */
  gate?: () => boolean;
  readonly #isShown = new Computed(() => this.#findShown());

  constructor(
    readonly plan: Plan,
    readonly node: N,
    readonly parent?: Part,
    /** The option of the parent's field that reveals it. */
    readonly option?: string,
  ) {
    const make = (child: LayoutNode, key?: string) =>
      new Part(plan, isString(child) ? { field: child } : child, this, key);
    const { items = [], after = [], reveal = {}, field } = node as Partial<FieldNode & StepNode>;
    if (field !== undefined) plan.register(pathKeys(field), this as Part);
    this.children = [
      ...[...items, ...after].map((item) => make(item)),
      ...Object.entries(reveal).flatMap(([key, nodes]) => nodes.map((item) => make(item, key))),
    ];
  }

  get isShown(): boolean {
    return this.#isShown.value;
  }

  /** The field that it refers to, if it is a reference. */
  get field(): Field | undefined {
    const { field } = this.node as Partial<FieldNode>;
    return field === undefined ? field : pathKeys(field).reduce((parent, key) => parent.member(key), this.plan.owner);
  }

  /** Itself and every part below it that is shown, in order. */
  get shownParts(): Part[] {
    return this.isShown ? [this, ...this.children.flatMap((child) => child.shownParts)] : [];
  }

  /** Whether it takes room on the page. Of two references that are shown at once, one draws the field. */
  get isDrawn(): boolean {
    const { field } = this;
    return this.isShown && !this.#isGiven && (!field || (isOnForm(field) && activeReference(field) === this));
  }

  /** Whether it holds nothing but answers that `ask` was given. Steps see to that themselves. */
  get #isGiven(): boolean {
    if (!intakes.has(this.plan.owner.model) || this.gate) return false;
    const { field } = this;
    const shown = this.children.filter((child) => child.isShown && (!child.field || isOnForm(child.field)));
    return (field ? isAnswered(field) : !!shown[0]) && shown.every((child) => child.#isGiven);
  }

  /** The fields that those refer to, as far as they are on the form. */
  get fields(): Field[] {
    return this.shownParts.flatMap(({ field }) => field ?? []).filter(isOnForm);
  }

  isWithin(other: Part | undefined): boolean {
    return this === other || !!this.parent?.isWithin(other);
  }

  #findShown(): boolean {
    const { parent, option, node, plan } = this;
    const isRevealed = option === undefined || toList(parent!.field!.value).some((value) => toText(value) === option);
    return (parent?.isShown ?? true) && isRevealed && (this.gate?.() ?? holds(node.show ?? true, inside(plan.owner)));
  }
}

interface Placing {
  own: Part[];
  inner: Part[];
}

/** The layout of one object. */
export class Plan {
  readonly root: Part;
  readonly journey: Journey | undefined;
  /** The page in view, which decides between two references to one field. */
  readonly current = new Signal<Part | undefined>(undefined);
  /** The references to each pointer below the owner, and to everything inside it. */
  readonly #references = new Map<string, Placing>();

  constructor(
    readonly owner: Field,
    layout: XForm["layout"],
  ) {
    this.root = new Part(this, { type: "section", items: toList(layout) });
    this.journey = findJourney(this);
  }

  register(keys: string[], part: Part): void {
    let pointer = "";
    for (const [index, key] of keys.entries()) {
      pointer = appendKey(pointer, key);
      if (!this.#references.has(pointer)) this.#references.set(pointer, { own: [], inner: [] });
      const { own, inner } = this.#references.get(pointer)!;
      (index === keys.length - 1 ? own : inner).push(part);
    }
  }

  /** The references to a field. Undefined if the layout says nothing of it or its members. */
  placingOf(field: Field): Placing | undefined {
    const { lineage } = field;
    const below = lineage.slice(0, lineage.indexOf(this.owner));
    // A reference leads through objects only.
    if (below.some(({ isRow }) => isRow)) return;
    const keys = below.map(({ key }) => key.current ?? "");
    return this.#references.get(keys.reduceRight<string>(appendKey, ""));
  }

  /** The members that the layout leaves out. They are drawn after it, so that nothing is lost from sight. */
  rest(parent = this.owner): Field[] {
    return parent.children.flatMap((member) => {
      const placing = this.placingOf(member);
      if (placing?.own[0] || !member.shape.isVisible) return [];
      return placing && member.shape.kind === "object" ? this.rest(member) : member;
    });
  }
}

const plans = memoize((field: Field) => {
  const layout = new Computed(() => field.shape.writtenForm.layout);
  return new Computed(() => (layout.value ? new Plan(field, layout.value) : undefined));
});

export const planOf = (field: Field): Plan | undefined => plans(field).value;

/** What the layouts above a field say of it. The outermost one that names it decides. */
export const placingOf = (field: Field): Placing | undefined =>
  field.lineage
    .slice(1)
    .reduce<Placing | undefined>((inner, above) => planOf(above)?.placingOf(field) ?? inner, undefined);

/** The reference that draws a field and gives it its settings: the one on the page in view, else the first that is shown. */
export function activeReference(field: Field): Part | undefined {
  const shown = placingOf(field)?.own.filter((part) => part.isShown) ?? [];
  return (shown[1] && shown.find((part) => part.isWithin(part.plan.journey?.current))) || shown[0];
}
