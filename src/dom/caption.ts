// The words around a widget, and the attributes that tie them to it.
import { isContainerType } from "../json/value.js";
import { setAttribute } from "./attributes.js";
import { barOf, type Bar } from "./controls.js";
import { watch } from "./drawing.js";
import type { Framing } from "./frame.js";
import { keepNotes, placesAfter, type NotePlaces, type NoteTexts } from "./notes.js";
import type { WidgetView } from "./widget.js";

/** The types of control that ARIA does not let be marked as required. */
const NEVER_REQUIRED = ["color", "range", "file", "output"];

function notesOf({ field }: Framing, bar: Bar): NoteTexts {
  // Each row or entry would repeat the same words.
  return { hint: bar === "row" || bar === "entry" ? "" : field.hint, help: field.help, error: field.error };
}

/** Any other checkbox is answered by leaving it alone. */
const mustBeTicked = ({ field }: Framing): boolean =>
  field.required && field.options?.length === 1 && field.options[0]!.value === true;

/** Gives a control, or the group that stands for one, its description and its state. */
export function describe(
  frame: Framing,
  { element, control, isLabelAfter }: WidgetView,
  bar = barOf(frame.field),
  { hint, help, error } = notesOf(frame, bar),
): void {
  const { field, page, id } = frame;
  const target = control ?? element;
  let ids = target.getAttribute("data-describedby") ?? "";
  if (error) ids = `${id}-error ${ids}`;
  if (help) ids = `${id}-help ${ids}`;
  if (hint) ids = `${id}-hint ${ids}`;
  setAttribute(target, "aria-describedby", !!ids && ids.trim());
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
  setAttribute(control, "aria-invalid", isInvalid && "true");
  setAttribute(control, "aria-required", isRequired && "true");
  // Checkers take a label that is not seen for no label at all.
  setAttribute(control, "aria-label", !!bar && field.label);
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

function labelClasses(frame: Framing, tag: string, part: string, bar: Bar): string {
  const { field, page } = frame;
  // An untitled form is named by its page, an entry by its key, and a plain row by its list.
  if (!field.parent && tag !== "label") return page.classes(field.title ? "title" : "unseen");
  if (bar === "entry" || (bar === "row" && !isContainerType(field.kind))) return page.classes("unseen");
  const { mark = "required" } = page.options;
  return page.classes(
    mark === "required" && field.required && isQuestion(frame) && !isSuppliedByServer(frame)
      ? `${part} required`
      : part,
  );
}

/** Where a caption goes. */
export interface CaptionPlaces {
  /** Puts the label on the page. */
  label(label: HTMLElement): void;
  /** Called when there is first a note to show, which for most fields is never. */
  notes(label: HTMLElement): NotePlaces;
}

/** The label comes first in an element, and the notes follow it. */
export const atStartOf = (parent: Element): CaptionPlaces => ({
  label: (label) => parent.insertBefore(label, parent.firstChild),
  notes: (label) => placesAfter(label, parent),
});

/**
 * Draws the label for what was drawn, and keeps it and the notes up to date. All of it is one effect, since a form may
 * have thousands of fields and these seldom change.
 */
export function drawCaption(
  frame: Framing,
  drawn: WidgetView,
  tag: "label" | "legend" | "span",
  part: string,
  places: CaptionPlaces,
): void {
  const { field, page, id } = frame;
  const words = new Text();
  const label = page.element(tag, "", { id: `${id}-label`, for: tag === "label" && id }, words);
  const badge = drawBadge(frame);
  if (badge) label.append(" ", badge);
  if (frame.plan?.subject) label.append(page.unseen(frame.plan.subject));
  places.label(label);
  let drawnText = "";
  let showNotes: ReturnType<typeof keepNotes> | undefined;
  watch(() => {
    const bar = barOf(field);
    const text = labelText(frame);
    const notes = notesOf(frame, bar);
    // Only on a change, since a decorator may have rewritten the words.
    if (text !== drawnText) words.data = drawnText = text;
    setAttribute(label, "class", labelClasses(frame, tag, part, bar));
    if (notes.hint || notes.help || notes.error) showNotes ??= keepNotes(frame, places.notes(label));
    showNotes?.(notes);
    // A widget that places its own label names its own group.
    if (tag !== "span") describe(frame, drawn, bar, notes);
  });
}

export function drawBadge({ field, page }: Framing): HTMLElement | undefined {
  if (field.keyword("deprecated") === true || field.keyword("deprecationMessage"))
    return page.element("span", "badge", {}, page.say("deprecated"));
}
