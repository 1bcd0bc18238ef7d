// The list of steps, by which a person takes them in any order.
import { setAttributes } from "../../../../dom/attributes.js";
import { list, textNode, watch } from "../../../../dom/drawing.js";
import type { Page } from "../../../../dom/page.js";
import type { Journey, StepPart } from "../../../../form/api.js";

export function drawLinks(journey: Journey, page: Page): HTMLElement {
  const drawLink = (step: StepPart) => {
    const title = textNode(
      () =>
        journey.titleOf(step) ||
        page.say("progress", { number: journey.stops.indexOf(step) + 1, count: journey.length }),
    );
    const button = page.element("button", "step-link", { type: "button" }, title);
    button.onclick = () => journey.jump(step);
    watch(() => setAttributes(button, { "aria-current": step === journey.shown && "step" }));
    return page.element("li", "", {}, button);
  };
  const element = page.element("ol", "step-links");
  list(element, () => journey.reachable, drawLink);
  return element;
}
