// The labels, order and availability of a choice's options.
import { getOwn, toList, toText, type Json } from "../../json/value.js";
import type { XForm } from "../../library/types.js";
import { spelt, stringIn } from "../read.js";
import { compact, literal } from "../write.js";
import type { Site } from "./job.js";

/** Values are matched as text, since a uiSchema's keys can be nothing else. */
const textsIn = (list: unknown) =>
  toList(list).map((one) => (typeof one === "object" ? toText(one as Json) : spelt(one)));

export function optionSettings({ ui, type, values: listed, keyword }: Site, widget: string | undefined): XForm {
  const isYesOrNo = !listed && type === "boolean" && (widget === "radios" || widget === "select");
  const values = isYesOrNo ? [true, false] : listed;
  if (!values) return {};
  const names = ui.get("enumNames") ?? (isYesOrNo ? keyword("enumNames") : undefined);
  const disabled = textsIn(ui.get("enumDisabled"));
  const givenOrder = ui.get("enumOrder");
  const order = Array.isArray(givenOrder) ? [...new Set(textsIn(givenOrder))] : ["*"];

  const options = values.map((value, index) => {
    const text = toText(value);
    const branchTitle = () => ui.child(keyword("oneOf") ? "oneOf" : "anyOf", `${index}`).get("title");
    const name = getOwn(names, Array.isArray(names) ? `${index}` : text) ?? (keyword("enum") ? "" : branchTitle());
    return compact({
      value,
      label: literal(stringIn(name) ?? "") || undefined,
      disabled: disabled.includes(text) || undefined,
      show: order.includes("*") || order.includes(text) ? undefined : false,
    });
  });
  const byText = new Map(values.map((value) => [toText(value), value]));
  const ordered = order.flatMap((text) => (text === "*" ? [text] : byText.has(text) ? [byText.get(text)!] : []));
  return {
    options: options.some((option) => Object.keys(option).length > 1) ? (options as never) : undefined,
    optionOrder: Array.isArray(givenOrder) ? ordered : undefined,
  };
}
