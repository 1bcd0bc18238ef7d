import type { Field, FormContext } from "../form/api.js";
import { ensure } from "../json/value.js";
import { Signal } from "../reactive/signals.js";
import { addAttribute, type AttributeValue } from "./attributes.js";
import { nodeOf, textNode, watch, type Drawn, type Region } from "./drawing.js";
import type { PageHooks, PageTables } from "./extension.js";
import { focusWithin, type Placed } from "./focus.js";
import { Frame } from "./frame.js";
import { Handle } from "./handle.js";
import { lineageOf } from "./lineage.js";
import type { PageOptions } from "./options.js";

export type Child = Drawn | string | false | undefined;

/** One drawn form: what its fields share, and the means to draw them. */
export class Page {
  /** The last thing that was announced. An object, so that the same words twice are two announcements. */
  readonly status = new Signal<{ text: string } | undefined>(undefined);
  /** The list or map that has just lost a row, and offers to bring it back. */
  readonly undoable = new Signal<Field | undefined>(undefined);
  /** The element of the whole form. */
  readonly root: HTMLElement;
  /** The place where the error summary comes and goes. A layout may move it. */
  summary: Region | undefined;
  /** Set by a layout that draws a submit button of its own. */
  hasOwnSubmit = false;
  readonly say: FormContext["say"];
  /** The field that is about to get focus. Whatever hides it opens. */
  readonly #wanted = new Signal<{ field: Field; isVisit: boolean } | undefined>(undefined);
  readonly #placed = new Map<Field, Placed>();
  readonly #fieldsByWrapper = new WeakMap<Element, Field>();
  readonly #handles = new WeakMap<Field, Handle>();
  /** Random, so that two copies of the library on one page do not collide either. */
  readonly #prefix = `fl${Math.random().toString(36).slice(2, 9)}-`;
  readonly #classes = new Map<string, string>();
  /** One button of each kind, by its parts. A copy is quicker to make than the elements one by one. */
  readonly #buttons = new Map<string, HTMLButtonElement>();
  readonly #hooks: PageHooks[];
  #lastId = 0;

  constructor(
    readonly context: FormContext,
    readonly options: PageOptions & { locale?: string },
    readonly tables: PageTables,
    /** The page's own form around this one, if there is one. */
    readonly host: HTMLFormElement | null,
    /** Its id, if this form is outside it, so that buttons have to name it. */
    private readonly hostId?: string,
  ) {
    this.say = context.say;
    this.root = this.element(host ? "div" : "form", "form", {
      novalidate: !host,
      lang: options.locale && context.locale,
    });
    this.#hooks = tables.hooks.map((start) => start(this));
  }

  newId(): string {
    return this.#prefix + ++this.#lastId;
  }

