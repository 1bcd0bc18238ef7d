import { ensure, getOwn, isContainer, type Json, type JsonType } from "../../json/value.js";
import { guard } from "../../reactive/events.js";
import { DISPLAY, effect, untracked } from "../../reactive/signals.js";
import type { BranchPicker, Field, FieldRole } from "../api.js";
import { pickBranch, pickKind } from "../edits/edits.js";
import { addEntry, canAddEntry, commitKey, keyOptionsFor, removeEntry, renameEntry } from "../edits/entries.js";
import { addRow, duplicateRow, moveRow, removeRow } from "../edits/lists.js";
import { hasKeyFault } from "../errors/faults.js";
import { shownMessage } from "../errors/messages.js";
import type { Branching } from "../rules/branching.js";
import { isLarge } from "../rules/size.js";
import { snapshot } from "../state/json-view.js";
import type { ValueNode } from "../state/node.js";
import { helpOf, hintOf } from "../texts/hint.js";
import { branchLabels, titleOf } from "../texts/labels.js";
import { answerText } from "../texts/texts.js";
import { NodeValue } from "./field-value.js";
import { kindsToOffer, specialValuesOf } from "./offers.js";

/** Deep in a loaded document, unused objects with more members than this add up to a wall of empty fields. */
const FEW = 2;

function pickerOf(branching: Branching): BranchPicker {
  const { combined, node } = branching;
  const branches = combined ? [...branching.branches, combined] : branching.branches;
  return {
    labels: [...branchLabels(branching), ...(combined ? [node.model.wording.say("anyOfThese")] : [])],
    get selected() {
      return branches.indexOf(branching.selected!);
    },
    pick: (index) => pickBranch(branching, branches[index]),
  };
}

/** A node, as the field API shows it. */
export class NodeField extends NodeValue implements Field {
  readonly #node: ValueNode;
  #pickers: WeakMap<Branching, BranchPicker> | undefined;

  constructor(node: ValueNode) {
    super(node);
    this.#node = node;
  }

  /** The way back, for the headless half of a feature. */
  static nodeOf(field: Field): ValueNode {
    return (field as NodeField).#node;
  }

  get context() {
    return this.#node.model.context;
  }

  get parent(): Field | undefined {
    return this.#node.parent?.field;
  }

  get role(): FieldRole {
    const node = this.#node;
    if (!node.parent) return "root";
    if (!node.isRow) return !node.position.isExtra ? "member" : node.shape.isMentioned ? "stray" : "entry";
    const { tupleLength } = node.parent.schemas.rules;
    return tupleLength > 0 && (node.key as number) < tupleLength ? "position" : "row";
  }

  get key() {
    return this.#node.key;
  }

