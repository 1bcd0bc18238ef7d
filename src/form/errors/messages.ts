import { toText, type JsonObject } from "../../json/value.js";
import type { Fault } from "../../schema/schema.js";
import { wordFault } from "../../text/faults.js";
import type { ValueNode } from "../state/node.js";
import { labelOf } from "../texts/labels.js";
import { fieldText } from "../texts/texts.js";
import { schemaMessage } from "./error-message.js";
import { faultsOf } from "./faults.js";

/** Something wrong with the data. */
export interface FormError {
  /** An RFC 6901 pointer into the data. A missing property is reported at its own path. */
  path: string;
  /** The schema keyword that is not met, such as "minLength". */
  keyword: string;
  /** The keyword's particulars, such as `{ limit: 3 }`. */
  params: JsonObject;
  message: string;
}

/** A field can have words of its own for the error summary. */
type Place = "field" | "summary";

/** The message for a control that is not typed into, where the keyword's own would not say what to do. */
function keyFor({ keyword, params }: Fault, { shape }: ValueNode): string | undefined {
  const lacksPick = params.matches === 0 && shape.pickers.some(({ isCombined }) => !isCombined);
  return lacksPick || (keyword === "required" && shape.options && !shape.isConsent) ? "requiredChoice" : undefined;
}

function messageFor(node: ValueNode, fault: Fault, place: Place): string {
  const { parent, shape, model } = node;
  const { keyword, params } = fault;
  const { options } = shape;
  const { messages } = shape.settings;
  const own = (place === "summary" ? messages?.[`${keyword}.summary`] : undefined) ?? messages?.[keyword];
  // A dependency names a sibling, `uniqueBy` a member of a row, and any other fault a member.
  const [row] = keyword === "uniqueBy" ? (params.duplicates as number[]) : [];
  const holder = row !== undefined ? node.rows[row]! : params.given === undefined ? node : parent!;
  return wordFault(fault, model.wording, {
    key: keyFor(fault, node),
    detailedKey: shape.isConsent && ["required", "const", "enum"].includes(keyword) ? "requiredTick" : undefined,
    own: fieldText(node, own) || schemaMessage(node, fault),
    // A question has to be set off from the sentence around it.
    label: labelOf(node).replace(/^.*\?$/s, "“$&”"),
    nameKey: (name) => labelOf(holder.member(name)),
    nameValue: (value) => options?.find((option) => option.value === value)?.label ?? toText(value),
  });
}

/** The message that is on show for a node, or "". Waiting for an answer is no error to show. */
export function shownMessage(node: ValueNode, place: Place = "field"): string {
  const feedback = node.feedbackIfAny;
  const isShown = place === "summary" ? feedback?.isInSummary : feedback?.showsErrors;
  const fault = isShown && faultsOf(node)[0];
  return fault && fault.keyword !== "pending" ? messageFor(node, fault, place) : "";
}

export const errorsOf = (node: ValueNode): FormError[] =>
  faultsOf(node).map((fault) => ({
    path: node.path,
    ...structuredClone(fault),
    message: messageFor(node, fault, "field"),
  }));
