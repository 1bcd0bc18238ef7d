// What a field offers besides its own control: other types, and values that the control cannot express.
import { getOwn, isContainerType, type Json, type JsonType } from "../../json/value.js";
import type { SpecialValue, WidgetTraits } from "../api.js";
import type { ValueNode } from "../state/node.js";

const NONE: readonly never[] = [];
const EMPTY: Partial<Record<JsonType, Json>> = { string: "", array: [], object: {} };

/** The types to pick from. A misfit's is among them, so that it can be replaced. */
export function kindsToOffer({ shape }: ValueNode): readonly JsonType[] {
  const { types, kind, options } = shape;
  if (!types.includes(kind) && (!options || isContainerType(kind))) return [kind, ...types];
  if (types.length < 2 || options) return NONE;
  const [picker] = shape.pickers;
  return picker && !picker.selected ? NONE : types;
}

function waysOut(node: ValueNode, traits: WidgetTraits): readonly SpecialValue[] {
  const { shape, position, parent, content } = node;
  const isStuck = traits.hasNoEmptyState && !shape.pickers.length && !position.isExtra;
  if (isStuck && !shape.isRequired && !parent!.shape.pickers.length) return [{ action: "clear", value: undefined }];
  const cannotBeCleared = content.type === "boolean" || isContainerType(content.type);
  const offersNull = cannotBeCleared && shape.isRequired && shape.types.length === 1 && shape.isNullable;
  return offersNull ? [{ action: "useNull", value: null }] : NONE;
}

function blanks(node: ValueNode): readonly SpecialValue[] {
  const { shape, position, content } = node;
  const isNeeded = position.isExtra || !!node.feedbackIfAny?.showsErrors;
  if ((!isNeeded && !content.draft) || shape.options || position.keyDraft?.fault) return NONE;
  const values: SpecialValue[] = [];
  const empty = shape.needsAnswer ? undefined : getOwn(EMPTY, shape.kind);
  if (isNeeded && empty !== undefined && shape.accepts(empty)) values.push({ action: "useEmpty", value: empty });
  if (shape.isNullable) values.push({ action: "useNull", value: null });
  return values;
}

export function specialValuesOf(node: ValueNode, traits: WidgetTraits): readonly SpecialValue[] {
  if (node.isRow || node.shape.isReadOnly) return NONE;
  return node.content.isFilled ? waysOut(node, traits) : blanks(node);
}