  get title() {
    return titleOf(this.#node);
  }

  get hint() {
    return hintOf(this.#node);
  }

  get help() {
    return helpOf(this.#node);
  }

  get answer() {
    // A person knows a converted value as its control shows it, and not as it is stored.
    const isConverted = this.converter && !this.options && !isContainer(this.value);
    return isConverted ? this.text : answerText(this.#node);
  }

  get visible() {
    return this.#node.shape.isVisible;
  }

  get isAnswered() {
    return this.#node.content.isAnswered;
  }

  get isSecret() {
    return !!this.traits.isSecret || this.keyword("format") === "password" || this.keyword("writeOnly") === true;
  }

  get isBulky() {
    const node = this.#node;
    const { parent, model } = node;
    if (!parent || this.kind !== "object") return false;
    // Putting off the only thing in a form would leave nothing to see.
    if (!parent.parent) return parent.schemas.rules.keys.length !== 1 && isLarge(node);
    return (!model.isNew && node.schemas.rules.keys.length > FEW) || isLarge(node);
  }

  get children(): Field[] {
    const { children } = this.#node;
    return fieldsOf(this.kind === "array" ? children : children.filter(({ shape }) => shape.isVisible));
  }

  get members(): Field[] {
    return this.kind === "object" ? fieldsOf(this.#node.members.described) : [];
  }

  get entries(): Field[] {
    return this.kind === "object" ? fieldsOf(this.#node.members.extras) : [];
  }

  get sample(): Field | undefined {
    return this.kind === "array" ? this.#node.items.sample.field : undefined;
  }

  get allowsEntries() {
    return this.kind === "object" && canAddEntry(this.#node, { evenUndescribed: true });
  }

  get follows(): Field | undefined {
    const { parent, key } = this.#node;
    const anchor = parent?.schemas.rules.anchorOf(key as string);
    return anchor === undefined ? undefined : parent!.member(anchor).field;
  }

  get layout() {
    return this.#node.model.arrangementOf(this.#node);
  }

  get placement() {
    const node = this.#node;
    return node.model.features.map((feature) => feature.placementOf?.(node)).find(Boolean);
  }

  get branches() {
    return this.#node.shape.pickers.map((branching) => ensure((this.#pickers ??= new WeakMap()), branching, pickerOf));
  }

  get kinds() {
    return kindsToOffer(this.#node);
  }

  pickKind(kind: JsonType) {
    pickKind(this.#node, kind);
  }

  get specialValues() {
    return specialValuesOf(this.#node, this.traits);
  }

  add(value?: Json): Field {
    return (this.kind === "array" ? addRow : addEntry)(this.#node, this.copy(value)).field;
  }

  get canRemove() {
    const { role } = this;
    const { parent } = this.#node;
    if (!parent || role === "member" || role === "position" || parent.shape.isReadOnly) return false;
    if (role === "row" && !this.#node.isPresent) return false;
    // An entry without a name is an error that must have a way out.
    if (parent.shape.settings.removable === false && role !== "stray" && this.key !== undefined) return false;
    const keepsMinimum = role === "row" && parent.shape.settings.props?.keepMinimum === true;
    return !keepsMinimum || parent.rows.length > Number(parent.shape.keyword("minItems") ?? 0);
  }

  remove() {
    if (this.#node.isRow) removeRow(this.#node);
    else if (this.#node.parent) removeEntry(this.#node);
  }

  get canDuplicate() {
    const { role, parent } = this;
    if (role !== "row" && role !== "entry") return false;
    return this.#node.content.isFilled && parent!.settings.duplicable !== false && parent!.canAdd;
  }

  duplicate(): Field {
    const node = this.#node;
    return (node.isRow ? duplicateRow(node) : addEntry(node.parent!, snapshot(node))).field;
  }

  canMove(index: number) {
    const { parent, isRow, isPresent } = this.#node;
    if (!isRow || !isPresent) return false;
    const { shape, schemas, rows } = parent!;
    if (shape.settings.movable === false || shape.isReadOnly) return false;
    return index >= schemas.rules.tupleLength && index < rows.length;
  }

  move(index: number) {
    const { parent, isRow } = this.#node;
    if (isRow && index >= 0 && index < parent!.rows.length) moveRow(this.#node, index);
  }

  get keyText() {
    return this.#node.position.keyDraft?.text ?? `${this.key ?? ""}`;
  }

  get keyOptions() {
    return this.role === "entry" ? keyOptionsFor(this.#node) : undefined;
  }

  setKey(text: string) {
    renameEntry(this.#node, text);
  }

  commitKey() {
    commitKey(this.#node);
  }

  leave(only?: "key") {
    const node = this.#node;
    const { model } = node;
    model.history.endTypingIn(node);
    if (hasKeyFault(node) || (!only && node.content.isTouched)) model.errors.show(node);
    model.refresh();
  }

  refuse(message: string) {
    const node = this.#node;
    const { model } = node;
    const fault = node.feedback.addAsyncFault({ keyword: "format", params: { message } });
    model.errors.show(node);
    model.refresh();
    return () => {
      fault.stop();
      model.refresh();
    };
  }

  get hasKeyError() {
    return !!this.#node.feedbackIfAny?.showsErrors && hasKeyFault(this.#node);
  }

  get summaryError() {
    return shownMessage(this.#node, "summary");
  }

  get progress() {
    const notices = this.#node.feedbackIfAny?.notices ?? [];
    if (notices.length) return notices.some(({ state }) => state === "failed") ? "failed" : "pending";
    const mayWait = this.#node.model.definition.settingsWith("mayWait").some(([name]) => getOwn(this.settings, name));
    return mayWait ? "idle" : undefined;
  }

  retry() {
    for (const notice of this.#node.feedback.notices) if (notice.state === "failed") notice.retry();
  }

  subscribe(listener: () => void) {
    let last: unknown[] | undefined;
    const watcher = effect(DISPLAY, () => {
      const [before, now] = [last, appearanceOf(this)];
      last = now;
      if (before && (before.length !== now.length || now.some((one, index) => one !== before[index])))
        guard(() => untracked(listener));
    });
    return () => watcher.stop();
  }
}

export const fieldsOf = (nodes: readonly ValueNode[]): Field[] => nodes.map(({ field }) => field);

/** All that a field itself shows, as values that can be compared one by one. */
function appearanceOf(field: Field): unknown[] {
  const { path, role, label, hint, kind, widget, options, placeholder, keyText, error, progress, kinds } = field;
  const flags = [field.visible, field.required, field.readOnly, field.disabled, field.canRemove, field.canDuplicate];
  const texts = [path, role, label, hint, kind, widget, options, placeholder, keyText, error, progress, kinds];
  // A group's value is its children's to show, and reading it would make each edit inside cost all of it.
  const content = field.traits.isGroup ? [field.value === undefined] : [field.text, field.value];
  const pickers = field.branches.flatMap((picker) => [picker, picker.selected]);
  const shown = JSON.stringify([
    texts,
    flags,
    content,
    field.rowTitle,
    field.specialValues,
    field.settings,
    field.traits.isGroup && field.canAdd,
  ]);
  return [shown, ...pickers, ...field.children];
}
