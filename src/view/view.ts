import { setAttributes, type AttributeValue } from "../dom/attributes.js";
import type { Widget } from "../dom/widget.js";
import { ensure } from "../json/value.js";
import type { Field } from "../model/field.js";
import type { Model } from "../model/model.js";
import { Signal } from "../model/signals.js";
import type { Params } from "../text/wording.js";
import { liveText, nodeOf, watch, type Drawn, type Live } from "./dom.js";
import type { Hooks } from "./extension.js";
import { Handle } from "./handle.js";
import type { ViewOptions } from "./options.js";

export type Child = Drawn | string | false | undefined;

/** False for invalid data. Else what each submit listener returned, in a list of one, or undefined if it threw. */
export type Outcome = false | (unknown[] | undefined)[];

/** What the view knows of a field that is on the page. */
export interface Placed {
  wrapper: HTMLElement;
  /** Where focus goes, when it is not simply the first control. */
  control?: HTMLElement;
}

const FOCUSABLE = ":is(input, select, textarea, button, summary):not(:disabled)";

/** What the parts of one drawn form share. */
export class View {
  readonly placed = new Map<Field, Placed>();
  readonly fields = new WeakMap<Element, Field>();
  /** The field that is about to get focus. Whatever hides it opens. */
  readonly wanted = new Signal<Field | undefined>(undefined);
  /** The last thing that was announced. An object, so that the same words twice are two announcements. */
  readonly status = new Signal<{ text: string } | undefined>(undefined);
  /** The list or map that has just lost a row, and offers to bring it back. */
  readonly undoable = new Signal<Field | undefined>(undefined);
  /** Set by a layout that has pages: it decides what Enter and its buttons do. True if the data was submitted. */
  advance?: (submit: () => Outcome) => boolean;
  /** The place where the error summary comes and goes. */
  summary?: Live;
  readonly #handles = new WeakMap<Field, Handle>();
  /** Random, so that two copies of the library on one page do not collide either. */
  readonly #prefix = `fl${Math.random().toString(36).slice(2, 9)}-`;
  readonly #classes: Record<string, string> = {};
  #lastId = 0;

  constructor(
    readonly model: Model,
    readonly options: ViewOptions,
    readonly extensions: Hooks[],
    readonly widgets: Record<string, Widget>,
    /** The page's own form around this one, if there is one. */
    readonly host: HTMLFormElement | null,
  ) {}

  newId(): string {
    return this.#prefix + ++this.#lastId;
  }

  handle(field: Field): Handle {
    return ensure(this.#handles, field, () => new Handle(field, this));
  }

  /** Lists the errors of these fields above the form, and moves focus there. */
  report(faulty: Field[]): void {
    for (const field of faulty) field.showsErrors.value = true;
    this.model.reported.value = faulty;
    this.model.show();
    (this.summary?.node as HTMLElement | undefined)?.focus?.();
  }

  offerUndo(field: Field | undefined): void {
    this.undoable.value = field;
    this.model.show();
  }

  /** The field that an element belongs to. */
  fieldAt(element: Element): Field | undefined {
    return this.fields.get(element.closest("[data-path]")!);
  }

  /** Undoes or redoes a step, and says so. Focus stays where the event came from, or as near as is left. */
  travel(isBack: boolean, event: Event): void {
    const source = event.target as HTMLElement;
    const near = this.fieldAt(source);
    if (!this.model.travel(isBack)) return;
    source.focus();
    if (near && !source.matches(":focus")) this.focus(near);
    this.announce(this.say(isBack ? "undone" : "redone"));
  }

  say(key: string, params?: Params): string {
    return this.model.wording.say(key, params);
  }

  /** The classes of one or more parts, named with spaces between them. */
  classes(parts: string): string {
    return (this.#classes[parts] ??= parts.replace(/\S+/g, (part) =>
      `fl-${part} ${this.options.theme?.[part] ?? ""}`.trim(),
    ));
  }

  element<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    parts?: string,
    attributes?: Record<string, AttributeValue>,
    ...children: Child[]
  ): HTMLElementTagNameMap[Tag] {
    const element = document.createElement(tag);
    if (parts) element.className = this.classes(parts);
    if (attributes) setAttributes(element, attributes);
    // A control that belongs to no form is not sent or reset with the host's, nor judged by the browser's own rules.
    if (this.host && "labels" in element && tag !== "button") element.setAttribute("form", this.#prefix);
    for (const child of children) if (child) element.append(typeof child === "string" ? child : nodeOf(child));
    return element;
  }

  /** Text for screen readers only. */
  unseen(read: () => string): HTMLElement {
    return this.element("span", "unseen", {}, liveText(read));
  }

  /** A button whose name ends with what it acts on, so that a list of buttons makes sense out of context. */
  button(action: string, subject: () => string, onClick: (event: Event) => void, parts = "button"): HTMLButtonElement {
    const caption = this.element("span", "caption", {}, this.say(action));
    const attributes = { type: "button", "data-action": action };
    const button = this.element(
      "button",
      `${parts} ${action}`,
      attributes,
      caption,
      this.unseen(() => ` ${subject()}`),
    );
    button.onclick = onClick;
    return button;
  }

  announce(text: string): void {
    this.status.value = { text };
    this.model.show();
  }

  /** Calls `open` with the wanted field and those above it, whenever there is one. */
  onWanted(open: (lineage: Field[]) => void): void {
    watch(() => this.wanted.value && open(this.wanted.value.lineage));
  }

  /** Brings a field into view and focuses it. A value that has no control of its own passes focus upwards. */
  focus(field: Field, selector?: string): boolean {
    this.wanted.value = field;
    this.model.show();
    this.wanted.value = undefined;
    this.model.show();
    const placed = field.lineage.map((one) => this.placed.get(one)).find(Boolean);
    if (!placed) return false;
    const { wrapper, control } = placed;
    const find = (within: string) => [...wrapper.querySelectorAll<HTMLElement>(within)].find((one) => one.offsetParent);
    const target =
      (selector && find(`:scope > * > ${selector}:not(:disabled)`)) ||
      (control?.isConnected && control.matches(FOCUSABLE) && control) ||
      find(":scope > * > * > * > :is([type=radio]:checked, [aria-invalid])") ||
      find(`${FOCUSABLE}:not([data-action=up], [data-action=down], [data-action=remove], [data-action=key])`) ||
      wrapper;
    if (target === wrapper) wrapper.tabIndex = -1;
    // Focus comes first: Chromium then holds the control in place while the fields around it are laid out.
    target.focus();
    // Scrolling the wrapper keeps the label and the error in sight, which focusing alone does not.
    wrapper.scrollIntoView({ block: "nearest" });
    return true;
  }
}
