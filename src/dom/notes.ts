// The hint, help and error of one field, as they come and go.
import { barOf } from "./controls.js";
import type { Framing } from "./frame.js";
import { drawHint, drawShutHint, leadOf, SHORT_HINT } from "./hint.js";
import { drawMarkdown } from "./markdown.js";
import type { Page } from "./page.js";
import { isRepeat } from "./repeats.js";

/** What is said about a field besides its label. Each is "" when there is nothing to say. */
export interface NoteTexts {
  hint: string;
  help: string;
  error: string;
}

/** The hint goes before the one, and the error after the other. They may be the same. */
export interface NotePlaces {
  hint: Text;
  error: Text;
}

/** Marks the place for notes after the child of `parent` that holds the label, which a layout may have wrapped. */
export function placesAfter(label: Element, parent: Element): NotePlaces {
  const place = new Text();
  const lead = [...parent.children].find((child) => child.contains(label));
  parent.insertBefore(place, lead ? lead.nextSibling : parent.firstChild);
  return { hint: place, error: place };
}

/** The paragraph that shows an error. */
export const drawError = (text: string, id: string, page: Page): HTMLElement =>
  page.element("p", "error", { id }, page.element("span", "unseen", {}, `${page.say("error")} `), text);

/** Whether a text is too long to be shown in full again, in a later row or entry. */
const isCutShort = ({ field }: Framing, text: string): boolean => text.length > SHORT_HINT && isRepeat(field);

/** One note, which is drawn again only when its text or its form changes. */
class Note {
  #text = "";
  #isShut = false;
  #element: HTMLElement | undefined;

  /** `place` draws it and puts it on the page. */
  constructor(private readonly place: (text: string, isShut: boolean) => HTMLElement) {}

  show(text: string, isShut = false): void {
    if (text === this.#text && isShut === this.#isShut) return;
    this.#element?.remove();
    this.#element = text ? this.place(text, isShut) : undefined;
    this.#text = text;
    this.#isShut = isShut;
  }
}

function placeHint({ page, id }: Framing, text: string, isShut: boolean, place: Text): HTMLElement {
  const hint = isShut ? drawShutHint(text, leadOf(text), `${id}-hint`, page) : drawHint(text, `${id}-hint`, page);
  place.before(hint);
  return hint;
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

function placeError({ page, id }: Framing, text: string, place: Text): HTMLElement {
  const error = drawError(text, `${id}-error`, page);
  place.after(error);
  return error;
}

/** Returns the update that keeps the notes in their places. */
export function keepNotes(frame: Framing, places: NotePlaces): (texts: NoteTexts) => void {
  const hintNote = new Note((text, isShut) => placeHint(frame, text, isShut, places.hint));
  const helpNote = new Note((text, isShut) => placeHelp(frame, text, isShut, places.hint));
  const errorNote = new Note((text) => placeError(frame, text, places.error));
  return ({ hint, help, error }) => {
    hintNote.show(hint, isCutShort(frame, hint));
    helpNote.show(help, !!help && (frame.field.settings.helpDisplay === "request" || isCutShort(frame, help)));
    errorNote.show(error);
  };
}
