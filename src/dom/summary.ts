import type { Field } from "../form/api.js";
import { derive, onStop, slot, textNode, watch, type Region } from "./drawing.js";
import { lineageOf } from "./lineage.js";
import type { Page } from "./page.js";

/** Each link watches its own field, so that mending one error costs the same however many there are. */
function appendLink(links: HTMLElement, field: Field, page: Page): void {
  const message = derive(() => field.summaryError);
  // Rows share their labels, and a key has none, so the message alone would not say which is meant.
  const row = lineageOf(field)
    .slice(1)
    .find(({ role }) => role !== "member" && role !== "root");
  // Nor would it in a document, whose parts have many names in common.
  const needsParent = () => field.hasKeyError || (page.options.editor && !row);
  const where = () => (needsParent() && field.parent?.parent ? field.parent : row);
  const text = textNode(() => (where() ? `${where()!.label}: ` : "") + message.value);
  const link = page.element("a", "summary-link", { href: `#${page.handle(field).id}` }, text);
  link.onclick = (event) => {
    event.preventDefault();
    page.focus(field, field.hasKeyError ? "[data-action=key]" : undefined);
  };
  const item = links.appendChild(page.element("li", "", {}, link));
  watch(() => {
    if (!message.value) item.remove();
  });
}

/** Lists the errors that the last validation found, each until it is mended. */
export function drawSummary(page: Page): Region {
  const draw = (fields: readonly Field[]) => {
    const links = page.element("ul", "summary-list");
    for (const field of fields) appendLink(links, field, page);
    const heading = page.element("h2", "summary-title", {}, page.say("summary"));
    // The alert is inside the element that takes focus: on one element, screen readers drop one of the two.
    return page.element("div", "summary", { tabindex: -1 }, page.element("div", "", { role: "alert" }, heading, links));
  };
  const summary = slot(() => {
    const fields = page.context.summary;
    return fields.length > 0 && fields;
  }, draw);
  // While there is no summary, its place is held by a text node.
  onStop(page.context.on("report", () => (summary.node as Partial<HTMLElement>).focus?.()));
  return summary;
}
