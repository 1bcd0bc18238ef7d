// Walks a UI schema, and makes the layout of the value in hand.
import { isObject, isString, toList, type Json, type JsonObject } from "../../json/value.js";
import type { LayoutNode, SectionNode, XForm } from "../../library/types.js";
import { expectDepth } from "../bounds.js";
import { escapeMarkdown } from "../markup.js";
import { spelt, stringIn } from "../read.js";
import { addSettings, keysOf, membersOf, rowsOf, settingsOf } from "../settings.js";
import { compact, joinKeys, literal } from "../write.js";
import { controlSettings, detailOf } from "./controls.js";
import { optionsOf, type Job, type Located, type Site } from "./job.js";
import { kindOf } from "./kinds.js";
import { fromLayout, ruleFor } from "./rules.js";
import { keysOfScope } from "./scopes.js";
import { hidesLabel, labelOf, markdownIn } from "./texts.js";
import { proseIn } from "./translate.js";
import { unnamedNodes } from "./unnamed.js";
import { warnOfOptions } from "./widgets.js";

const LAYOUTS = ["VerticalLayout", "HorizontalLayout", "Group", "Category", "Categorization"];
const LAYOUT_OPTIONS = ["readonly", "readOnly"];

/** An element and the layouts around it, innermost first. */
type Lineage = [Located, ...Located[]];

const isStepper = ({ element }: Located) =>
  element.type === "Categorization" && optionsOf(element).variant === "stepper";

const asNode = (node: object) => compact(node) as unknown as LayoutNode;

/** The Control that JSON Forms makes where there is none. */
export const generated = (scope: string, place: string): Located => ({ element: { type: "Control", scope }, place });

const scopeOf = (key: string) => `#/properties/${joinKeys([key])}`;

function memberOf(site: Site, key: string, job: Job): Site {
  const { document } = job;
  const passed = [...site.passed, ...site.schemas.map((schema) => document.placeOf(schema))];
  return { schemas: membersOf(document, site.schemas, key), keys: [...site.keys, key], passed };
}

/** Gives a Control's settings, and lays out its object or its rows. */
function visitControl(lineage: Lineage, site: Site, depth: number, job: Job): XForm {
  const { document } = job;
  const [control] = lineage;
  job.fields.spend(1, control.place);
  const isList = kindOf(document, site.schemas) === "array";
  const inner = isList ? { ...site, schemas: rowsOf(document, site.schemas) } : site;
  const places = inner.schemas.map((schema) => document.placeOf(schema));
  const isOpen = inner.schemas.length > 0 && (isList || keysOf(document, inner.schemas).length > 0);
  // Only a UI schema that is written out comes to an end by itself.
  const isWritten = isObject(optionsOf(control.element).detail);
  const isEndless = !isWritten && places.some((place) => site.passed.includes(place));
  const detail = isOpen && !isEndless ? detailOf(control, inner, job) : undefined;
  const settings = controlSettings(lineage, site, depth, !!detail, job);
  if (detail) arrange(detail, isWritten ? inner : { ...inner, passed: [...site.passed, ...places] }, job);
  else if (isOpen && (job.texts.isActive || job.registered.length)) {
    if (!isEndless) visitMembers(inner, job);
    else if (depth) job.warn(places[0]!, "Where it is inside itself, it has no translations or registered UI schemas.");
  }
  return settings;
}

/** With no UI schema, the members still have keys for translation, and may have a registered UI schema of their own. */
function visitMembers(site: Site, job: Job): void {
  for (const key of keysOf(job.document, site.schemas)) {
    const member = memberOf(site, key, job);
    // A member may differ from one branch to the next.
    for (const schema of member.schemas) {
      const control = generated(scopeOf(key), job.document.placeOf(schema));
      const settings = visitControl([control], { ...member, schemas: [schema] }, 1, job);
      addSettings(schema, { ...settings, ...compact({ ...settingsOf(schema), rules: undefined }) });
    }
  }
}

/** One UI schema, at one value. */
class Arrangement {
  /** The keys of each Control. */
  readonly named: string[][] = [];
  /** The fields that are drawn whatever the data, with the step that each is on. */
  readonly #alwaysDrawn = new Set<string>();
  #hasSteps = false;

  constructor(
    private readonly site: Site,
    private readonly job: Job,
    private readonly isRoot: boolean,
  ) {}

