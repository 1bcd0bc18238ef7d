import type { WidgetField, WidgetHost } from "../dom/widget.js";
import { copyJson } from "../json/copy.js";
import { isNumber, toText, type Json, type JsonObject } from "../json/value.js";
import { ask, tell } from "../model/consult.js";
import { enter, type } from "../model/edits.js";
import { addEntry, canAddEntry, removeEntry } from "../model/entries.js";
import type { Field } from "../model/field.js";
import { labelOf } from "../model/labels.js";
import { addRow, canAddRow, spliceRow } from "../model/lists.js";
import { Signal } from "../model/signals.js";
import type { Text } from "../model/x-form.js";
import { writeNumber } from "../text/numbers.js";
import { list } from "./dom.js";
import { drawField, shownError } from "./field.js";
import { drawMembers } from "./members.js";
import { hostOf } from "./rich/host.js";
import type { View } from "./view.js";

/** The face that a field shows to widgets, built-in or not. */
export class Handle implements WidgetField {
  readonly id: string;
  readonly element: WidgetField["element"];
  readonly say: WidgetField["say"];
  readonly #field: Field;
  readonly #view: View;
  /** Read by whatever draws the children, and touched to draw them again. */
  readonly #selection = new Signal(true);
  #host?: WidgetHost;

  constructor(field: Field, view: View) {
    this.#field = field;
    this.#view = view;
    this.id = view.newId();
    this.element = view.element.bind(view);
    this.say = field.model.wording.say;
  }

  get path() {
    return this.#field.path;
  }
  get label() {
    return labelOf(this.#field);
  }
  get type() {
    return this.#field.shape.kind;
  }
  get value() {
    return this.#field.hasContent.value ? this.#field.value : undefined;
  }
  get text() {
    return this.#field.draft.value?.text ?? this.#write(this.value);
  }
  get options() {
    const { shape } = this.#field;
    return shape.options ?? (shape.kind === "array" ? this.#field.template.shape.options : undefined);
  }
  get placeholder() {
    return (
      this.#field.shape.text(this.settings.placeholder) ||
      (!this.options && this.#write(this.keyword("default"))) ||
      undefined
    );
  }
  get required() {
    return this.#field.shape.isRequired;
  }
  get readOnly() {
    return this.#field.shape.isReadOnly;
  }
  get disabled() {
    const field = this.#field;
    return !!ask(this.#view, (hooks) => hooks.isDisabled?.(field));
  }
  get error() {
    return shownError(this.#field);
  }
  get host() {
    return (this.#host ??= hostOf(this.#field));
  }
  get locale() {
    return this.#field.model.wording.locale;
  }
  get settings() {
    return this.#field.shape.form;
  }
  get children(): WidgetField[] {
    return this.#field.children.flatMap((child) => (child.shape.isVisible ? this.#view.handle(child) : []));
  }
  get canAdd() {
    return !this.readOnly && (this.type === "array" ? canAddRow : canAddEntry)(this.#field);
  }

  keyword(name: string) {
    return this.#field.shape.keyword(name);
  }
  setValue(value: Json | undefined) {
    enter(this.#field, this.#copy(value));
  }
  setText(text: string) {
    type(this.#field, text);
  }
  setDraft(text: string, value: Json | undefined, problem = "", details?: JsonObject) {
    const params = { ...details, message: this.say(problem, { ...details, label: this.label }) };
    const keyword = this.#field.model.wording.find(problem) && !problem.startsWith("format.") ? problem : "format";
    enter(this.#field, this.#copy(value), { text, fault: problem ? { keyword, params } : undefined });
  }
  waitFor(work: Promise<unknown>, options?: { background?: boolean }) {
    const field = this.#field;
    tell(field.model, (hooks) => hooks.waitFor?.(field, work, options?.background));
  }
  resolveText(text: Text | undefined) {
    return this.#field.shape.text(text);
  }
  announce(text: string) {
    this.#view.announce(text);
  }

  add(value?: Json) {
    const child = this.type === "array" ? addRow(this.#field, this.#copy(value)) : addEntry(this.#field);
    if (value === undefined) this.#view.focus(child, "[data-action=key]");
    this.announce(this.say("added", { label: labelOf(child) }));
  }

  remove() {
    const field = this.#field;
    const parent = field.parent!;
    const { label } = this;
    const siblings = field.isRow ? parent.rows : parent.extras;
    const index = siblings.indexOf(field);
    const neighbour = siblings[index + 1] ?? siblings[index - 1];
    if (field.isRow) spliceRow(field);
    else removeEntry(field);
    // On the next row's first control, and not on its Remove button, where a second Enter would cost another row.
    this.#view.focus(neighbour ?? parent, neighbour ? undefined : "* > [data-action=add]");
    this.announce(this.say("removed", { label }));
    this.#view.offerUndo(parent);
  }

  move(index: number) {
    const field = this.#field;
    const action = index < (field.key.current as number) ? "up" : "down";
    const count = field.parent!.rows.length;
    if (index < 0 || index >= count) return;
    spliceRow(field, index);
    // At either end the button that was pressed is disabled, so the other one takes over.
    this.#view.focus(field, `[data-action=${index === 0 ? "down" : index === count - 1 ? "up" : action}]`);
    this.announce(this.say("moved", { number: index + 1, count }));
  }

  drawChildren(parent: HTMLElement, select?: () => readonly WidgetField[]) {
    const field = this.#field;
    if (!select && this.type === "object") return drawMembers(parent, field, this.#view);
    const children = () =>
      select && this.#selection.value ? select().map((child) => (child as Handle).#field) : field.items;
    list(parent, children, (child) => drawField(child, this.#view));
  }

  redrawChildren() {
    this.#selection.touch();
    this.#field.model.show();
  }

  #write(value: Json | undefined): string {
    return isNumber(value) && this.type !== "string" ? writeNumber(value, this.locale) : toText(value ?? undefined);
  }

  #copy(value: unknown): Json | undefined {
    return copyJson(value, this.#field.model.limits, this.path);
  }
}
