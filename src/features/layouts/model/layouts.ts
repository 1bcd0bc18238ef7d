import type { CheckboxesNode, FieldNode, XForm } from "../../../form/api.js";
import type { Feature } from "../../../form/extension.js";
import type { Model } from "../../../form/model.js";
import type { ValueNode } from "../../../form/state/node.js";
import { isContainerType } from "../../../json/value.js";
import { Computed } from "../../../reactive/signals.js";
import { memoize } from "../../../schema/outline.js";
import { isTicked } from "../nodes/checkboxes/group.js";
import type { Part } from "./part.js";
import { Plan, type References } from "./plan.js";

/** Errors belong to fields, so the first checkbox stands for a required group while none is ticked. */
function groupSettings(reference: Part): XForm | undefined {
  if (reference.parent?.type !== "checkboxes") return;
  const group = reference.parent as Part<CheckboxesNode>;
  const { required = false, title, messages } = group.node;
  if (required === false) return;
  const boxes = group.children.flatMap(({ isShown, target }) => (isShown && target) || []);
  if (boxes[0] !== reference.target || boxes.some(isTicked) || !group.holds(required)) return;
  const standard = boxes[0]!.model.wording.say("requiredChoice", { label: group.text(title) || "{label}" });
  return { required: true, messages: { required: standard, ...messages } };
}

/**
 * A read-only form is text, with no hints. Naming a widget keeps the frame from drawing pickers, and has it draw again
 * when a value gains or loses fields inside it.
 */
function readOnlySettings(node: ValueNode, { widget, mask }: XForm): XForm {
  if (mask || (widget && !node.model.definition.widgets[widget]?.isGroup)) return { hint: "" };
  // An absent object may be endless.
  if (node.shape.kind === "object")
    return { hint: "", widget: node.content.isFilled || !node.parent ? "object" : "answer" };
  const forRows = widget && node.model.definition.widgets[widget]?.drawsReadOnly ? widget : "list";
  return { hint: "", widget: node.rows.some(({ shape }) => isContainerType(shape.kind)) ? forRows : "answer" };
}

/** The layouts of one form. */
export class Layouts implements Feature {
  readonly #planOf = memoize((node: ValueNode) => {
    const layout = new Computed(() => node.shape.writtenSettings.layout);
    return new Computed(() => (layout.value ? new Plan(node, layout.value) : undefined));
  });
  #hasLoaded = false;

  constructor(private readonly model: Model) {}

  reaches(node: ValueNode): boolean {
    if (this.model.options.readOnly) return true;
    for (let below = node; below.parent && !below.isRow; below = below.parent)
      if (below.parent.shape.writtenSettings.layout) return true;
    return false;
  }

  arrange(node: ValueNode): Plan | undefined {
    // A layout is a setting that can vary, so most nodes need no looking into.
    return node.schemas.varying ? this.#planOf(node).value : undefined;
  }

  /** The reference on the step in view, else the first that is shown. */
  placementOf(node: ValueNode): Part | undefined {
    const shown = this.#referencesTo(node)?.own.filter((part) => part.isShown) ?? [];
    const inView = shown.length > 1 ? shown.find((part) => part.isWithin(part.layout.route?.current)) : undefined;
    return inView ?? shown[0];
  }

  settingsFor(node: ValueNode, written: XForm): XForm | undefined {
    const placed = this.#placedSettings(node);
    return this.model.options.readOnly ? { ...placed, ...readOnlySettings(node, { ...written, ...placed }) } : placed;
  }

  didUpdate(): void {
    const { model } = this;
    const journey = this.arrange(model.root)?.journey;
    if (journey?.catchUp()) return model.refresh();
    // Until its first load is over, a model has not taken the place of the one that the host knows.
    const isCurrent = this.#hasLoaded ? !model.work.isAbandoned : !model.listeners.knowsStep;
    this.#hasLoaded = true;
    const step = journey?.shown;
    if (step && isCurrent) model.listeners.noteStep({ id: step.node.id, title: journey.titleOf(step) });
  }

  #placedSettings(node: ValueNode): XForm | undefined {
    const references = this.#referencesTo(node);
    if (!references) return;
    // An object that is placed member by member comes and goes with those members.
    if (!references.own.length) return references.inner.some(({ isShown }) => isShown) ? undefined : { show: false };
    const reference = this.placementOf(node);
    if (!reference) return { show: false };
    const { field: _path, reveal: _reveal, show: _show, ...settings } = reference.node as FieldNode;
    return { ...settings, ...groupSettings(reference), ...(reference.isInDisabled && { disabled: true }) };
  }

  /** What the layouts above a node say of it. The outermost one that names it decides. */
  #referencesTo(node: ValueNode): References | undefined {
    let found: References | undefined;
    for (let above = node.parent; above; above = above.parent) found = this.arrange(above)?.referencesTo(node) ?? found;
    return found;
  }
}
