import type { Field } from "../model/field.js";
import { Signal } from "../model/signals.js";
import { slot, watch, type Drawn } from "./dom.js";
import type { Child, View } from "./view.js";

/**
 * A disclosure whose content is drawn when it is first opened. It opens by itself for a wanted field that it `holds`,
 * and when `shouldOpen` turns true.
 */
export function drawFold(
  view: View,
  summary: Child,
  draw: () => Drawn,
  holds: (lineage: Field[]) => boolean,
  shouldOpen?: () => boolean,
  isEager?: boolean,
): HTMLElement {
  const isDrawn = new Signal(!!isEager);
  const fold = view.element("details", "fold", {}, view.element("summary", "fold-summary", {}, summary));
  const open = () => (fold.open = isDrawn.value = true);
  fold.ontoggle = () => {
    if (fold.open) open();
    view.model.show();
  };
  view.onWanted((lineage) => holds(lineage) && open());
  if (shouldOpen) watch(() => shouldOpen() && open());
  fold.append(slot(() => isDrawn.value, draw).node);
  return fold;
}
