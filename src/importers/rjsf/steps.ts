// Backstage's list of schemas, which fill one object between them, as steps.
import { FormloomError } from "../../json/error.js";
import { isObject, isString, toList, type JsonObject } from "../../json/value.js";
import type { LayoutNode } from "../../library/types.js";
import { addSettings, keysOf, settingsOf } from "../settings.js";
import { compact, joinKeys, literal } from "../write.js";
import type { Job } from "./job.js";

/** One schema for all pages. Each has an `$id`, so that its references go on starting at the page. */
export function joinPages(pages: unknown[]): object {
  if (!pages.length || !pages.every(isObject))
    throw new FormloomError("must be a JSON Schema, or a list with one for each step", "schema");
  return { type: "object", allOf: pages.map((page, index) => ({ $id: `urn:step:${index}`, ...page })) };
}

/** A place in the joined schema, as a place in the list. */
export const placeInPages = (place: string): string => place.replace(/^#\/allOf\//, "#/");

function inOrder(keys: string[], order: readonly unknown[]): string[] {
  const rest = order.includes("*") ? order.indexOf("*") : order.length;
  const placeOf = (key: string) => (order.includes(key) ? order.indexOf(key) : rest);
  return [...keys].sort((a, b) => placeOf(a) - placeOf(b));
}

/** Takes from a page what describes the page, and would otherwise describe the whole form. */
function stepOf(page: JsonObject, index: number, { document, output }: Job): LayoutNode {
  const { label, hint, help, layout } = settingsOf(page);
  const title = label ?? (isString(page.title) ? literal(page.title) : undefined);
  const description = page.markdownDescription ?? page.description;
  const texts = [hint ?? (isString(description) && literal(description)), help];
  const content = texts.flatMap((text): LayoutNode[] => (text ? [{ type: "content", text }] : []));
  const keys = inOrder(keysOf(document, page), toList(page.propertyOrder));
  const members = toList(layout).length ? toList(layout) : keys.map((key) => joinKeys([key]));
  const { disabled, class: classes } = settingsOf(page);
  if (page.additionalProperties === false) {
    output.warn(
      `${document.placeOf(page)}/additionalProperties`,
      "It would refuse the other steps, so it is left out.",
    );
    delete page.additionalProperties;
  }
  for (const key of ["title", "description", "markdownDescription", "propertyOrder", "x-form"]) delete page[key];
  const step = { type: "step", id: `step-${index + 1}`, title, items: [...content, ...members], disabled };
  return compact({ ...step, class: classes }) as never;
}

export function addSteps(job: Job): void {
  const { root } = job.document;
  const steps = (root.allOf as JsonObject[]).map((page, index) => stepOf(page, index, job));
  const review: LayoutNode = { type: "step", id: "review", title: "Review", items: [{ type: "summary" }] };
  addSettings(root, { layout: { type: "steps", items: [...steps, review] as never } });
}
