// What the form does to a value when an edit elsewhere changes its situation. This is rule 4 of docs/data-rules.md.
import type { ValueNode } from "../state/node.js";
import { fillNew } from "./defaults.js";
import { handOver, setAside, shelfOf } from "./set-aside.js";
import { offers, overlap, type Situation } from "./situation.js";

/** What has happened to a member. */
type Turn =
  /** A condition, a branch or a layout has taken it off the form. */
  | "stoppedApplying"
  /** It has come onto the form, and holds nothing. */
  | "startedApplying"
  /** It stays on the form under other subschemas, as when two branches have the same property. */
  | "changedOwners"
  /** Its option or its type is no longer on offer. */
  | "valueWithdrawn"
  /** It is empty, and what it once held may be on offer again. */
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
  if (hadOwners && hasOwners && !overlap(before.owners, now.owners)) return "changedOwners";
  // A value that nothing described was never on offer: it stays, and is reported.
  if (hadOwners && offers(before, value) && !offers(now, value)) return "valueWithdrawn";
  if (value === undefined && !content.isTouched && shelf.some((entry) => !offers(before, entry.value)))
    return "valueOfferedAgain";
  return "unaffected";
}

export function respond(node: ValueNode, before: Situation, now: Situation): void {
  const { shape, parent } = node;
  const keepOrRestore = () => handOver(node, before.owners, now.owners, (value) => shape.accepts(value));
  const startAfresh = () => {
    if (now.applies && parent!.content.isFilled) fillNew(node);
  };

  switch (classify(node, before, now)) {
    case "stoppedApplying":
      setAside(node, before.owners);
      break;
    case "startedApplying":
    case "changedOwners":
      if (!keepOrRestore()) startAfresh();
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