  nodesOf(lineage: Lineage): LayoutNode[] {
    const [{ element, place }] = lineage;
    const isLayout = LAYOUTS.includes(element.type as string);
    if (!isLayout && isString(element.scope) && !element.elements)
      return this.#control(lineage, keysOfScope(element.scope));
    if (element.type === "Categorization") return this.#categorization(lineage);
    if (element.type === "Label" || !(isLayout || element.elements)) return this.#content(lineage[0]);
    if (!isLayout)
      this.job.warn(`${place}/type`, `"${spelt(element.type)}" is not known, so its elements are stacked.`);
    warnOfOptions(optionsOf(element), `${place}/options`, this.job, LAYOUT_OPTIONS);
    const items = this.#childrenOf(lineage).flatMap((child) => this.nodesOf(child));
    const show = this.#show(lineage[0]);
    if (element.type === "HorizontalLayout") return items.length ? [asNode({ type: "columns", show, items })] : [];
    const heading = element.type === "VerticalLayout" ? {} : this.#heading(lineage[0]);
    return items.length || heading.title ? [asNode({ type: "section", ...heading, show, items })] : [];
  }

  #childrenOf(lineage: Lineage): Lineage[] {
    const [{ element, place }] = lineage;
    return toList<Json>(element.elements).flatMap((child, index): Lineage[] => {
      const at = `${place}/elements/${index}`;
      if (isObject(child)) return [[{ element: child, place: at }, ...lineage]];
      this.job.warn(at, "It is not an element, so it is left out.");
      return [];
    });
  }

  #show(located: Located) {
    const show = ruleFor("show", located, fromLayout, this.job);
    return show === true ? undefined : show;
  }

  #heading(located: Located): Pick<SectionNode, "title" | "hint"> {
    const { element } = located;
    const { texts } = this.job;
    const title = hidesLabel(element) ? undefined : texts.caption(located, "label", labelOf(element));
    return { title: title || undefined, hint: texts.text([], proseIn(element.description)) };
  }

  /** A Label, or a host's own element that has nothing but words. */
  #content(located: Located): LayoutNode[] {
    const { element, place } = located;
    const isLabel = element.type === "Label";
    const words = isLabel
      ? stringIn(element.text)
      : proseIn([element.label, element.text, optionsOf(element).help].flat());
    const write = isLabel ? escapeMarkdown : (text: string) => literal(markdownIn(text));
    const text = this.job.texts.caption(located, "text", words, write);
    if (element.type === "Control") this.job.warn(place, "This Control has no scope.");
    else if (!isLabel)
      this.job.warn(
        `${place}/type`,
        `"${spelt(element.type)}" is not known, so ${text ? "only its text is shown" : "it is left out"}.`,
      );
    return text
      ? [asNode({ type: "content", text, look: isLabel ? "lede" : undefined, show: this.#show(located) })]
      : [];
  }

  #categorization(lineage: Lineage): LayoutNode[] {
    const [located, ...around] = lineage;
    const { element, place } = located;
    const isInTab = around.some((outer) => outer.element.type === "Categorization");
    const hasSteps = isStepper(located) && this.isRoot && !isInTab && !this.#hasSteps;
    this.#hasSteps ||= hasSteps;
    if (isStepper(located) && !hasSteps)
      this.job.warn(`${place}/options/variant`, "A form has one set of steps, at its top, so these are tabs.");
    const known = [...LAYOUT_OPTIONS, ...(isStepper(located) ? ["variant", "showNavButtons"] : [])];
    warnOfOptions(optionsOf(element), `${place}/options`, this.job, known);

    const items = this.#childrenOf(lineage).map((child, index) => {
      const [page] = child;
      const isCategory = page.element.type === "Category";
      if (isCategory) warnOfOptions(optionsOf(page.element), `${page.place}/options`, this.job, LAYOUT_OPTIONS);
      const items = (isCategory ? this.#childrenOf(child) : [child]).flatMap((inner) => this.nodesOf(inner));
      const { title = `${index + 1}`, hint } = this.#heading(page);
      const kind = hasSteps ? { type: "step", id: `step-${index + 1}` } : { type: "section", hint };
      return asNode({ ...kind, title, show: this.#show(page), items });
    });
    const kind = hasSteps ? { type: "steps", links: true } : { type: "tabs" };
    return items.length ? [asNode({ ...kind, show: this.#show(located), items })] : [];
  }

  #control(lineage: Lineage, keys: string[]): LayoutNode[] {
    const { job } = this;
    const [control] = lineage;
    if (!keys.length) return this.#valueInHand(lineage);
    let { site } = this;
    for (const [depth, key] of keys.entries()) {
      if (depth && kindOf(job.document, site.schemas) === "array") {
        job.warn(`${control.place}/scope`, "A row cannot be placed by itself, so its whole list is drawn.");
        return this.#control([generated("#", control.place), ...lineage.slice(1)], keys.slice(0, depth));
      }
      site = memberOf(site, key, job);
    }
    if (!site.schemas.length) {
      job.warn(`${control.place}/scope`, "It leads to no member of an object, so the Control is left out.");
      return [];
    }
    const field = joinKeys(keys);
    const step = lineage.find((_, index) => this.#hasSteps && lineage[index + 1] && isStepper(lineage[index + 1]!));
    const drawn = JSON.stringify([field, step?.place]);
    if (this.#alwaysDrawn.has(drawn)) {
      job.warn(`${control.place}/scope`, "An earlier Control has this scope, and a field is drawn once.");
      return [];
    }
    if (lineage.every((located) => this.#show(located) === undefined)) this.#alwaysDrawn.add(drawn);
    this.named.push(keys);
    const settings = compact({ show: this.#show(control), ...visitControl(lineage, site, keys.length, job) });
    return [Object.keys(settings).length ? asNode({ field, ...settings }) : field];
  }

  /** The scope "#" among other elements stands for all members. */
  #valueInHand(lineage: Lineage): LayoutNode[] {
    const { site, job } = this;
    const [control] = lineage;
    const { detail } = optionsOf(control.element);
    const children = isObject(detail)
      ? [{ element: detail, place: `${control.place}/options/detail` }]
      : keysOf(job.document, site.schemas).map((key) => generated(scopeOf(key), control.place));
    const items = children.flatMap((child) => this.nodesOf([child, ...lineage]));
    return [asNode({ type: "section", ...this.#heading(control), show: this.#show(control), items })];
  }
}

/** The Controls of the value in hand itself, each with the layouts around it. */
function ownControls(lineage: Lineage): Lineage[] {
  const [{ element, place }] = lineage;
  if (!element.elements) return isString(element.scope) && !keysOfScope(element.scope).length ? [lineage] : [];
  return toList<Json>(element.elements).flatMap((child, index) =>
    isObject(child) ? ownControls([{ element: child, place: `${place}/elements/${index}` }, ...lineage]) : [],
  );
}

/** Puts a UI schema into the subschemas of the value that it is for. */
export function arrange(ui: Located, site: Site, job: Job): void {
  const { document } = job;
  expectDepth(site.passed.length, ui.place);
  const write = (settings: XForm) => site.schemas.forEach((schema: JsonObject) => addSettings(schema, settings));
  if (site.schemas.some((schema) => settingsOf(schema).layout))
    return job.warn(ui.place, "This value has a layout already, and can have only one.");

  const [own] = ownControls([ui]);
  const isAlone = own?.every(
    ({ element }) => toList(element.elements).length < 2 && !element.rule && element.type !== "Group",
  );
  const hasMembers = keysOf(document, site.schemas).length > 0;
  if (own && (isAlone || !hasMembers)) {
    if (!isAlone) job.warn(ui.place, "Only an object has a layout, so just the Control of the value itself is used.");
    return write(visitControl(own, site, 0, job));
  }
  const isRoot = site.schemas[0] === document.root;
  const arrangement = new Arrangement(site, job, isRoot);
  const nodes = arrangement.nodesOf([ui]);
  const [top] = nodes as Partial<SectionNode>[];
  const items = top?.type === "section" && Object.keys(top).length === 2 ? top.items! : nodes;
  if (!arrangement.named.length && kindOf(document, site.schemas) !== "object")
    return job.warn(ui.place, "Only an object has a layout.");
  write({ layout: [...items, ...unnamedNodes(site.schemas, arrangement.named, job)] });
  // The original draws no heading, so the host's page has its own.
  if (isRoot)
    write({ hideLabel: document.root.title ? true : undefined, hint: document.root.description ? "" : undefined });
}
