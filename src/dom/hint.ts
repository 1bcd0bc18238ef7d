import { firstSentence, plainText } from "../text/markdown-plain.js";
import { drawMarkdown } from "./markdown.js";
import type { Page } from "./page.js";

export { firstSentence };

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

/** About a line of text. */
export const SHORT_HINT = 100;

/** The first sentence, cut at a word if it is longer than a line. */
export function leadOf(text: string): string {
  const sentence = firstSentence(text);
  if (sentence.length <= SHORT_HINT) return sentence;
  return `${sentence.slice(0, SHORT_HINT - 10).replace(/ \S*$|\p{Cs}$/u, "")}…`;
}

/** A text that opens on request, with `lead` in its place until then. `id` names all its words, even while it is shut. */
export function drawShutHint(text: string, lead: string, id: string, page: Page, toggle = "details"): HTMLElement {
  const { element } = page;
  const start = element("span", "", {}, lead);
  const details = element("details", "", {}, element("summary", "hint-toggle", {}, page.say(toggle)));
  details.ontoggle = () => {
    start.hidden = details.open;
    // A long list has many of these, and few are ever opened.
    if (details.children.length < 2) details.append(...drawMarkdown(text, element, true));
  };
  return element(
    "div",
    "hint",
    { dir: "auto" },
    start,
    details,
    element("span", "", { id, hidden: true }, plainText(text)),
  );
}
