// Components as layout nodes.
import { getOwn, type Json, type JsonObject } from "../../json/value.js";
import type { ContentNode, FieldNode, LayoutNode, Text, XForm } from "../../library/types.js";
import { anyOf } from "../conditions.js";
import { spelt } from "../read.js";
import { keysOfName, showOf } from "./conditions.js";
import { disabledOf, toControl, type Control } from "./controls.js";
import { prefixOf, tidy, type Scope } from "./members.js";
import { repeatControl, repeatGroup } from "./repeatables.js";
import { listOf, stringOf, type Instance } from "./service.js";
import { tableText } from "./table.js";
import { join, labelOf, linkTo, markdownOf, plainOf, summaryLabelOf } from "./texts.js";
import { invalidText, messagesOf, requiredOf } from "./validation.js";

type Node = Exclude<LayoutNode, string>;
type Kind = (component: Instance, scope: Scope) => Node | undefined;

/** Properties that have no counterpart here. */
const DROPPED = ["id", "attributes", "spellcheck", "redact", "autoselect"];

function reportDropped(component: Instance, { service }: Scope): void {
  for (const key of DROPPED) if (key in component) service.warn(component, `"${key}" is not carried over.`);
}

/** A content node, unless there is nothing to say. */
export const content = (text: Text | undefined, look?: ContentNode["look"]): ContentNode[] =>
  text ? [tidy({ type: "content", text, look })] : [];

/** The same for a heading within a page. */
export const heading = (text: Text | undefined): ContentNode[] => content(text && join("## ", text));

/** Stores a control's answer under its name, and reveals what its options hold. */
function place(control: Instance, schema: JsonObject, form: XForm, options: Instance[], scope: Scope) {
  const name = stringOf(control.name);
  if (!name) scope.service.warn(control, 'It has no "name", so its answer is stored under its id.');
  const keys = [...scope.prefix, ...(name ? keysOfName(name) : [stringOf(control._id)])];
  const use = { control, schema, node: { field: "", ...tidy(form) }, invalid: invalidText(control, scope) };
  const node = scope.members.add(keys, use, scope);
  // Options that share a value are offered as one, which reveals what each of them holds.
  const reveals = new Map<string, LayoutNode[]>();
  for (const { value, conditionalComponent } of options.filter((option) => option.conditionalComponent))
    reveals.set(stringOf(value), [...(reveals.get(stringOf(value)) ?? []), ...toNodes(conditionalComponent, scope)]);
  if (node && reveals.size) node.reveal = Object.fromEntries(reveals);
  return node;
}

function question(component: Instance, control: Control, scope: Scope): FieldNode | undefined {
  const isRepeated = component.repeatable && component._type !== "radios" && control.schema.type !== "array";
  if (component.repeatable && !isRepeated) scope.service.warn(component, "This kind of control is not repeated.");
  const { schema, form } = isRepeated ? repeatControl(component, control, scope) : control;
  return place(component, schema, form, listOf(component.items), scope);
}

function checkbox(item: Instance, group: Instance, scope: Scope): FieldNode | undefined {
  reportDropped(item, scope);
  const value = stringOf(item.value) || "yes";
  const form = {
    label: labelOf(item, scope),
    hint: markdownOf(item, "hint", scope),
    summaryLabel: summaryLabelOf(item, scope),
    options: [tidy({ value, label: labelOf(item, scope) })],
    disabled: anyOf(disabledOf(item, scope), disabledOf(group, scope)) || undefined,
    show: showOf(item, scope.service),
  };
  return place(item, { type: "string", enum: [value] }, form, [{ ...item, value }], scope);
}

const checkboxes: Kind = (group, scope) => {
  const inner = (item: Instance) => ({ ...scope, prefix: prefixOf(item, scope.prefix) });
  return {
    type: "checkboxes",
    title: labelOf(group, scope),
    hint: markdownOf(group, "hint", scope),
    summaryLabel: summaryLabelOf(group, scope),
    required: requiredOf(group, scope) || undefined,
    messages: messagesOf(group, ["required"], scope),
    items: listOf(group.items).flatMap((item) => checkbox(item, group, inner(item)) ?? []),
  };
};

const container: Kind = (component, scope) => {
  const title = labelOf(component, scope);
  const hint = markdownOf(component, "hint", scope);
  const fill = (inner: Scope) => [
    ...heading(markdownOf(component, "heading", scope)),
    ...content(markdownOf(component, "lede", scope), "lede"),
    ...content(markdownOf(component, "content", scope)),
    ...toNodes(component.components, inner),
  ];
  if (component.repeatable && component.namespace) return repeatGroup(component, { label: title, hint }, scope, fill);
  if (component.repeatable) scope.service.warn(component, 'It is not repeated, because it has no "namespace".');
  return { type: "section", title, hint, items: fill(scope) };
};

const html =
  (look?: ContentNode["look"]): Kind =>
  (component, scope) => {
    const title = markdownOf(component, "titleHtml", scope);
    return content(join(title && join("# ", title, "\n\n"), markdownOf(component, "html", scope)), look)[0];
  };

const button: Kind = (component, scope) => {
  const href = linkTo(stringOf(component.href), scope.service) || undefined;
  if (component.value) scope.service.warn(component, 'The "value" of a button is not stored.');
  const label = plainOf(component, "html", scope) ?? plainOf(scope.service.find("button.continue"), "value", scope)!;
  const disabled = disabledOf(component, scope);
  return {
    type: "button",
    name: stringOf(component.name ?? component._id),
    label,
    href,
    disabled,
    submit: !href || undefined,
  };
};

const KINDS: Record<string, Kind> = {
  checkboxes,
  checkbox: (item, scope) => ({ type: "checkboxes", items: [checkbox(item, {}, scope) ?? []].flat() }),
  fieldset: container,
  group: container,
  section: container,
  form: container,
  content: html(),
  inset: html("inset"),
  warning: html("warning"),
  panel: html("panel"),
  table: (table, scope) => content(tableText(table, scope))[0],
  details: (details, scope) => ({
    type: "fold",
    title: plainOf(details, "summary", scope) ?? "",
    open: details.open ? true : undefined,
    items: [...content(markdownOf(details, "html", scope)), ...toNodes(details.components, scope)],
  }),
  button,
  buttonPrimary: button,
  buttonSecondary: button,
};

function toNode(component: Instance, outer: Scope): Node | undefined {
  const { service } = outer;
  const scope = { ...outer, prefix: prefixOf(component, outer.prefix) };
  const control = toControl(component, scope);
  const kind = getOwn<Kind>(KINDS, stringOf(component._type));
  if (!control && !kind)
    return void service.warn(component, `A component of type "${spelt(component._type)}" is left out.`);
  reportDropped(component, scope);
  if (component.repeatable && !control && kind !== container)
    service.warn(component, "This kind of component is not repeated.");
  const node = control ? question(component, control, scope) : kind!(component, scope);
  if (!node) return;
  const classes = stringOf(component.classes).replace("govuk-radios--inline", "").trim();
  Object.assign(node, tidy({ show: showOf(component, service), class: classes || undefined }));
  // A field's node stays the same object, since it may yet be given rules.
  return "field" in node ? node : tidy(node);
}

/** The nodes of a list of components. Their answers are added to the scope's members. */
export const toNodes = (components: Json | undefined, scope: Scope): LayoutNode[] =>
  listOf(components).flatMap((component) => toNode(component, scope) ?? []);
