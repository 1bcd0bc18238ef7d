// The variables of a field's templates.
import { toText } from "../../json/value.js";
import type { WidgetField } from "../../library/types.js";
import { choicesOf, isSame, type Choice } from "./controls.js";
import { DEFAULTS } from "./defaults.js";
import type { Renderer, Scope } from "./renderer.js";
import type { Setup } from "./types.js";

/** Holds the place of something that is drawn by other means. HTML allows this element anywhere. */
const slot = (name: string): string => `<template data-slot="${name}"></template>`;

/** Whether a field has fields inside it. */
export const isContainer = ({ type }: WidgetField): boolean => type === "object" || type === "array";

/** The variables that every template of a field has. `onChoices` is told what `{{values}}` drew. */
export function scopeOf(
  field: WidgetField,
  { templates }: Setup,
  renderer: Renderer,
  onChoices?: (choices: Choice[]) => void,
): Scope {
  const part = (name: string) => templates.types?.[name] ?? DEFAULTS.types[name]!;
  const { id, type, label, required, path, error } = field;
  const subject = toText(field.keyword("placeholder")) || label;
  // Such a form is named by its page. Its label is only for screen readers, so no template or function draws it.
  const isUntitled = !path && isContainer(field) && !field.keyword("title") && !field.settings.label;
  const text = {
    type,
    path,
    required,
    error,
    title: isUntitled ? "" : label,
    ...(isUntitled && { label: undefined }),
    data: isContainer(field) ? "" : field.text,
    description: field.keyword("description") ?? "",
    placeholder:
      field.placeholder ?? (type === "string" && !field.options ? `Enter ${subject.toLowerCase()} here` : ""),
    ...(type === "array" && { class: "array" }),
  };
  const drawChoice = ({ value, label: caption }: Choice, index: number) =>
    renderer.render(part("string_enum_value"), {
      key: `${index}`,
      text: { ...text, id, value: toText(value), caption },
      markup: { id: () => id, selected: () => (isSame(value, field.value) ? part("string_enum_value_selected") : "") },
    });
  const hasOwnLabel = templates.label !== undefined && templates.label !== DEFAULTS.label;
  const scope: Scope = {
    key: "field",
    text: { ...text, id },
    markup: {
      id: () => id,
      nestingtag: () => templates.nestingtag ?? DEFAULTS.nestingtag,
      html: () => slot("html"),
      label() {
        if (!hasOwnLabel || isUntitled) return slot("label");
        const markup = { ...scope.markup, label: () => slot("label") };
        return renderer.render(templates.label!, { ...scope, key: "label", markup }) + slot("notes");
      },
      values() {
        const choices = choicesOf(field, /<option/i.test(part("string_enum_value")));
        onChoices?.(choices);
        return choices.map(drawChoice).join("");
      },
    },
  };
  if (type === "boolean")
    scope.markup.attributes = () =>
      field.value === true
        ? renderer.render(part("boolean_selected"), { ...scope, key: "true", markup: { id: () => id } })
        : "";
  return scope;
}
