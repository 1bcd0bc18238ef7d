import { drawMarkdown } from "./markdown.js";
import type { Page } from "./page.js";

/** A hint longer than this shows its first paragraph, and folds the rest. */
const LONG_HINT = 300;

export function drawHint(text: string, id: string, page: Page): HTMLElement {
  const blocks = drawMarkdown(text, page.element, true);
  const rest = text.length > LONG_HINT ? blocks.splice(1) : [];
  const hint = page.element("div", "hint", { id, dir: "auto" }, ...blocks);
  if (rest.length) {
    const toggle = page.element("summary", "hint-toggle", {}, page.say("details"));
    hint.append(page.element("details", "", {}, toggle, ...rest));
  }
  return hint;
}
