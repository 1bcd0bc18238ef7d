// Warns of all in a uiSchema that nothing made use of.
import { getOwn } from "../../json/value.js";
import type { Output } from "../output.js";
import type { Layer } from "./ui.js";

const ADVICE = {
  emptyValue: "A cleared field is left out of the data.",
  style: "Give the field a class, and style that.",
  hideError: "An error is always shown at its field.",
  rootFieldId: "Each form makes ids of its own.",
  backstage: "Every field is asked for and reviewed, and only a password is masked.",
  enableOptionalDataFieldForType: "An optional part is in the data once something is entered in it.",
  format: "The parts of a date follow the locale.",
  yearsRange: "Limit the years in the schema, with formatMinimum and formatMaximum.",
};

export function warnOfUnread(layer: Layer, output: Output): void {
  if (!layer.isReached) {
    if (!layer.isEmpty) output.warn(layer.place, "It fits nothing in the schema, so it is left out.");
    return;
  }
  for (const [name, { value, place, isRead }] of layer.options) {
    // To turn off what does not exist loses nothing.
    if (isRead || value === false) continue;
    const advice = typeof value === "function" ? "Functions and components cannot be run." : getOwn(ADVICE, name);
    output.warn(place, `It is not carried over. ${advice ?? "This field has no such setting."}`);
  }
  for (const child of layer.children.values()) warnOfUnread(child, output);
}
