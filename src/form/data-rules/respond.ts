// What the form does to a value when an edit elsewhere changes its situation. These are rules 4 and 8 of
// docs/data-rules.md.
import type { ValueNode } from "../state/node.js";
import { fillNew, fillNewlyRequired } from "./defaults.js";
import { discard } from "./presence.js";
import { handOver, setAside, shelfOf } from "./set-aside.js";
import { offers, overlap, type Situation } from "./situation.js";

/** What has happened to a member. */
type Turn =
  /** A condition, a branch or a layout has taken it off the form. */
  | "stoppedApplying"
  /** It has come onto the form, and holds nothing. */
  | "startedApplying"
  /** It holds what the form filled in, and the rule that called for that has gone. */
  | "fillerObsolete"
  /** It is empty, and a rule has come that may call for a filler. */
  | "fillerNeeded"
  /** It stays on the form under other subschemas, as when two branches have the same property. */
  | "changedOwners"
  /** Its option or its type is no longer on offer. */
  | "valueWithdrawn"
  /** It holds no answer, and what it once held may be on offer again. */
  | "valueOfferedAgain"
  /** It is a map entry whose subschema is back. */
  | "entryReturned"
  | "unaffected";

function classify(node: ValueNode, before: Situation, now: Situation): Turn {
  const { content, shape, value } = node;
  const [hadOwners, hasOwners] = [before.owners.length > 0, now.owners.length > 0];
  const shelf = shelfOf(node);

  if (before.applies ? !now.applies && before.isDescribed : hadOwners && !hasOwners) return "stoppedApplying";
  // A value that was loaded while it did not apply is simply where it belongs now.
  if (now.applies && !before.applies) return content.isFilled ? "unaffected" : "startedApplying";
  if (!now.applies && shelf.some(({ owners }) => overlap(owners, now.owners) && !overlap(owners, before.owners)))
    return "entryReturned";
  if (!shape.isVisible) return "unaffected";
  const hasLostItsRule = (before.isRequired && !now.isRequired) || (before.isFixed && !now.isFixed);
  if (content.isFilled && content.origin === "filler" && hasLostItsRule) return "fillerObsolete";
  if (hadOwners && hasOwners && !overlap(before.owners, now.owners)) return "changedOwners";
  // A value that nothing described was never on offer: it stays, and is reported.
  if (hadOwners && offers(before, value) && !offers(now, value)) return "valueWithdrawn";
  const wasWithdrawn = shelf.filter((entry) => !offers(before, entry.value));
  const hasAnswerWaiting = wasWithdrawn.some((entry) => entry.origin === "answer" && offers(now, entry.value));
  if (content.isFilled ? !content.isAnswered && hasAnswerWaiting : !content.isTouched && wasWithdrawn.length > 0)
    return "valueOfferedAgain";
  const hasNewRule = !before.isRequired || before.isFixed !== now.isFixed || !before.options !== !now.options;
  if (!content.isFilled && now.isRequired && hasNewRule) return "fillerNeeded";
  return "unaffected";
}

export function respond(node: ValueNode, before: Situation, now: Situation): void {
  const { shape, parent } = node;
  const keepOrRestore = () => handOver(node, before.owners, now.owners, (value) => shape.accepts(value));
  const startAfresh = () => {
    if (now.applies && parent!.content.isFilled) fillNew(node);
  };
  const completeIfRequired = () => {
    const isEmpty = !node.content.isFilled && !node.content.draft?.fault;
    if (isEmpty && now.applies && now.isRequired && parent!.content.isFilled) fillNewlyRequired(node);
  };

  // Loaded data that does without a value must not gain its default by a visit to another branch.
  const rememberIfLeftOut = () => {
    if (!node.model.isNew && parent!.content.isAnswered && !node.content.isFilled) node.content.setTouched(true);
  };

  switch (classify(node, before, now)) {
    case "stoppedApplying":
      rememberIfLeftOut();
      setAside(node, before.owners);
      break;
    case "startedApplying":
      if (!keepOrRestore()) startAfresh();
      break;
    case "changedOwners":
      rememberIfLeftOut();
      if (!keepOrRestore()) startAfresh();
      break;
    case "fillerObsolete":
      discard(node);
      if (keepOrRestore()) break;
      if (overlap(before.owners, now.owners)) completeIfRequired();
      else startAfresh();
      break;
    case "fillerNeeded":
      completeIfRequired();
      break;
    case "valueWithdrawn":
    case "valueOfferedAgain":
      // A default in place of a withdrawn answer would pass for that answer. The only value allowed would not.
      if (!keepOrRestore() && shape.isFixed) startAfresh();
      break;
    case "entryReturned":
      keepOrRestore();
      break;
    case "unaffected":
      break;
  }
}
