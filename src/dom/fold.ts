import type { Field } from "../form/api.js";
import { Signal } from "../reactive/signals.js";
import { slot, watch, type Drawn } from "./drawing.js";
import type { Child, Page } from "./page.js";

interface FoldOptions {
  /** Whether a field that is about to get focus is inside. `lineage` is that field and those above it. */
  holds(lineage: Field[]): boolean;
  /** It opens by itself when this turns true. */
  shouldOpen(): boolean;
  /** Its content is drawn at once. */
  isEager?: boolean;
}

/** A disclosure whose content is drawn when it is first opened. */
export function drawFold(page: Page, summary: Child, draw: () => Drawn, options: FoldOptions): HTMLElement {
  const isDrawn = new Signal(!!options.isEager);
  const fold = page.element("details", "fold", {}, page.element("summary", "fold-summary", {}, summary));
  const openIf = (isWanted: boolean) => {
    if (!isWanted) return;
    fold.open = true;
    isDrawn.value = true;
  };
  fold.ontoggle = () => {
    openIf(fold.open);
    page.context.refresh();
  };
  page.onWanted((lineage) => openIf(options.holds(lineage)));
  watch(() => openIf(options.shouldOpen()));
  fold.append(slot(() => isDrawn.value, draw).node);
  return fold;
}
