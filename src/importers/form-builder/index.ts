import type { LayoutNode, StepNode } from "../../library/types.js";
import { expectBounded } from "../bounds.js";
import type { Imported } from "../imported.js";
import { capitalised } from "../write.js";
import { content } from "./components.js";
import { findFlow, type Stop } from "./flow.js";
import { functionsFor } from "./functions.js";
import { asJson, Members } from "./members.js";
import { asideStep, flowSteps } from "./pages.js";
import { listOf, Service, stringOf } from "./service.js";
import { join, linkTo, markdownOf, type Setting } from "./texts.js";

const SERVER_SETTINGS = /^(email|pdf|session|serviceEmail|attach)/;

function phaseBanner(setting: Setting): LayoutNode[] {
  const { config } = setting.service;
  const phase = capitalised(stringOf(config.phase));
  if (!phase || phase === "None") return [];
  const standard = { en: "This is a new service.", cy: "Mae hwn yn wasanaeth newydd." };
  return content(join(`**${phase}** `, markdownOf(config, "phaseText", setting) ?? standard), "banner");
}

function footer(setting: Setting): LayoutNode[] {
  const { service } = setting;
  const links = service.instances.filter(({ _type }) => _type === "config.meta").flatMap(({ items }) => listOf(items));
  const lines = links.map((link) => {
    const target = { _id: link._id ?? "", href: linkTo(stringOf(link.href), service) };
    const text = markdownOf(link, "text", setting);
    const href = markdownOf(target, "href", setting);
    return href ? join("- [", text, "](<", href, ">)\n") : join("- ", text, "\n");
  });
  return content(join(lines.flat()), "footer");
}

/** The pages outside the flow that texts link to. They may link to more in turn. */
function linkedSteps(outside: Stop[], service: Service): StepNode[] {
  const steps: StepNode[] = [];
  const byId = new Map(outside.map((stop) => [stop.id, stop]));
  for (const id of service.linked) {
    const stop = byId.get(id);
    if (!stop) continue;
    const members = new Members();
    const step = asideStep(stop, service, members);
    if (members.isEmpty) steps.push(step);
    else {
      service.warn(stop.page, "It is not in the flow, so its components are left out.");
      steps.push(asideStep({ ...stop, page: { ...stop.page, components: [], extraComponents: [] } }, service, members));
    }
  }
  return steps;
}

/**
 * Imports a Ministry of Justice Form Builder service. `metadata` is a list of its instances, or an object of its
 * files by path.
 */
export function fromFormBuilder(metadata: unknown): Imported {
  const service = new Service(metadata);
  const { flow, outside } = findFlow(service);
  const setting = { service, page: {} };
  const members = new Members();
  const steps = flowSteps(flow, service, members);
  const above = [...content(markdownOf(service.config, "name", setting), "masthead"), ...phaseBanner(setting)];
  const below = footer(setting);
  const items = [...steps, ...linkedSteps(outside, service)];

  for (const { id } of outside)
    if (!service.linked.has(id)) service.warn(id, "It is left out: no step or link leads to it.");
  for (const instance of service.instances)
    if (/^config\.modules?$/.test(stringOf(instance._type))) service.warn(instance, "Modules need a server.");
  const serverKeys = Object.keys(service.config).filter((key) => SERVER_SETTINGS.test(key));
  if (serverKeys[0]) service.warn(service.config, `These need a server: ${serverKeys.join(", ")}.`);

  const layout: LayoutNode[] = [...above, { type: "steps", progress: false, items }, ...below];
  const schema = { ...members.toSchema(setting), "x-form": asJson({ layout }) };
  // A page's condition holds those of all the pages that jump to it, and so can double with each.
  expectBounded(schema);
  const locale = service.language === "en" ? "en-GB" : service.language;
  const options = { mark: "optional", headingLevel: 1, locale, functions: functionsFor(schema) } as const;
  return { schema, options, warnings: service.warnings };
}
