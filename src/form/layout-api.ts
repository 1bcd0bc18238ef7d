// The field API's view of layouts and steps.
import type { Field } from "./api.js";
import type { Condition, LayoutNode, StepNode, Text } from "./x-form.js";

/** Any layout node, with the shorthand spelt out. */
export type AnyNode = Exclude<LayoutNode, string>;

/** One node of a layout, at one object. */
export interface LayoutPart<Node = AnyNode> {
  /** The node as it was written. */
  readonly node: Node;
  /** Its `type`. A reference to a field has none. */
  readonly type: string | undefined;
  readonly layout: Layout;
  readonly parent: LayoutPart | undefined;
  readonly children: readonly LayoutPart[];
  /** The option of the parent's field that reveals it. */
  readonly option: string | undefined;
  /** The field that it refers to, if it is a reference. */
  readonly field: Field | undefined;
  /** The fields that it and the parts inside it refer to, as far as they are on the form. */
  readonly fields: readonly Field[];
  /** Whether its conditions, and those of the parts around it, hold. */
  readonly isShown: boolean;
  /** Whether it takes room on the page. Of two references to a field that are shown at once, one draws it. */
  readonly isDrawn: boolean;
  /** Finishes a text, whose paths start inside the object. `escape` is applied to each answer that goes into it. */
  text(text: Text | undefined, escape?: (answer: string) => string): string;
  /** Finishes a text that is Markdown. No answer is read as marks. */
  markdown(text: Text | undefined): string;
  /** Finishes a text that is a URL, with the stored values, encoded. */
  address(text: Text | undefined): string;
  /** Whether a condition holds, whose paths start inside the object. */
  holds(condition: Condition): boolean;
  isWithin(other: LayoutPart | undefined): boolean;
}

/** The layout of one object. */
export interface Layout {
  readonly owner: Field;
  readonly root: LayoutPart;
  /** The members that it leaves out. They are drawn after it, so that nothing is lost from sight. */
  readonly rest: readonly Field[];
  readonly journey: Journey | undefined;
  /** Whether it names a field, or only something inside that field. */
  placing(field: Field): "whole" | "byMembers" | undefined;
}

export type StepPart = LayoutPart<StepNode>;

/** A page of a form that has several. */
export interface Step {
  id: string;
  title: string;
}

/** The steps of a form, and a person's way through them. */
export interface Journey {
  /** The steps that a person sees, given the answers so far, up to the first that ends the journey. */
  readonly stops: readonly StepPart[];
  /** The stops around the one in view that no submit lies between, other than an exit or a confirmation. */
  readonly reachable: readonly StepPart[];
  /** How many steps to expect. An answer that leads to an exit does not give that away by shortening the count. */
  readonly length: number;
  /** The step in view, which may be an aside. */
  readonly shown: StepPart | undefined;
  /** The step that has the members which no step names. */
  readonly stepForRest: StepPart | undefined;
  /** How an async submit listener is getting on. */
  readonly delivery: "sending" | "failed" | undefined;
  /** Counts the times that a person has moved to another step, which is when focus should follow. */
  readonly moves: number;
  titleOf(step: StepPart): string;
  fieldsOf(step: StepPart): readonly Field[];
  /** Whether a step's button submits. */
  submits(step: StepPart): boolean;
  /** Validates the step in view and moves on, or submits from the last one. True if the data was submitted. */
  advance(): boolean;
  back(): void;
  /** Opens an aside or an earlier step. False if there is no step with that id. */
  open(id: string): boolean;
  /** Goes back to a step, or forward as far towards it as the answers allow. True if it is then in view. */
  goTo(id: string): boolean;
  /** Opens a reachable step. Errors on the way are left for the submit to report. */
  jump(step: StepPart): void;
  /** Opens the step that holds a field. */
  reveal(field: Field): void;
}
