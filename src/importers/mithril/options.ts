// A field's options: written out, or found by a path while the form runs.
import { getOwn, isObject } from "../../json/value.js";
import type { FunctionContext, OptionSetting, XForm } from "../../library/types.js";
import { stringIn } from "../read.js";
import { capitalised, literal } from "../write.js";
import { type Definition, type Site } from "./definition.js";
import { conditionOf, holdsNow } from "./expressions.js";
import { toMarkdown, toPlain } from "../markup.js";
import { read, readSource, splitPath } from "./scope.js";

const LOOKS = ["img", "icon", "group", "className"];

const spelledOut = (entry: unknown): Definition => (isObject(entry) ? entry : { id: entry });
const wordsOf = (source: unknown) => literal(toPlain(toMarkdown(stringIn(source) ?? ""))) || undefined;

/** The written options of a field, each as an object. */
export const entriesOf = ({ options }: Definition): Definition[] =>
  Array.isArray(options) ? options.map(spelledOut) : [];

/** With `isSuggestion`, what is offered is the very text that is stored. */
function optionOf({ id, label, description, title }: Definition, isSuggestion: boolean): OptionSetting | undefined {
  if (!stringIn(id) || (typeof id === "number" && !label && !isSuggestion)) return;
  if (isSuggestion) return { value: `${id}` };
  const words = wordsOf(label) ?? literal(capitalised(`${id}`));
  return { value: id as string | number, label: words, hint: wordsOf(description ?? title) };
}

/** Follows a path. In a list, a key that names a value in scope picks the item with that id. */
function follow([first = "", ...keys]: string[], site: Site, context: FunctionContext): unknown {
  const step = (value: unknown, key: string) => {
    const wanted = Array.isArray(value) ? read(site, [key], context) : undefined;
    if (wanted === undefined) return getOwn(value, key);
    const items = value as unknown[];
    // By its name, `groupLabel` may also be the `label` of a group.
    const suffix = /[A-Z][a-z\d]*$/.exec(key)?.[0].toLowerCase() ?? "id";
    return items.find((item) => getOwn(item, "id") === wanted) ?? items.find((item) => getOwn(item, suffix) === wanted);
  };
  return keys.reduce(step, readSource(site, first, context));
}

function optionsAt(path: string, site: Site, isSuggestion: boolean): string {
  return site.job.define("options", (context) => {
    const found = follow(splitPath(path), site, context);
    const holds = (expression: unknown) => holdsNow(expression, (keys) => read(site, keys, context));
    return (Array.isArray(found) ? found : []).map(spelledOut).flatMap((entry) => {
      const option = holds(entry.show) && optionOf(entry, isSuggestion);
      return option ? { ...option, disabled: !!entry.disabled && holds(entry.disabled) } : [];
    });
  });
}

/** The settings that give a field its options. */
export function optionSettings(site: Site, isSuggestion = false): XForm {
  const { field, job } = site;
  if (typeof field.options === "string") return { optionsFrom: optionsAt(field.options, site, isSuggestion) };
  const options = entriesOf(field).flatMap((entry, index) => {
    const place = `${site.place}/options/${index}`;
    const option = optionOf(entry, isSuggestion);
    if (!option) job.warn(place, "An option needs an id, and a label if that is a number, so this one is left out");
    for (const look of LOOKS)
      if (entry[look]) job.warn(`${place}/${look}`, `An option's "${look}" is not carried over`);
    const show = conditionOf(entry.show, site, `${place}/show`);
    return option ? { ...option, show, disabled: conditionOf(entry.disabled, site, `${place}/disabled`) } : [];
  });
  return { options };
}
