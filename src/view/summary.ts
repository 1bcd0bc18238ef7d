import { faultsOf, messageFor } from "../model/errors.js";
import type { Field } from "../model/field.js";
import { isLive } from "../model/set-aside.js";
import { list, liveText, type Live, slot } from "./dom.js";
import type { View } from "./view.js";

function drawLink(field: Field, view: View): HTMLElement {
  const message = () => {
    const [fault] = faultsOf(field);
    return fault ? messageFor(field, fault) : "";
  };
  const link = view.element("a", "summary-link", { href: `#${view.handle(field).id}` }, liveText(message));
  link.onclick = (event) => {
    event.preventDefault();
    view.focus(field, field.keyDraft.current?.fault && "[data-action=key]");
  };
  return view.element("li", "", {}, link);
}

/** Lists the errors that the last validation found, for as long as they stand. */
export function drawSummary(view: View): Live {
  const standing = () =>
    view.model.reported.value.filter((field) => field.showsErrors.value && isLive(field) && faultsOf(field)[0]);
  const draw = () => {
    const links = view.element("ul", "summary-list");
    list(links, standing, (field) => drawLink(field, view));
    const heading = view.element("h2", "summary-title", {}, view.say("summary"));
    // The alert is inside the element that takes focus: on one element, screen readers drop one of the two.
    return view.element("div", "summary", { tabindex: -1 }, view.element("div", "", { role: "alert" }, heading, links));
  };
  return slot(() => !!standing()[0], draw);
}
