// Which template draws which field.
import type { Widget, WidgetField } from "../../library/types.js";
import { buttonWidget } from "./buttons.js";
import { DEFAULTS } from "./defaults.js";
import { isContainer } from "./scope.js";
import type { Setup } from "./types.js";
import { templateWidget } from "./widget.js";

function typeTemplate(field: WidgetField, types: Record<string, string> = {}): string | undefined {
  if (field.options && !field.keyword("hidden"))
    return types.string_enum ?? (types.string_enum_value && DEFAULTS.types.string_enum);
  const hint = field.keyword("typehint");
  const hinted = typeof hint === "string" ? types[`${field.type}.${hint}`] : undefined;
  return hinted ?? types[field.type] ?? (field.type === "null" ? undefined : types.default);
}

/** The rows of a list, and a button from a template after them. */
const rowsWith =
  (button: Widget): Widget =>
  (field) => {
    const rows = field.element("div", "rows");
    field.drawChildren(rows);
    const add = button(field);
    rows.append(add.element);
    return { ...add, element: rows };
  };

/** A widget under the label template, or beside it where the widget wants its label after it. */
const labelled =
  (setup: Setup, inner: Widget): Widget =>
  (field) => {
    const content = inner(field);
    const template = content.isLabelAfter
      ? '<div class="fl-checkbox-option">{{html}}<div class="fl-checkbox-label">{{label}}</div></div>'
      : "{{label}}{{html}}";
    return templateWidget(setup, template, () => content)(field);
  };

/** The widget that stands in for a standard one, if any template applies. */
export function chooseWidget(setup: Setup, field: WidgetField, standard: Widget): Widget | undefined {
  const { types, label, nesting, nestingtag, array_header, array_footer, button_add } = setup.templates;
  const own = isContainer(field) || field.settings.widget ? undefined : typeTemplate(field, types);
  if (own !== undefined) return templateWidget(setup, own);
  if (!standard.isGroup) return (label ?? setup.variables.label) === undefined ? undefined : labelled(setup, standard);
  if (field.type !== "array")
    return (nesting ?? nestingtag) === undefined
      ? undefined
      : templateWidget(setup, nesting ?? DEFAULTS.nesting, standard);
  const rows = button_add === undefined ? undefined : rowsWith(buttonWidget(setup, button_add, "add"));
  if ((array_header ?? array_footer) === undefined) return rows;
  return templateWidget(
    setup,
    `${array_header ?? DEFAULTS.array_header}{{html}}${array_footer ?? ""}`,
    rows ?? standard,
  );
}
