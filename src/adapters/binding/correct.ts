// Puts the app's version of the data on screen in the middle of typing.
import { appendKey } from "../../json/pointer.js";
import { getOwn, isEqual, type Json } from "../../json/value.js";
import type { Form } from "../../library/types.js";
import { isPlain } from "./changes.js";

type Data = Json | undefined;

/** The keys of two objects, or of two lists of one length. Anything else can only be replaced whole. */
function sharedKeys(a: Data, b: Data): string[] | undefined {
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return;
  if (Array.isArray(a) && Array.isArray(b) && a.length !== b.length) return;
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}

/** The smallest parts of `to` that differ from `from`, by pointer. */
export function differences(from: Data, to: Data, path = ""): [string, Data][] {
  if (isEqual(from, to)) return [];
  const within = (key: string) => differences(getOwn(from, key), getOwn(to, key), appendKey(path, key));
  return sharedKeys(from, to)?.flatMap(within) ?? [[path, to]];
}

export function focusedElement(): HTMLElement | undefined {
  let element = globalThis.document?.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return (element as HTMLElement | null) ?? undefined;
}

/** Assigning a text sends the caret to its end. This keeps it before the text that followed it. */
function keepingCaret(work: () => void): void {
  const control = focusedElement() as HTMLInputElement | undefined;
  if (control?.selectionEnd == null) return work();
  const { value, selectionEnd } = control;
  const restore = () => {
    const caret = Math.max(0, control.value.length - (value.length - selectionEnd));
    if (control.value !== value) control.setSelectionRange(caret, caret);
  };
  work();
  restore();
  // The app's own control is rendered a moment later.
  queueMicrotask(restore);
}

/** Makes edits, and does not load, so that dirtiness, errors on show and text in other fields stay. */
export function correct(form: Form, changes: [string, Data][]): void {
  if (!changes.length) return;
  keepingCaret(() => form.field("")!.context.batch(() => changes.forEach(([path, to]) => form.setValue(path, to))));
}
