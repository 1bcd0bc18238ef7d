import { copyJson } from "../../json/copy.js";
import { getOwn, isNumber, toText, type Json, type JsonObject } from "../../json/value.js";
import { guard } from "../../reactive/events.js";
import { Computed, isTracking } from "../../reactive/signals.js";
import type { Fault } from "../../schema/schema.js";
import { hasLineBreak } from "../../text/lines.js";
import { writeNumber } from "../../text/numbers.js";
import type { FieldValue, Text, WidgetHost, WidgetTraits } from "../api.js";
import { enter, readText } from "../edits/edits.js";
import { canAddEntry } from "../edits/entries.js";
import { canAddRow } from "../edits/lists.js";
import { shownMessage } from "../errors/messages.js";
import type { Converter } from "../extension.js";
import { snapshot } from "../state/json-view.js";
import type { ValueNode } from "../state/node.js";
import { labelOf } from "../texts/labels.js";
import { rowTitleOf } from "../texts/row-title.js";
import { fieldText } from "../texts/texts.js";
import { widgetFor, isSecretText } from "./choose-widget.js";
import { hostOf } from "./host.js";

const NO_TRAITS: WidgetTraits = {};

/** The standard formats whose texts never start or end with a space. */
const SPACELESS_FORMAT =
  /^((idn-)?(email|hostname)|[ui]ri(-reference|-template)?|url|uuid|ipv[46]|date|time|date-time|duration|color)$/;

/** The half of a field that its control uses: the value, and the ways to set it. */
export class NodeValue implements FieldValue {
  readonly #node: ValueNode;
  #host: WidgetHost | undefined;
  /** Kept once something depends on it, since all that is drawn for a field asks for its widget or its traits. */
  #fitting: Computed<string> | undefined;
  /** The widget that was last chosen. */
  #widget: string | undefined;

  constructor(node: ValueNode) {
    this.#node = node;
  }

  get path() {
    return this.#node.path;
  }

