// Pages as steps.
import type { Condition, LayoutNode, StepNode } from "../../library/types.js";
import { content, heading, toNodes } from "./components.js";
import { leadsToConfirmation, type Stop } from "./flow.js";
import { tidy, type Members, type Scope } from "./members.js";
import { repeatGroup } from "./repeatables.js";
import { listOf, stringOf, type Service } from "./service.js";
import { labelOf, markdownOf, plainOf } from "./texts.js";

/** A repeatable page is a list, whose rows hold its own questions and those of its steps. */
function questionsOf({ page, repeated }: Stop, scope: Scope): LayoutNode[] {
  if (!repeated) return toNodes(page.components, scope);
  scope.service.warn(page, "Its copies, and their steps, are all asked on one page.");
  const toSection = (stop: Stop, row: Scope): LayoutNode => {
    if (stop.jumps[0]) scope.service.warn(stop.page, 'Its "nextPage" is left out: it is asked within a row.');
    const inner = { ...row, page: stop.page, prefix: stop.prefix };
    const items = [
      ...content(markdownOf(stop.page, "lede", inner), "lede"),
      ...content(markdownOf(stop.page, "body", inner)),
      ...questionsOf(stop, inner),
      ...toNodes(stop.page.extraComponents, inner),
    ];
    return tidy({ type: "section" as const, title: plainOf(stop.page, "heading", inner), show: stop.show, items });
  };
  const fill = (row: Scope) => [...toNodes(page.components, row), ...repeated.map((stop) => toSection(stop, row))];
  const label = plainOf(page, "heading", scope) ?? labelOf(listOf(page.components)[0] ?? {}, scope);
  return [repeatGroup(page, { label }, scope, fill) ?? []].flat();
}

/** The step for a page. Without `submit` it stands aside, for links to open. */
function toStep(stop: Stop, service: Service, members: Members, submit?: () => Condition | undefined): StepNode {
  const { id, page, section, jumps } = stop;
  const scope: Scope = { service, page, members, prefix: stop.prefix };
  const type = stringOf(page._type);
  const isSummary = type === "page.summary";
  const isPanel = type === "page.confirmation" || (type === "page.exit" && !!page.isConfirmation);
  const end = isPanel || type === "page.exit";
  const isAside = !submit;
  const action = `button.${stringOf(page.actionType) || "continue"}`;
  const button = service.findString(`${action}.${type}`, action, "button.continue");
  const lede = markdownOf(page, "lede", scope);
  const questions = questionsOf(stop, scope);
  let title = plainOf(page, "heading", scope) ?? plainOf(service.findString(`heading.${type}`), "value", scope);
  const [first] = questions;
  // A lone control's label becomes the heading by itself, but not a fieldset's legend.
  if (!title && typeof first === "object" && "type" in first && first.type === "section" && !first.show) {
    title = first.title;
    delete first.title;
  }
  const after = toNodes(page.extraComponents, scope);
  return tidy({
    type: "step",
    id,
    title,
    caption: section && plainOf(...section, scope),
    summaryTitle: plainOf(page, "headingSummary", scope),
    panel: isPanel ? (lede ?? "") : undefined,
    show: isAside ? undefined : stop.show,
    aside: isAside || undefined,
    end: end || undefined,
    submit: end ? undefined : submit?.(),
    button: end || isAside ? undefined : plainOf(button, "value", scope),
    next: jumps[0] && !isAside ? jumps : undefined,
    items: [
      ...content(isPanel ? undefined : lede, "lede"),
      ...content(markdownOf(page, "body", scope)),
      ...(isSummary ? [{ type: "summary" } as const] : []),
      ...questions,
      ...heading(markdownOf(page, "sendHeading", scope)),
      ...content(markdownOf(page, "sendBody", scope)),
    ],
    after: after[0] ? after : undefined,
  });
}

/** The step for a page that is not in the flow. */
export const asideStep = (stop: Stop, service: Service, members: Members): StepNode => toStep(stop, service, members);

/** The steps of the flow. */
export function flowSteps(flow: Stop[], service: Service, members: Members): StepNode[] {
  const last = (type: string) => flow.filter(({ page }) => page._type === type).pop();
  const [summary, confirmation] = [last("page.summary"), last("page.confirmation")];
  // The summary before a confirmation submits. Without either of them, the last page that can does.
  const submitOf = (stop: Stop) =>
    confirmation
      ? (!summary || stop.page._type === "page.summary") && leadsToConfirmation(stop, flow)
      : summary && stop === summary;
  return flow.map((stop) => toStep(stop, service, members, () => submitOf(stop)));
}
