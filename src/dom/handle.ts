import type { Field, Text } from "../form/api.js";
import type { Json, JsonObject } from "../json/value.js";
import { guard } from "../reactive/events.js";
import { Computed, DISPLAY, effect, isTracking, Signal, Source } from "../reactive/signals.js";
import { drawCaption } from "./caption.js";
import { canBeMoved } from "./controls.js";
import { drawGrip } from "./dragging.js";
import { list, slot, watch } from "./drawing.js";
import { Frame } from "./frame.js";
import { drawMembers } from "./members.js";
import { lineageOf } from "./lineage.js";
import type { Page } from "./page.js";
import type { FramePlan, WidgetField } from "./widget.js";

/** The face that a field shows to widgets, built-in or not. It adds ids, focus and announcements to the field API. */
export class Handle implements WidgetField {
  readonly id: string;
  readonly element: WidgetField["element"];
  readonly say: WidgetField["say"];
  readonly #field: Field;
  readonly #page: Page;
  /** Tells whatever draws the children to select them again. */
  #selection: Source | undefined;
  /** The fields that the error summary lists, and all above them. The root keeps this for the whole form. */
  #listed: Computed<Set<Field>> | undefined;

  constructor(field: Field, page: Page) {
    this.#field = field;
    this.#page = page;
    this.id = page.newId();
    this.element = page.element;
    this.say = page.say;
  }

  get path() {
    return this.#field.path;
  }
  get key() {
    return this.#field.key;
  }
  get hint() {
    return this.#field.hint;
  }
  get traits() {
    return this.#field.traits;
  }
  get label() {
    return this.#field.label;
  }
  get value() {
    return this.#field.value;
  }
  get text() {
    return this.#field.text;
  }
  get options() {
    return this.#field.options;
  }
  get placeholder() {
    return this.#field.placeholder;
  }
  get required() {
    return this.#field.required;
  }
  get readOnly() {
    return this.#field.readOnly;
  }
  get disabled() {
    return this.#field.disabled;
  }
  get error() {
    return this.#field.error;
  }
  get settings() {
    return this.#field.settings;
  }
  get rowTitle() {
    return this.#field.rowTitle;
  }
  get answer() {
    const field = this.#field;
    return field.isSecret || field.value === undefined ? "" : field.answer;
  }
  get holdsListedError(): boolean {
    const { context } = this.#page;
    const root = this.#page.handle(context.root);
    root.#listed ??= new Computed(() => new Set(context.summary.filter((one) => one.summaryError).flatMap(lineageOf)));
    return root.#listed.value.has(this.#field);
  }
  get canAdd() {
    return this.#field.canAdd;
  }
  get host() {
    return this.#field.host;
  }
  get type() {
    return this.#field.kind;
  }
  get locale() {
    return this.#page.context.locale;
  }
  get children(): WidgetField[] {
    return this.#field.children.map((child) => this.#page.handle(child));
  }
  get sample(): WidgetField | undefined {
    const { sample } = this.#field;
    return sample && this.#page.handle(sample);
  }

  keyword(name: string) {
    return this.#field.keyword(name);
  }
  accepts(value: Json) {
    return this.#field.accepts(value);
  }
  resolveText(text: Text | undefined) {
    return this.#field.resolveText(text);
  }
  setValue(value: Json | undefined) {
    this.#field.setValue(value);
  }
  setText(text: string) {
    this.#field.setText(text);
  }
  setDraft(text: string, value: Json | undefined, problem?: string, details?: JsonObject) {
    this.#field.setDraft(text, value, problem, details);
  }
  waitFor(work: Promise<unknown>, options?: { background?: boolean }) {
    this.#field.waitFor(work, options);
  }
  batch(work: () => void) {
    this.#page.context.batch(work);
  }
  focus() {
    this.#page.focus(this.#field);
  }
  leave() {
    this.#field.leave();
  }
  announce(text: string) {
    this.#page.announce(text);
  }

