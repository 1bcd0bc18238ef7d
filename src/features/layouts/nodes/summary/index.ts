import { derive, list, slot } from "../../../../dom/drawing.js";
import type { Page } from "../../../../dom/page.js";
import type { Journey, LayoutPart, StepPart, SummaryNode } from "../../../../form/api.js";
import { drawAnswers, fieldsIn } from "../../dom/answers.js";
import type { BuiltInNode } from "../../dom/parts.js";

const topicOf = (step?: StepPart) => step?.text(step.node.summaryTitle ?? step.node.caption ?? step.node.title) ?? "";

function drawByStep(part: LayoutPart<SummaryNode>, journey: Journey, page: Page): HTMLElement {
  const element = page.element("div", "review");
  const level = `h${(page.options.headingLevel ?? 2) + 1}` as "h3";
  // A value that is asked on two pages is listed once.
  const askedIn = (step: StepPart) => journey.fieldsOf(step).filter((field) => field.placement?.isWithin(step) ?? true);
  const earlier = derive(() => {
    const index = journey.stops.findIndex((step) => part.isWithin(step));
    return journey.stops.slice(0, index < 0 ? undefined : index).filter((step) => askedIn(step).length);
  });
  const drawStep = (step: StepPart) => {
    const isNewTopic = () => topicOf(step) !== topicOf(earlier.value[earlier.value.indexOf(step) - 1]);
    // Answers that have no heading are set off from the heading before them.
    const heading = slot(
      () => isNewTopic() && (topicOf(step) || true),
      (topic) =>
        topic === true
          ? page.element("div", "review-break", { role: "separator" })
          : page.element(level, "review-title", {}, topic),
    );
    const answers = drawAnswers(() => askedIn(step), page);
    return page.element("div", "", {}, heading, answers);
  };
  list(element, () => earlier.value, drawStep);
  return element;
}

/** The answers of the steps before this one, under their captions or titles. Without steps, those of the whole layout. */
export const summary: BuiltInNode<SummaryNode> = {
  isContent: true,

  draw(part, { page }) {
    const { layout } = part;
    if (page.context.readOnly) return page.element("div");
    return layout.journey ? drawByStep(part, layout.journey, page) : drawAnswers(() => fieldsIn(layout), page);
  },
};