  /** The face that a field shows to widgets. */
  handle(field: Field): Handle {
    return ensure(this.#handles, field, () => new Handle(field, this));
  }

  /** What the first extension that has an answer draws for a field. */
  fromHook<Name extends keyof PageHooks>(name: Name, field: Field): ReturnType<Required<PageHooks>[Name]> | undefined {
    for (const hooks of this.#hooks) {
      const answer = hooks[name]?.(field, this);
      if (answer) return answer as ReturnType<Required<PageHooks>[Name]>;
    }
  }

  /** Draws a field with all that belongs to it. `siblings` is how many are drawn with it. */
  drawField(field: Field, siblings = 1): HTMLElement {
    return this.fromHook("drawField", field) ?? new Frame(field, this, siblings).wrapper;
  }

  /** Takes note of where a field is drawn. */
  place(field: Field, placed: Placed): void {
    this.#placed.set(field, placed);
    this.#fieldsByWrapper.set(placed.wrapper, field);
  }

  unplace(field: Field, placed: Placed): void {
    if (this.#placed.get(field) === placed) this.#placed.delete(field);
  }

  get placedCount(): number {
    return this.#placed.size;
  }

  wrapperOf(field: Field): HTMLElement | undefined {
    return this.#placed.get(field)?.wrapper;
  }

  /** The field that an element belongs to. */
  fieldAt(element: Element): Field | undefined {
    return this.#fieldsByWrapper.get(element.closest("[data-path]")!);
  }

  /** The classes of one or more parts, named with spaces between them. */
  classes(parts: string): string {
    return ensure(this.#classes, parts, this.#spellClasses);
  }

  readonly #spellClasses = (parts: string): string =>
    parts.replace(/\S+/g, (part) => `fl-${part} ${this.options.theme?.[part] ?? ""}`.trim());

  readonly element = <Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    parts?: string,
    attributes?: Record<string, AttributeValue>,
    ...children: Child[]
  ): HTMLElementTagNameMap[Tag] => {
    const element = document.createElement(tag);
    if (parts) element.className = this.classes(parts);
    for (const name in attributes) addAttribute(element, name, attributes[name]);
    // A control that belongs to no form is not sent or reset with the host's, nor judged by the browser's own rules.
    if (this.host && "labels" in element && tag !== "button") element.setAttribute("form", this.#prefix);
    if (this.hostId && tag === "button") element.setAttribute("form", this.hostId);
    for (const child of children) if (child) element.append(typeof child === "string" ? child : nodeOf(child));
    return element;
  };

  /** Text for screen readers only. */
  unseen(read: () => string): HTMLElement {
    return this.element("span", "unseen", {}, textNode(read));
  }

  /** A button whose name ends with what it acts on, so that a list of buttons makes sense out of context. */
  button(action: string, subject: () => string, onClick: (event: Event) => void, parts = "button"): HTMLButtonElement {
    const allParts = `${parts} ${action}`;
    const blank = ensure(this.#buttons, allParts, () => this.#makeButton(action, allParts));
    const button = blank.cloneNode(true) as HTMLButtonElement;
    button.lastChild!.appendChild(textNode(() => ` ${subject()}`));
    button.onclick = onClick;
    return button;
  }

  #makeButton(action: string, parts: string): HTMLButtonElement {
    const caption = this.element("span", "caption", {}, this.say(action));
    const subject = this.element("span", "unseen");
    return this.element("button", parts, { type: "button", "data-action": action }, caption, subject);
  }

  announce(text: string): void {
    this.status.value = { text };
    this.context.refresh();
  }

  offerUndo(field: Field | undefined): void {
    if (this.undoable.current === field) return;
    this.undoable.value = field;
    this.context.refresh();
  }

  /** Undoes or redoes a step, and says so. Focus stays where the event came from, or as near as is left. */
  stepHistory(direction: "undo" | "redo", event: Event): void {
    const source = event.target as HTMLElement;
    const near = this.fieldAt(source);
    if (!this.context[direction]()) return;
    source.focus();
    if (near && !source.matches(":focus")) this.focus(near, undefined, { isVisit: false });
    this.announce(this.say(direction === "undo" ? "undone" : "redone"));
  }

  /** Calls `open` with the field that is about to get focus and those above it, whenever there is one. */
  onWanted(open: (lineage: Field[], isVisit: boolean) => void): void {
    watch(() => {
      const wanted = this.#wanted.value;
      if (wanted) open(lineageOf(wanted.field), wanted.isVisit);
    });
  }

  /**
   * Brings a field into view and focuses it. A value that has no control of its own passes focus upwards. Focus that
   * only needs somewhere to be, as after a row has moved or gone, is no visit, and does not unfold the field.
   */
  focus(field: Field, selector?: string, { isVisit = true } = {}): boolean {
    for (const wanted of [{ field, isVisit }, undefined]) {
      this.#wanted.value = wanted;
      this.context.refresh();
    }
    const drawn = lineageOf(field).find((one) => this.#placed.has(one));
    if (drawn) focusWithin(this.#placed.get(drawn)!, selector);
    return !!drawn;
  }
}
