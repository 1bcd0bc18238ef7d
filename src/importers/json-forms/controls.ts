// A Control: the settings of its field, and the UI schema for what is inside it.
import { isObject, isString, type JsonObject } from "../../json/value.js";
import type { XForm } from "../../library/types.js";
import { spelt } from "../read.js";
import { ownPartsOf } from "../settings.js";
import { compact } from "../write.js";
import { DATE_FORMATS } from "./dates.js";
import { optionsOf, type Job, type Located, type Site } from "./job.js";
import { kindOf } from "./kinds.js";
import { fromField, ruleFor } from "./rules.js";
import { textSettings } from "./translate.js";
import { warnOfOptions, widgetSettings } from "./widgets.js";

const CONTROL_TYPES = ["Control", "ListWithDetail"];
const FORMATS = ["radio", "password", ...DATE_FORMATS.keys()];

/** Whether an element, or else `config`, says that it cannot be edited. */
function readOnlyIn({ element }: Located, { config }: Job): boolean | undefined {
  const options = optionsOf(element);
  return [options.readonly, options.readOnly, config.readonly, config.readOnly].find(
    (flag) => typeof flag === "boolean",
  );
}

/** `lineage` is a Control and the layouts around it, innermost first. The first that says anything decides. */
function disabledBy(lineage: Located[], depth: number, job: Job) {
  for (const located of lineage) {
    const condition = ruleFor("disabled", located, fromField(depth), job) ?? readOnlyIn(located, job);
    if (condition !== undefined) return { condition, isOwn: located === lineage[0] };
  }
}

/** The host's widget for an element's own type, or for its `format`. */
function hostWidget({ element, place }: Located, { widgets }: Job): string | undefined {
  const { format } = optionsOf(element);
  const find = (name: string, known: string[], at: string) =>
    known.includes(name) ? widgets.find(name) : widgets.choose(name, `${place}/${at}`);
  const byType = element.type === "Control" ? undefined : find(spelt(element.type), CONTROL_TYPES, "type");
  return byType ?? (isString(format) ? find(format, FORMATS, "options/format") : undefined);
}

function registeredFor(site: Site, scope: string, job: Job): Located | undefined {
  let [best, bestRank]: [Located | undefined, number] = [undefined, -1];
  for (const [index, { tester, uischema }] of job.registered.entries()) {
    const place = `host.uischemas/${index}`;
    try {
      const rank = tester(job.document.copy(ownPartsOf(job.document, site.schemas)[0]!), scope, site.keys.join("."));
      if (rank > bestRank && isObject(uischema))
        [best, bestRank] = [{ element: uischema, place: `${place}/uischema` }, rank];
    } catch (error) {
      job.warn(`${place}/tester`, `It threw, so its UI schema is passed over: ${spelt(error)}`);
    }
  }
  return best;
}

/** The UI schema for a Control's object, or for each of its rows. */
export function detailOf({ element, place }: Located, inner: Site, job: Job): Located | undefined {
  const { detail } = optionsOf(element);
  if (isObject(detail) && isString(detail.type)) return { element: detail, place: `${place}/options/detail` };
  const name = isString(detail) ? detail.toUpperCase() : "DEFAULT";
  if (name === "GENERATE" || name === "GENERATED") return;
  const found = registeredFor(inner, isString(element.scope) ? element.scope : "#", job);
  if (!found && (isObject(detail) || name !== "DEFAULT"))
    job.warn(
      `${place}/options/detail`,
      "It is no UI schema, and none in host.uischemas fits, so all members are drawn.",
    );
  return found;
}

/** The settings of a Control's field, which is `depth` levels below the value in hand. */
export function controlSettings(lineage: Located[], site: Site, depth: number, hasDetail: boolean, job: Job): XForm {
  const control = lineage[0]!;
  const { element } = control;
  const place = `${control.place}/options`;
  const own = optionsOf(element);
  const options: JsonObject = { ...job.config, ...own };
  const parts = ownPartsOf(job.document, site.schemas);
  const fixed = fixedOwnParts(site.schemas);
  const disabled = disabledBy(lineage, depth, job);
  for (const part of fixed) job.controlled.add(part);
  if (disabled?.isOwn && disabled.condition !== true) for (const part of parts) delete part.readOnly;

  const asksForDetail = hasDetail || (isString(own.detail) && own.detail.toUpperCase() !== "DEFAULT");
  let widget = widgetSettings({ schemas: fixed, options, place, hasDetail: asksForDetail }, job);
  if (element.type === "ListWithDetail" && kindOf(job.document, fixed) === "array") widget.widget = "detail";
  const custom = hostWidget(control, job);
  if (custom)
    widget = { widget: custom, props: JSON.parse(JSON.stringify({ ...own, detail: undefined })) as JsonObject };
  else warnOfOptions(own, place, job);
  const common = { disabled: disabled?.condition || undefined, autofocus: own.focus === true || undefined };
  return compact({ ...widget, ...compact(textSettings(control, site, job)), ...common });
}

/** Subschemas whose references have been inlined, with their `allOf`. */
const fixedOwnParts = (schemas: JsonObject[]): JsonObject[] =>
  schemas.flatMap((schema) => [
    schema,
    ...fixedOwnParts(Array.isArray(schema.allOf) ? schema.allOf.filter(isObject) : []),
  ]);
