// What a field offers besides its own control: other types, and values that the control cannot express.
import { getOwn, isContainerType, type Json, type JsonType } from "../../json/value.js";
import type { SpecialValue, WidgetTraits } from "../api.js";
import { erasesWithNull } from "../data-rules/presence.js";
import type { ValueNode } from "../state/node.js";

const NONE: readonly never[] = [];
const EMPTY: Partial<Record<JsonType, Json>> = { string: "", array: [], object: {} };

/** The types to pick from. A misfit's is among them, so that it can be replaced. */
export function kindsToOffer({ shape }: ValueNode): readonly JsonType[] {
  const { types, kind } = shape;
  const options = !shape.description.isSwitched && shape.options;
  if (!types.includes(kind) && (!options || isContainerType(kind))) return [kind, ...types];
  if (types.length < 2 || options) return NONE;
  const [picker] = shape.pickers;
  return picker && !picker.selected ? NONE : types;
}

/** Whether an object around a value is optional, and has no frame of its own in which to offer removing it. */
function isInUnframedOptional({ lineage }: ValueNode): boolean {
  const optional = lineage.find(({ shape, isRow }) => isRow || !shape.isRequired);
  if (!optional || optional.isRow) return false;
  return optional.lineage.some(({ field }) => field.layout?.placing(optional.field) === "byMembers");
}

/** Whether a value can be left out, but not by emptying its control. */
function needsClear(node: ValueNode, traits: WidgetTraits): boolean {
  const { shape, position, parent, value } = node;
  const canBeEmptied = !traits.hasNoEmptyState && !isContainerType(shape.kind) && value !== "" && value !== null;
  if (canBeEmptied) return false;
  // A picker and the bar of an entry have a way out of their own.
  if (!parent || position.isExtra || shape.pickers.length || shape.isConsent) return false;
  if (value === null && erasesWithNull(node)) return false;
  // What tells the picked branch from the others goes with that branch.
  if (shape.isFixed && parent.shape.pickers.some((picker) => picker.isTelling(`${node.key}`))) return false;
  if (shape.isRequired) return !!traits.hasNoEmptyState && !shape.isFixed && isInUnframedOptional(node);
  if (traits.hasNoEmptyState) return true;
  if (shape.options) return false;
  // A map goes with its last entry.
  if (shape.kind === "object")
    return !!traits.isGroup && (node.schemas.rules.namesMembers || !node.members.extras.length);
  if (shape.kind === "array") return !node.rows.length || shape.settings.props?.keepMinimum === true;
  return value === "" || value === null;
}

function waysOut(node: ValueNode, traits: WidgetTraits): readonly SpecialValue[] {
  const { shape, content } = node;
  if (needsClear(node, traits)) return [{ action: "clear", value: undefined }];
  const cannotBeCleared = content.type === "boolean" || isContainerType(content.type);
  const offersNull = cannotBeCleared && shape.isRequired && shape.types.length === 1 && shape.isNullable;
  return offersNull ? [{ action: "useNull", value: null }] : NONE;
}

function blanks(node: ValueNode): readonly SpecialValue[] {
  const { shape, position, content } = node;
  const isNeeded = position.isExtra || !!node.feedbackIfAny?.showsErrors;
  if ((!isNeeded && !content.draft) || shape.options || position.keyDraft?.fault) return NONE;
  const values: SpecialValue[] = [];
  // A question that is marked as required must not come with a button that skips it.
  const isQuestion = shape.kind === "string" && !position.isExtra;
  const empty = shape.needsAnswer || isQuestion ? undefined : getOwn(EMPTY, shape.kind);
  if (isNeeded && empty !== undefined && shape.accepts(empty)) values.push({ action: "useEmpty", value: empty });
  if (shape.isNullable) values.push({ action: "useNull", value: null });
  return values;
}

export function specialValuesOf(node: ValueNode, traits: WidgetTraits): readonly SpecialValue[] {
  if (node.isRow || node.shape.isReadOnly) return NONE;
  return node.content.isFilled ? waysOut(node, traits) : blanks(node);
}
