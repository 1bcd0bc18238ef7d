import { hasKeyFault } from "../model/entries.js";
import type { Field } from "../model/field.js";
import { labelOf } from "../model/labels.js";
import { isLive } from "../model/set-aside.js";
import { derive, liveText, type Live, slot, watch } from "./dom.js";
import { shownError } from "./field.js";
import type { View } from "./view.js";

/** Each link watches its own field, so that mending one error costs the same however many there are. */
function appendLink(links: HTMLElement, field: Field, view: View): void {
  const message = derive(() => (isLive(field) ? shownError(field, ".summary") : ""));
  // Rows share their labels, so the message alone would not say which is meant.
  const row = field.lineage.slice(1).find((above) => above.isRow || above.isExtra.current);
  const text = liveText(() => (row ? `${labelOf(row)}: ` : "") + message());
  const link = view.element("a", "summary-link", { href: `#${view.handle(field).id}` }, text);
  link.onclick = (event) => {
    event.preventDefault();
    view.focus(field, hasKeyFault(field) ? "[data-action=key]" : undefined);
  };
  const item = links.appendChild(view.element("li", "", {}, link));
  watch(() => {
    if (message()) return;
    item.remove();
    if (!links.firstChild) view.model.reported.value = [];
  });
}

/** Lists the errors that the last validation found, each until it is mended. */
export function drawSummary(view: View): Live {
  const { reported } = view.model;
  const draw = (fields: Field[]) => {
    const links = view.element("ul", "summary-list");
    for (const field of fields) appendLink(links, field, view);
    const heading = view.element("h2", "summary-title", {}, view.say("summary"));
    // The alert is inside the element that takes focus: on one element, screen readers drop one of the two.
    return view.element("div", "summary", { tabindex: -1 }, view.element("div", "", { role: "alert" }, heading, links));
  };
  return slot(() => reported.value[0] && reported.value, draw);
}