  get label() {
    return labelOf(this.#node);
  }

  get kind() {
    return this.#node.shape.kind;
  }

  get widget(): string {
    const node = this.#node;
    if (!this.#fitting && isTracking()) this.#fitting = new Computed(() => widgetFor(node));
    const fitting = this.#fitting?.value ?? widgetFor(node);
    // Typed text may bring in another format, which must not take the control from under the caret.
    // Pasted lines do, since they need more room.
    const last = this.#widget ?? fitting;
    const draft = last === fitting ? undefined : node.content.draft;
    const isHeld = !!draft && !hasLineBreak(draft.text) && node.model.history.isTypingIn(node);
    this.#widget = isHeld ? last : fitting;
    return this.#widget;
  }

  get traits() {
    return this.#node.model.definition.widgets[this.widget] ?? NO_TRAITS;
  }

  get value(): Json | undefined {
    const node = this.#node;
    if (!node.content.isFilled) return undefined;
    const { converter } = this;
    return converter ? (guard(() => converter.toShown(snapshot(node)!)) as Json | undefined) : node.value;
  }

  get text() {
    return this.#node.content.draft?.text ?? this.#write(this.value);
  }

  get options() {
    const { shape } = this.#node;
    return shape.options ?? (shape.kind === "array" ? this.#node.items.sample.shape.options : undefined);
  }

  get placeholder() {
    const node = this.#node;
    const { shape } = node;
    const usual = shape.keyword("default");
    const own = fieldText(node, shape.settings.placeholder);
    return own || (usual !== undefined && !this.options && this.#write(usual)) || undefined;
  }

  get required() {
    return this.#node.shape.isRequired;
  }

  get readOnly() {
    return this.#node.shape.isReadOnly;
  }

  get disabled() {
    return this.#node.shape.isDisabled;
  }

  get error() {
    const node = this.#node;
    const own = shownMessage(node);
    if (own || node.content.type !== "array" || !this.traits.showsItemErrors) return own;
    return node.rows.map((row) => shownMessage(row)).find(Boolean) ?? "";
  }

  get settings() {
    return this.#node.shape.settings;
  }

  get rowTitle() {
    return rowTitleOf(this.#node);
  }

  get canAdd() {
    if (this.readOnly || this.settings.addable === false) return false;
    return (this.kind === "array" ? canAddRow : canAddEntry)(this.#node);
  }

  get host() {
    return (this.#host ??= hostOf(this.#node));
  }

  keyword(name: string) {
    return this.#node.shape.keyword(name);
  }

  accepts(shown: Json) {
    const node = this.#node;
    const { converter } = this;
    const value = converter ? guard(() => this.copy(converter.toStored(shown))) : shown;
    if (value === undefined) return false;
    for (const feature of node.model.features) {
      const verdict = feature.accepts?.(node, value);
      if (verdict !== undefined) return verdict;
    }
    return node.shape.accepts(value);
  }

  resolveText(text: Text | undefined) {
    return fieldText(this.#node, text);
  }

  setValue(value: Json | undefined) {
    this.#enter(value);
  }

  setText(text: string) {
    const { converter, kind, settings } = this;
    // What a converter shows need not be of the stored type, so a named widget says how to read it.
    const shownKind = converter && settings.widget ? (this.traits.readsNumbers ? "number" : "string") : kind;
    const { value, fault } = readText(this.#withoutStraySpaces(text), shownKind, this.#node.model.wording.locale);
    this.#enter(value, text, fault);
  }

  setDraft(text: string, value: Json | undefined, problem?: string, details?: JsonObject) {
    this.#enter(value, text, problem ? this.#faultFor(problem, details) : undefined);
  }

  waitFor(work: Promise<unknown>, { background = false } = {}) {
    const { model, feedback } = this.#node;
    if (background) return model.work.add(work, { background });
    const fault = feedback.addAsyncFault({ keyword: "pending", params: {} });
    const release = () => {
      fault.stop();
      model.refresh();
    };
    model.work.add(work.finally(release));
  }

  protected get converter(): Converter | undefined {
    const node = this.#node;
    const found = node.model.definition.settingsWith("converter").find(([name]) => getOwn(this.settings, name));
    return found?.[1].converter(node);
  }

  protected copy(value: unknown): Json | undefined {
    return copyJson(value, this.#node.model.definition.limits, this.path);
  }

  #withoutStraySpaces(text: string): string {
    const trimmed = text.trim();
    if (trimmed === text) return text;
    const { shape } = this.#node;
    const { isSecret, trimsText } = this.traits;
    const format = shape.keyword("format");
    if (isSecret || isSecretText(this.#node)) return text;
    if (trimsText || SPACELESS_FORMAT.test(`${format}`)) return trimmed;
    // Of any other format, only the schema can tell whether spaces belong to it.
    return format && !shape.accepts(text) && shape.accepts(trimmed) ? trimmed : text;
  }

  #enter(shown: Json | undefined, text?: string, fault?: Fault): void {
    const { converter } = this;
    const draft = text === undefined ? undefined : { text, fault };
    const value = this.copy(shown);
    if (!converter || value === undefined) return enter(this.#node, value, draft);
    const converted = guard(() => ({ value: this.copy(converter.toStored(value)) }));
    if (converted) enter(this.#node, converted.value, draft);
    // The text stays with an error, or it would seem to be stored.
    else enter(this.#node, undefined, { text: text ?? toText(value), fault: this.#faultFor("failed") });
  }

  #faultFor(problem: string, details?: JsonObject): Fault {
    const { say, find } = this.#node.model.wording;
    const keyword = find(problem) && !problem.startsWith("format.") ? problem : "format";
    return { keyword, params: { ...details, message: say(problem, { ...details, label: this.label }) } };
  }

  #write(value: Json | undefined): string {
    const isAmount = isNumber(value) && (this.kind !== "string" || !!this.converter);
    return isAmount ? writeNumber(value, this.#node.model.wording.locale) : toText(value ?? undefined);
  }
}
