// The words around a widget, and the attributes that tie them to it.
import { isContainerType } from "../json/value.js";
import { setAttribute, setAttributes } from "./attributes.js";
import { barOf } from "./controls.js";
import { watch } from "./drawing.js";
import type { Framing } from "./frame.js";
import { drawHint, drawShutHint, leadOf, SHORT_HINT } from "./hint.js";
import { drawMarkdown } from "./markdown.js";
import type { Page } from "./page.js";
import { isRepeat } from "./repeats.js";
import type { WidgetView } from "./widget.js";

/** The types of control that ARIA does not let be marked as required. */
const NEVER_REQUIRED = ["color", "range", "file", "output"];

function shownHint({ field }: Framing): string {
  const bar = barOf(field);
  // Each row or entry would repeat the same words.
  return bar === "row" || bar === "entry" ? "" : field.hint;
}

/** Whether a text is too long to be shown in full again, in a later row or entry. */
const isCutShort = ({ field }: Framing, text: string): boolean => text.length > SHORT_HINT && isRepeat(field);

/** Any other checkbox is answered by leaving it alone. */
const mustBeTicked = ({ field }: Framing): boolean =>
  field.required && field.options?.length === 1 && field.options[0]!.value === true;

/** Gives a control, or the group that stands for one, its description and its state. */
export function describe(
  frame: Framing,
  { element, control, isLabelAfter }: WidgetView,
  hint = shownHint(frame),
): void {
  const { field, page, id } = frame;
  const error = field.error;
  const target = control ?? element;
  const ids = [
    hint && `${id}-hint`,
    field.help && `${id}-help`,
    error && `${id}-error`,
    target.getAttribute("data-describedby"),
  ];
  setAttribute(target, "aria-describedby", ids.filter(Boolean).join(" ") || undefined);
  if (!control) return;
  // A refused key is no fault of the value beside it.
  const isInvalid = !!error && !field.hasKeyError;
  frame.hasErred ||= isInvalid;
  // Even asking for `classList` makes an object, which most controls never need.
  if (frame.hasErred)
    for (const name of page.classes(`${control.localName}-invalid`).split(" "))
      control.classList.toggle(name, isInvalid);
  const isRequired = isLabelAfter
    ? mustBeTicked(frame)
    : field.required && !NEVER_REQUIRED.includes((control as HTMLInputElement).type);
  setAttributes(control, {
    "aria-invalid": isInvalid && "true",
    "aria-required": isRequired && "true",
    // Checkers take a label that is not seen for no label at all.
    "aria-label": !!barOf(field) && field.label,
  });
}

/** Nobody has to fill that in, however required it is. */
const isSuppliedByServer = ({ field }: Framing): boolean => field.keyword("readOnly") === true;

/** Whether a label can be marked as required or optional. */
function isQuestion(frame: Framing): boolean {
  const { field, page } = frame;
  const { kind, parent, role } = field;
  const isItem = role === "row" || role === "position";
  return (
    !!parent && !isItem && (kind !== "boolean" || mustBeTicked(frame)) && kind !== "object" && !page.context.readOnly
  );
}

function labelText(frame: Framing): string {
  const { field, page } = frame;
  const { label } = field;
  if (page.options.mark !== "optional" || !isQuestion(frame) || field.required) return label;
  const { optionalText } = field.settings;
  const withMark = (words: string) =>
    optionalText === undefined
      ? page.say("optional", { label: words })
      : `${words} ${field.resolveText(optionalText).trim()}`.trim();
  // Authors often write the mark into the label themselves.
  return label.toLowerCase().includes(withMark("").trim().toLowerCase()) ? label : withMark(label);
}

function labelClasses(frame: Framing, tag: string, part: string): string {
  const { field, page } = frame;
  // An untitled form is named by its page, an entry by its key, and a plain row by its list.
  if (!field.parent && tag !== "label") return page.classes(field.title ? "title" : "unseen");
  const bar = barOf(field);
  if (bar === "entry" || (bar === "row" && !isContainerType(field.kind))) return page.classes("unseen");
  const { mark = "required" } = page.options;
  return page.classes(
    mark === "required" && isQuestion(frame) && field.required && !isSuppliedByServer(frame)
      ? `${part} required`
      : part,
  );
}