  add(value?: Json, { quiet = false } = {}): WidgetField {
    const child = this.#field.add(value);
    if (value === undefined && !quiet) this.#page.focus(child, "[data-action=key]");
    if (!quiet) this.announce(this.say("added", { label: child.label }));
    return this.#page.handle(child);
  }

  remove() {
    const field = this.#field;
    const parent = field.parent!;
    const { label } = field;
    const siblings = parent.kind === "array" ? parent.children : parent.entries;
    const index = siblings.indexOf(field);
    const neighbour = siblings[index + 1] ?? siblings[index - 1];
    field.remove();
    // On the next row's first control, and not on its Remove button, where a second Enter would cost another row.
    if (neighbour) this.#page.focus(neighbour, undefined, { isVisit: false });
    else this.#page.focus(parent, "[data-action=add]");
    this.announce(this.say("removed", { label }));
    this.#page.offerUndo(parent);
  }

  duplicate() {
    const copy = this.#field.duplicate();
    this.#page.focus(copy, "[data-action=key]");
    this.announce(this.say("added", { label: copy.label }));
  }

  move(index: number) {
    const field = this.#field;
    const count = field.parent!.children.length;
    if (index < 0 || index >= count) return;
    const pressed = index < (field.key as number) ? "up" : "down";
    field.move(index);
    // At either end the button that was pressed is disabled, so the other one takes over.
    const action = index === 0 ? "down" : index === count - 1 ? "up" : pressed;
    this.#page.focus(field, `[data-action=${action}]`, { isVisit: false });
    this.announce(this.say("moved", { number: index + 1, count }));
  }

  drawChildren(
    parent: HTMLElement,
    select?: () => readonly WidgetField[],
    draw?: (child: WidgetField, count: number) => HTMLElement,
    newBatch?: () => HTMLElement,
  ) {
    const [field, page] = [this.#field, this.#page];
    if (!select && !draw && field.kind === "object") return drawMembers(parent, field, page);
    const children = () => {
      if (!select) return field.children;
      (this.#selection ??= new Source()).track();
      return select().map((child) => (child as Handle).#field);
    };
    list(
      parent,
      children,
      (child, count) => (draw ? draw(page.handle(child), count) : page.drawField(child, count)),
      newBatch,
    );
  }

  drawFrame(plan: FramePlan, count = 1) {
    return new Frame(this.#field, this.#page, count, plan).wrapper;
  }

  drawHeading(wrapper: HTMLElement) {
    const frame = { field: this.#field, page: this.#page, id: this.id, wrapper, hasErred: false };
    const place = wrapper.appendChild(new Text());
    drawCaption(frame, { element: wrapper }, "span", "label", {
      label: (label) => wrapper.prepend(label),
      notes: () => ({ hint: place, error: place }),
    });
  }

  drawGrip(elementOf: (row: WidgetField) => HTMLElement | undefined) {
    const [field, page, wrapper] = [this.#field, this.#page, elementOf(this)!];
    const frame = { field, page, id: this.id, wrapper, hasErred: false };
    const grip = slot(
      () => canBeMoved(field),
      () => drawGrip(frame, (row) => elementOf(page.handle(row))),
    );
    wrapper.append(grip.node);
  }

  state<T>(initial: T) {
    const signal = new Signal(initial);
    const { context } = this.#page;
    return {
      get value() {
        return signal.value;
      },
      set value(next) {
        if (next === signal.current) return;
        signal.value = next;
        // Inside an update, the page is being refreshed already.
        if (!isTracking()) context.refresh();
      },
    };
  }

  watch(update: () => void) {
    watch(() => void guard(update));
  }

  onErrorsListed(show: () => void) {
    this.watch(() => {
      if (!this.#page.context.summary.length) return;
      // Run as an update that then forgets what it read. Otherwise each row's `state` would refresh inside the last's.
      effect(DISPLAY, show).stop();
    });
  }

  redrawChildren() {
    this.#selection?.notify();
    this.#page.context.refresh();
  }
}
