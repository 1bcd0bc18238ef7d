// An object's layout, as far as it bears on the data: which members are on the form, and with which settings.
import type { Field, XForm } from "../../../form/api.js";
import type { Arrangement } from "../../../form/extension.js";
import { fieldsOf, NodeField } from "../../../form/field/field.js";
import type { ValueNode } from "../../../form/state/node.js";
import { appendKey } from "../../../json/pointer.js";
import { ensure, toList } from "../../../json/value.js";
import { StepJourney } from "./journey.js";
import { Part } from "./part.js";
import { Route } from "./route.js";

/** The parts that refer to one member. */
export interface References {
  own: Part[];
  /** Those that refer to something inside it. */
  inner: Part[];
}

/** The layout of one object. */
export class Plan implements Arrangement {
  readonly root: Part;
  readonly route: Route | undefined;
  readonly journey: StepJourney | undefined;
  /** By the pointer from the object. */
  readonly #references = new Map<string, References>();

  constructor(
    readonly object: ValueNode,
    layout: XForm["layout"],
  ) {
    this.root = new Part(this, { type: "section", items: toList(layout) });
    const parts = this.root.descendants;
    for (const part of parts) this.#register(part);
    const steps = parts.find(({ type }) => type === "steps");
    this.route = steps && new Route(this, steps);
    this.journey = this.route && new StepJourney(this.route, object.model);
  }

  get owner(): Field {
    return this.object.field;
  }

  get nodes(): ValueNode[] {
    // An object that is placed member by member can still have faults of its own.
    return [...new Set([...this.root.targets, ...this.object.children])];
  }

  get rest(): Field[] {
    return fieldsOf(this.leftOut());
  }

  /** The members that the layout leaves out. */
  leftOut(parent = this.object): ValueNode[] {
    return parent.children.flatMap((member) => {
      const references = this.referencesTo(member);
      if (references?.own.length || !member.shape.isVisible) return [];
      return references && member.shape.kind === "object" ? this.leftOut(member) : member;
    });
  }

  placing(field: Field): "whole" | "byMembers" | undefined {
    const references = this.referencesTo(NodeField.nodeOf(field));
    return references && (references.own.length ? "whole" : "byMembers");
  }

  /** Undefined if the layout says nothing of a node or its members. */
  referencesTo({ lineage }: ValueNode): References | undefined {
    const below = lineage.slice(0, lineage.indexOf(this.object));
    // A reference leads through objects only.
    if (below.some(({ isRow }) => isRow)) return;
    const keys = below.map(({ position }) => position.current.key ?? "");
    return this.#references.get(keys.reduceRight<string>(appendKey, ""));
  }

  #register(part: Part): void {
    const keys = part.keys ?? [];
    let pointer = "";
    for (const [index, key] of keys.entries()) {
      pointer = appendKey(pointer, key);
      const { own, inner } = ensure(this.#references, pointer, (): References => ({ own: [], inner: [] }));
      (index === keys.length - 1 ? own : inner).push(part);
    }
  }
}