/** Puts the second help text below the control. A group has it at its head, and a row keeps its foot for its buttons. */
function placeHelp(frame: Framing, text: string, isShut: boolean, hintPlace: Text): HTMLElement {
  const { field, page, id } = frame;
  const help = isShut
    ? drawShutHint(text, "", `${id}-help`, page, "help")
    : page.element("div", "hint", { id: `${id}-help`, dir: "auto" }, ...drawMarkdown(text, page.element, true));
  // Every toggle has the same caption.
  help.querySelector("summary")?.setAttribute("aria-describedby", `${id}-label`);
  if (field.traits.isGroup || barOf(field)) hintPlace.after(help);
  else hintPlace.parentNode!.append(help);
  return help;
}

/**
 * Returns the label for what was drawn, and keeps the hint before `hintPlace`, the error after `errorPlace`, and any
 * help. All of it is one effect, since a form may have thousands of fields and these seldom change.
 */
export function drawCaption(
  frame: Framing,
  drawn: WidgetView,
  tag: "label" | "legend" | "span",
  part: string,
  hintPlace: Text,
  errorPlace = hintPlace,
): HTMLElement {
  const { field, page, id } = frame;
  const words = new Text();
  const label = page.element(tag, "", { id: `${id}-label`, for: tag === "label" && id }, words);
  const badge = drawBadge(frame);
  if (badge) label.append(" ", badge);
  let [drawnText, drawnHint, drawnHelp, drawnError] = ["", "", "", ""];
  let [wasHintShut, wasHelpShut] = [false, false];
  let helpNode: HTMLElement | undefined;
  let hintNode: HTMLElement | undefined;
  let errorNode: HTMLElement | undefined;
  watch(() => {
    const [text, hint, help, error] = [labelText(frame), shownHint(frame), field.help, field.error];
    const isHintShut = isCutShort(frame, hint);
    const isHelpShut = !!help && (field.settings.helpDisplay === "request" || isCutShort(frame, help));
    // Only on a change, since a decorator may have rewritten the words.
    if (text !== drawnText) words.data = text;
    setAttribute(label, "class", labelClasses(frame, tag, part));
    if (hint !== drawnHint || isHintShut !== wasHintShut) {
      hintNode?.remove();
      if (isHintShut) hintNode = drawShutHint(hint, leadOf(hint), `${id}-hint`, page);
      else hintNode = hint ? drawHint(hint, `${id}-hint`, page) : undefined;
      if (hintNode) hintPlace.before(hintNode);
    }
    if (help !== drawnHelp || isHelpShut !== wasHelpShut) {
      helpNode?.remove();
      helpNode = help ? placeHelp(frame, help, isHelpShut, hintPlace) : undefined;
    }
    if (error !== drawnError) {
      errorNode?.remove();
      errorNode = error ? drawError(error, `${id}-error`, page) : undefined;
      if (errorNode) errorPlace.after(errorNode);
    }
    [drawnText, drawnHint, drawnHelp, drawnError] = [text, hint, help, error];
    [wasHintShut, wasHelpShut] = [isHintShut, isHelpShut];
    // A widget that places its own label names its own group.
    if (tag !== "span") describe(frame, drawn, hint);
  });
  return label;
}

export function drawBadge({ field, page }: Framing): HTMLElement | undefined {
  if (field.keyword("deprecated") === true || field.keyword("deprecationMessage"))
    return page.element("span", "badge", {}, page.say("deprecated"));
}

/** The paragraph that shows an error. */
export const drawError = (text: string, id: string, page: Page): HTMLElement =>
  page.element("p", "error", { id }, page.element("span", "unseen", {}, `${page.say("error")} `), text);
